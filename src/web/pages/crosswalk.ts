import type { Crosswalk, CrosswalkRow, MatchKind } from '../../crosswalk/types.js';
import { type Content, html, joined } from '../html.js';
import { badge, folded, pathCode, quiet, section, table } from '../parts.js';
import { capitalised, number } from '../wording.js';

/** What a table can be downloaded as, by the value of `format`. */
export const TABLE_FILES = {
  csv: { label: 'CSV', type: 'text/csv', extension: 'csv' },
  sssom: { label: 'SSSOM', type: 'text/tab-separated-values', extension: 'sssom.tsv' },
  turtle: { label: 'Turtle', type: 'text/turtle', extension: 'ttl' },
  json: { label: 'JSON', type: 'application/json', extension: 'json' },
};

const MATCHES: Record<MatchKind, { readonly tone: string; readonly meaning: string }> = {
  exact: { tone: 'ok', meaning: 'as it is' },
  close: { tone: 'ok', meaning: 'spelled another way' },
  broader: { tone: 'warning', meaning: 'in a more general field' },
  narrower: { tone: 'warning', meaning: 'in part' },
  none: { tone: 'bad', meaning: 'with no place' },
};

const ROWS_SHOWN = 25;

const remarksOf = ({ transformation, condition }: CrosswalkRow): Content[] =>
  [transformation, condition].map((remark) => remark !== null && html`<div>${quiet(capitalised(remark))}</div>`);

function rowTable(columns: readonly string[], rows: readonly Content[][]): Content {
  return folded(rows, ROWS_SHOWN, (some) => html`<div class="even">${table(columns, some as Content[][])}</div>`);
}

export function crosswalkSections({ from, to: [to = ''], rows }: Crosswalk): Content {
  const carried = rows.flatMap((row) => {
    const { source, hub, target, match } = row;
    if (target === null) return [];
    return [[pathCode(source), pathCode(hub), pathCode(target), [badge(match, MATCHES[match].tone), remarksOf(row)]]];
  });
  const left = rows
    .filter(({ target }) => target === null)
    .map((row) => [pathCode(row.source), pathCode(row.hub), remarksOf(row)]);
  const counts = Object.entries(MATCHES).map(([match, { tone, meaning }]) => {
    const amount = rows.filter((row) => row.match === match).length;
    return amount > 0 && html`<li>${badge(match, tone)} ${number(amount)} ${meaning}</li>`;
  });
  const downloads = Object.entries(TABLE_FILES).map(
    ([format, { label }]) => html`<a href="?format=${format}" rel="nofollow" download>${label}</a>`,
  );
  return [
    section(
      'The crosswalk',
      html`<p class="quiet">Found by sending a trial value through each field. Download it as ${joined(downloads)}.</p>
        <ul class="matches quiet">
          ${counts}
        </ul>`,
      rowTable([`In ${from}`, 'In the hub', `In ${to}`, 'Match'], carried),
    ),
    section(`Fields with no place in ${to}`, rowTable([`In ${from}`, 'In the hub', 'Remarks'], left)),
  ];
}
