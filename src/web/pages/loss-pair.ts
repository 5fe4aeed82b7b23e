import type { Crosswalk } from '../../crosswalk/types.js';
import { type LossReport, type LostField, type PairLoss, percent } from '../../loss/report.js';
import { type Content, type Html, html } from '../html.js';
import type { Page } from '../layout.js';
import { figures, folded, pathCode, quiet, section, table } from '../parts.js';
import { capitalised, counted, number, shortened } from '../wording.js';
import { crosswalkSections } from './crosswalk.js';
import { pairForm } from './loss-matrix.js';

export interface Pair {
  readonly from: string;
  readonly to: string;
  /** Absent if the catalogue has no record of the source format. */
  readonly measured: LossReport | undefined;
  /** Absent for a user's mapping, whose file the server does not have. */
  readonly crosswalk: Crosswalk | undefined;
}

const EXAMPLE_LENGTH = 120;
const FIELDS_SHOWN = 10;

function fieldTable(fields: readonly LostField[]): Content {
  const rows = fields.map(({ field, records, values, example: { value, message } }) => [
    pathCode(field),
    [value !== null && html`<q>${shortened(value, EXAMPLE_LENGTH)}</q><br />`, quiet(capitalised(message))],
    records,
    values,
  ]);
  const wrap = (some: readonly Content[]): Html =>
    html`<div class="even">${table(['Field', 'Example', 'Records', 'Values'], some as Content[][])}</div>`;
  return folded(rows, FIELDS_SHOWN, wrap);
}

function lossSections({ from, to, records, values, kept, share, steps, fields }: PairLoss, found: number): Content {
  const read = percent(steps[0]?.share ?? 1);
  const ofKind = (kind: LostField['kind']): Content => fieldTable(fields.filter((field) => field.kind === kind));
  const among = records < found ? `a sample of ${number(records)} of ` : '';
  return [
    figures([
      ['Kept', `${percent(share)}%`],
      ['Dropped', `${read - percent(share)}%`],
      ['Not read', `${100 - read}%`],
    ]),
    html`<p class="quiet method">
      Shares of a record's values, as a mean over ${among}the catalogue's ${counted(found, `${from} record`)}. Of
      ${counted(values, 'value')} in all, ${number(kept)} arrived.
    </p>`,
    section(`Most often dropped in ${to}`, ofKind('dropped')),
    section('Kept only in part', ofKind('changed')),
    section(`Not read from ${from}`, ofKind('unmapped')),
  ];
}

function measurement({ from, to, measured }: Pair): Content {
  const [pair] = measured?.pairs ?? [];
  if (!measured)
    return html`<p class="notice">The catalogue has no ${from} record, so there is no loss to measure.</p>`;
  const failed = measured.failures.length;
  return [
    failed > 0 && html`<p class="notice">${counted(failed, 'record')} could not be written as ${to}.</p>`,
    pair && lossSections(pair, measured.found),
  ];
}

export function lossPairPage(pair: Pair): Page {
  const { from, to } = pair;
  const main = html`<p class="quiet"><a href="../../loss">All formats</a></p>
    <h1>From ${from} to ${to}</h1>
    <p class="lede">What the catalogue's records lose in this conversion, and where each field goes.</p>
    ${measurement(pair)} ${pair.crosswalk && crosswalkSections(pair.crosswalk)}
    ${section('Another pair', pairForm('../../', pair))}`;
  return { title: `From ${from} to ${to}`, main };
}
