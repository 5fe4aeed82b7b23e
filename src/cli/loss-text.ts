import { matrixRows } from '../loss/matrix.js';
import { type LossReport, type LostField, type TargetLoss, percent } from '../loss/report.js';
import { count, figure, printable, table } from './terminal.js';

const VALUE_WIDTH = 70;
/** With more targets than this, each gets only its first few fields unless more are asked for. */
const FEW_TARGETS = 3;
const FEW_FIELDS = 3;
/** The most targets that fit side by side in a terminal. */
const MOST_COLUMNS = 8;

const shareText = (share: number): string => `${percent(share)}%`.padStart(4);

function targetTable({ targets, via }: LossReport): string {
  const header = ['target', 'records', 'values', 'read', ...via.map((format) => `after ${format}`), 'kept'];
  const rows = targets.map(({ to, records, values, steps }) => [
    to,
    figure(records),
    figure(values),
    ...steps.map(({ share }) => shareText(share)),
  ]);
  return `${table([header, ...rows])}Each share is of a record's values, as a mean over the records.\n`;
}

function pairTable({ targets, pairs }: LossReport): string[] {
  const names = targets.map(({ to }) => to);
  const sources = matrixRows(pairs, names);
  if (sources.length < 2) return [];
  if (targets.length > MOST_COLUMNS)
    return ['For each source format, name fewer targets, or add --json or --svg FILE.\n'];
  const rows = sources.map(({ from, records, cells }) => [
    printable(from),
    figure(records),
    ...cells.map((cell) => (cell ? shareText(cell.share) : '')),
  ]);
  return [table([['kept from', 'records', ...names], ...rows])];
}

function fieldLines({ from, field, records, values, example }: LostField): string {
  const shown = example.value === null ? '' : `"${printable(example.value, VALUE_WIDTH)}": `;
  return [
    `  ${from} ${printable(field)}\n`,
    `    ${count(values, 'value')} in ${count(records, 'record')}, as in ${printable(example.input)}\n`,
    `    ${shown}${printable(example.message)}\n`,
  ].join('');
}

function stepSection({ steps, fields }: TargetLoss, stage: number, limit: number): string[] {
  const { step = null, lost = 0 } = steps[stage] ?? {};
  const own = fields.filter((field) => field.stage === stage).slice(0, limit);
  const heading = `${step === null ? 'Not read' : `Lost in ${step}`}: ${count(lost, 'value')}`;
  const lead = lost > 0 ? 'Most often' : 'Kept only in part';
  return own.length > 0 ? [`${heading}. ${lead}:\n${own.map(fieldLines).join('')}`] : [];
}

/** The report for people. The steps that all targets share are told once. */
export function lossText(report: LossReport, top: number | undefined): string {
  const { targets, via } = report;
  const [first] = targets;
  if (!first) return '';
  const limit = top ?? (targets.length > FEW_TARGETS ? FEW_FIELDS : Infinity);
  return [
    targetTable(report),
    ...pairTable(report),
    ...first.steps.slice(0, -1).flatMap((_, stage) => stepSection(first, stage, limit)),
    ...targets.flatMap((target) => stepSection(target, via.length + 1, limit)),
  ].join('\n');
}
