import type { SourceCompleteness } from '../../completeness/scores.js';
import type { ValueCount } from '../../server/search/value-index.js';
import { OUTCOMES, type Run, type Source } from '../../store/history.js';
import { COMPLETENESS_NOTE, completenessCells, completenessColumns } from '../completeness.js';
import { type Content, type Html, html } from '../html.js';
import type { Page } from '../layout.js';
import { badge, figures, folded, quiet, section, table } from '../parts.js';
import { capitalised, dateLabel, number } from '../wording.js';

interface Overview {
  readonly sources: readonly Source[];
  readonly runs: readonly Run[];
  /** Each value is a severity and a message. */
  readonly findings: readonly ValueCount[];
  readonly completeness: readonly SourceCompleteness[];
  readonly records: number;
  readonly invalid: number;
}

const TONES: Record<Run['status'], string> = {
  complete: 'valid',
  running: 'info',
  partial: 'warning',
  interrupted: 'warning',
};

const searchLink = (field: string, value: string, label: Content): Html =>
  html`<a href="./?${String(new URLSearchParams({ [field]: value }))}" rel="nofollow">${label}</a>`;

const statusOf = ({ status, listed, expected }: Run): Content => [
  badge(capitalised(status), TONES[status]),
  status === 'partial' && expected !== null && [' ', quiet(`${number(listed ?? 0)} of ${number(expected)} listed`)],
];

const outcomesOf = (run: Run): string =>
  OUTCOMES.filter((outcome) => run[outcome] > 0)
    .map((outcome) => `${number(run[outcome])} ${outcome}`)
    .join(', ') || 'No records';

function findingRow({ value, count }: ValueCount): Content[] {
  const [, severity = '', message = ''] = /^(\w+): (.*)$/s.exec(value) ?? [];
  return [searchLink('finding', value, message), badge(capitalised(severity), severity), count];
}

const longTable = (columns: readonly string[], rows: readonly Content[][], shown: number): Content =>
  folded(rows, shown, (some) => html`${table(columns, some as Content[][])}`) || html`<p class="quiet">None.</p>`;

export function sourcesPage({ sources, runs, findings, completeness, records, invalid }: Overview): Page {
  const sourceRows = sources.map(({ location, protocol, records, lastRun }) => [
    searchLink('source', location, location),
    protocol,
    lastRun && [dateLabel(lastRun.startedAt), ' ', statusOf(lastRun)],
    records,
  ]);
  const scoreRows = completeness.map((scored) => [
    searchLink('source', scored.source, scored.source),
    ...completenessCells(scored),
  ]);
  const runRows = runs.map((run) => [
    run.source,
    dateLabel(run.startedAt),
    capitalised(run.kind),
    statusOf(run),
    outcomesOf(run),
  ]);
  const main = html`<h1>Sources</h1>
    <p class="lede">Where the records come from, how each harvest went, and what is most often wrong.</p>
    ${figures([
      ['Records', number(records)],
      ['Sources', number(sources.length)],
      ['Invalid', invalid > 0 ? searchLink('validity', 'invalid', number(invalid)) : 0],
    ])}
    ${section('Harvested sources', longTable(['Source', 'Protocol', 'Last run', 'Records'], sourceRows, 25))}
    ${section('Completeness', COMPLETENESS_NOTE, longTable(['Source', ...completenessColumns()], scoreRows, 25))}
    ${section('Commonest findings', longTable(['Finding', 'Severity', 'Records'], findings.map(findingRow), 10))}
    ${section('Latest runs', longTable(['Source', 'Started', 'Kind', 'Status', 'Outcome'], runRows, 10))}`;
  return { title: 'Sources', current: 'sources', main };
}
