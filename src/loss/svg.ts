import { escapeUTF8 } from 'entities/escape';
import { counted, number } from '../web/wording.js';
import { type MatrixRow, SHADES, matrixRows, shadeLabel, shadeOf } from './matrix.js';
import { type LossReport, percent } from './report.js';

/** From rust to teal, which stay apart for eyes that cannot tell red from green. */
const FILLS = ['#e39b7d', '#f0c4a6', '#f7e5cd', '#e7eedf', '#c2dfdb', '#8ac3c7', '#1f7380'];
const INK = '#1e2a2d';
const QUIET = '#566367';

const MARGIN = 16;
const CELL = { width: 28, height: 22 };
/** A generous width of one letter, since a file cannot measure its text. */
const LETTER = 6.6;
const HEADING_HEIGHT = 56;
const COUNT_WIDTH = 48;
const KEY_WIDTH = 74;

type Attributes = Record<string, string | number>;

function element(name: string, attributes: Attributes, content = ''): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${value}"`);
  return `<${name}${pairs.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

const text = (x: number, y: number, content: string, attributes: Attributes = {}): string =>
  element('text', { x, y, ...attributes }, escapeUTF8(content));

const widthOf = (labels: readonly string[]): number =>
  Math.ceil(Math.max(0, ...labels.map(({ length }) => length)) * LETTER);

function rowOf({ from, records, cells }: MatrixRow, left: number, top: number): string {
  const boxes = cells.flatMap((cell, column) => {
    if (!cell) return [];
    const [x, shade] = [column * CELL.width, shadeOf(cell.share)];
    const box = element('rect', { x, width: CELL.width - 1, height: CELL.height - 1, fill: FILLS[shade] as string });
    const ink: Attributes = shade === FILLS.length - 1 ? { fill: '#fff' } : {};
    return box + text(x + (CELL.width - 1) / 2, 15, String(percent(cell.share)), ink);
  });
  const labels = [
    text(-8, 15, from, { 'text-anchor': 'end' }),
    text(cells.length * CELL.width + COUNT_WIDTH - 8, 15, number(records), { 'text-anchor': 'end', fill: QUIET }),
  ];
  const place = { transform: `translate(${left} ${top})`, 'text-anchor': 'middle' };
  return element('g', place, [...labels, ...boxes].join(''));
}

function legend(top: number): string[] {
  return FILLS.flatMap((fill, shade) => [
    element('rect', { x: MARGIN + shade * KEY_WIDTH, y: top, width: 14, height: 14, fill }),
    text(MARGIN + shade * KEY_WIDTH + 18, top + 11, shadeLabel(shade), { fill: QUIET }),
  ]);
}

/** The share of values kept from each source format to each target, as a heat map that stands alone. */
export function lossSvg({ pairs, targets, via, measured, found }: LossReport): string {
  const names = targets.map(({ to }) => to);
  const rows = matrixRows(pairs, names);
  const left = MARGIN + widthOf(rows.map(({ from }) => from)) + 8;
  const top = HEADING_HEIGHT + widthOf(['records', ...names]) + 6;
  const right = left + names.length * CELL.width;
  const bottom = top + rows.length * CELL.height;
  const width = Math.max(right + COUNT_WIDTH, MARGIN + SHADES.length * KEY_WIDTH) + MARGIN;
  const height = bottom + 28 + MARGIN;
  const title = "Share of a record's values kept, in per cent";
  const sample = `${counted(measured, 'record')}${found > measured ? ` of ${number(found)}` : ''}`;
  const through = via.length > 0 ? ` through ${via.join(' and ')}` : '';
  const caption = `From each row's format${through} to each column's. The mean over ${sample}.`;
  const upright = (x: number, label: string, fill = INK): string =>
    text(0, 0, label, { transform: `translate(${x} ${top - 6}) rotate(-90)`, fill });
  const parts = [
    element('title', {}, escapeUTF8(title)),
    element('desc', {}, escapeUTF8(caption)),
    element('rect', { width, height, fill: '#fff' }),
    text(MARGIN, MARGIN + 12, title, { 'font-size': 15, 'font-weight': 'bold' }),
    text(MARGIN, MARGIN + 30, caption, { fill: QUIET }),
    ...names.map((name, column) => upright(left + column * CELL.width + 17, name)),
    upright(right + COUNT_WIDTH - 10, 'records', QUIET),
    ...rows.map((row, index) => rowOf(row, left, top + index * CELL.height)),
    ...legend(bottom + 14),
  ];
  const frame = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}`, role: 'img' };
  const type = { 'font-family': 'Helvetica, Arial, sans-serif', 'font-size': 11.5, fill: INK };
  return `${element('svg', { ...frame, ...type }, `\n${parts.join('\n')}\n`)}\n`;
}
