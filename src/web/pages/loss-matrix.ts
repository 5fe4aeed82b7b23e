import { formats } from '../../formats/list.js';
import { formatNamed } from '../../formats/registry.js';
import { lossyTargets } from '../../loss/loss.js';
import { type MatrixRow, SHADES, matrixRows, shadeLabel, shadeOf } from '../../loss/matrix.js';
import { type PairLoss, percent } from '../../loss/report.js';
import type { Matrix } from '../../server/loss-board.js';
import { type Content, type Html, html } from '../html.js';
import { type Page, script } from '../layout.js';
import { section } from '../parts.js';
import { counted, number } from '../wording.js';

export const pairPath = (from: string, to: string): string =>
  `loss/${encodeURIComponent(from)}/${encodeURIComponent(to)}`;

/** The formats that are read without a mapping of the user's. */
export const crosswalkSources = (): string[] =>
  formats().flatMap(({ name, read }) => (read && !formatNamed(name).reader?.needsMapping ? name : []));

/** A way to any pair's page, whether the store has its source format or not. */
export function pairForm(root: string, chosen = { from: 'datacite-xml', to: 'schema-org' }): Html {
  const options = (names: readonly string[], selected: string): Html[] =>
    names.map((name) => html`<option ${name === selected && html`selected`}>${name}</option>`);
  const targets = formats().flatMap(({ name, write }) => (write ? name : []));
  return html`<form class="controls choose-pair" action="${root}loss">
    <label
      >From<select name="from">
        ${options(crosswalkSources(), chosen.from)}
      </select></label
    >
    <label
      >To<select name="to">
        ${options(targets, chosen.to)}
      </select></label
    >
    <button>Show the pair</button>
  </form>`;
}

function cellOf(pair: PairLoss | undefined): Html {
  if (!pair) return html`<td><span class="unseen">No record could be written</span></td>`;
  const { from, to, share } = pair;
  const label = `${percent(share)}% kept from ${from} to ${to}`;
  return html`<td class="shade-${shadeOf(share)}">
    <a href="${pairPath(from, to)}" rel="nofollow" title="${label}" aria-label="${label}">${percent(share)}</a>
  </td>`;
}

function rowOf(from: string, row: MatrixRow | undefined, columns: number): Html {
  const cells = row
    ? [row.cells.map(cellOf), html`<td class="tally">${number(row.records)}</td>`]
    : html`<td class="waiting" colspan="${columns + 1}">Measuring…</td>`;
  return html`<tr data-from="${from}">
    <th scope="row">${from}</th>
    ${cells}
  </tr>`;
}

function heatMap({ report, pending }: Matrix): Content {
  const targets = lossyTargets();
  const rows = new Map(matrixRows(report.pairs, targets).map((row) => [row.from, row]));
  const status =
    pending.length > 0
      ? html`${counted(pending.length, 'format')} still to measure. <a href="loss">Reload</a>`
      : `Measured on ${report.measured < report.found ? `a sample of ${number(report.measured)} of ` : ''}the catalogue's ${counted(report.found, 'record')}.`;
  return html`<div class="bar">
      <p id="progress" class="quiet" role="status">${status}</p>
      <ul class="shades" aria-label="Shades">
        ${SHADES.map((_, shade) => html`<li><span class="shade-${shade}"></span>${shadeLabel(shade)}</li>`)}
      </ul>
    </div>
    <div class="heat" role="region" aria-labelledby="heat-caption" tabindex="0">
      <table>
        <caption id="heat-caption" class="unseen">
          Per cent of values kept, from each row's format to each column's
        </caption>
        <thead>
          <tr>
            <th scope="col" class="corner">From ↓ to →</th>
            ${[...targets, 'Records'].map((name) => html`<th scope="col"><span>${name}</span></th>`)}
          </tr>
        </thead>
        <tbody>
          ${[...rows.keys(), ...pending].sort().map((from) => rowOf(from, rows.get(from), targets.length))}
        </tbody>
      </table>
    </div>
    <p class="quiet">
      Download it as <a href="loss.svg" download>SVG</a> or, with the fields most often lost, as
      <a href="loss.json">JSON</a>.
    </p>`;
}

export function lossMatrixPage(matrix: Matrix): Page {
  const nothing = html`<div class="card empty">
    <h2>Nothing to measure yet</h2>
    <p>The catalogue has no records. Once <code>crosslift harvest</code> has added some, their loss shows here.</p>
  </div>`;
  const main = html`<h1>Loss between formats</h1>
    <p class="lede">
      The catalogue's records, converted to every format and read back. Each cell is the share of a record's values that
      arrived, in per cent, and leads to the fields that did not.
    </p>
    ${matrix.report.found > 0 ? heatMap(matrix) : nothing} ${section('The crosswalk of any pair', pairForm(''))}`;
  return { title: 'Loss between formats', current: 'loss', head: script('loss'), main };
}
