import { basename } from 'node:path';
import { parse, stringify } from 'yaml';
import { readAsset } from '../assets.js';
import { CrossliftError, InputError, UsageError } from '../errors.js';
import type { RuleData } from '../lift/mapping-file.js';
import { type Input, listInputs } from '../pipeline/inputs.js';
import { readWhole } from '../pipeline/pieces.js';
import { foldName } from '../syntax/table.js';
import { type Column, columnsOf } from './columns.js';

/** An entry of `vocabularies/table-headings.yaml`. */
interface Guess {
  readonly rule: RuleData;
  readonly cells?: string;
  readonly splits?: readonly string[];
}

interface Drafted {
  readonly rule: RuleData;
  readonly columns: readonly Column[];
}

const SLOT = /"<([^>]+)>"/g;
const LONGEST_SAMPLE = 50;

const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ');

/** A heading as a path. Headings match without their punctuation, so a quote in one can be left out. */
function pathTo({ heading }: Column): string {
  return /^[a-z_]\w*$/i.test(heading) && !/^(and|or|not|contains)$/.test(heading)
    ? heading
    : `"${oneLine(heading).replaceAll('"', '')}"`;
}

function suits({ heading, values }: Column, names: string, { cells }: Guess): boolean {
  if (!names.split('|').map(foldName).includes(foldName(heading))) return false;
  const pattern = new RegExp(cells ?? '', 'i');
  return values.filter((value) => pattern.test(value)).length * 2 >= values.length;
}

/** The guess as a rule for some of the free columns, if they are there. */
function tryGuess(guess: Guess, free: ReadonlySet<Column>): Drafted | undefined {
  const json = JSON.stringify(guess.rule);
  const columns = [...json.matchAll(SLOT)].map(([, names = '']) =>
    [...free].find((column) => suits(column, names, guess)),
  );
  if (!columns.every((column) => column !== undefined)) return undefined;
  const paths = columns.map(pathTo);
  const rule = JSON.parse(json.replace(SLOT, () => JSON.stringify(paths.shift()))) as RuleData;
  const mark = guess.splits?.find((separator) => columns[0]?.values.some((value) => value.includes(separator)));
  return { rule: mark ? { ...rule, split: mark.replace('|', '\\|') } : rule, columns };
}

function draftRules(columns: readonly Column[]): { drafted: Drafted[]; others: Column[] } {
  const free = new Set(columns);
  const drafted: Drafted[] = [];
  for (const guess of parse(readAsset('vocabularies/table-headings.yaml')) as Guess[]) {
    for (let found = tryGuess(guess, free); found; found = tryGuess(guess, free)) {
      drafted.push(found);
      for (const column of found.columns) free.delete(column);
    }
  }
  return { drafted, others: [...free] };
}

const inline = (value: unknown): string =>
  stringify(value, { collectionStyle: 'flow', lineWidth: 0, singleQuote: true, schema: 'failsafe' }).trim();

function lineOf({ rule, columns }: Drafted): string {
  const sample = oneLine(columns.flatMap(({ values }) => values[0] ?? []).join(' | '));
  const shown = sample.length > LONGEST_SAMPLE ? `${[...sample].slice(0, LONGEST_SAMPLE - 1).join('')}…` : sample;
  return `- ${inline(rule)} # ${shown || '(empty)'}`;
}

/** Asks about each column whose dates could have the day or the month first. */
function dateQuestions(columns: readonly Column[]): string[] {
  const unsettled = columns.filter(({ values }) => {
    const dates = values.map((value) => /^(\d\d?)[/-](\d\d?)[/-]\d\d/.exec(value)?.slice(1).map(Number) ?? []);
    return dates.some(([first, second]) => first !== second) && dates.flat().every((part) => part <= 12);
  });
  if (unsettled.length === 0) return [];
  return [
    '# Nothing shows the order of day and month. Say `day first` or `month first`, or only the year is kept.',
    '# columns:',
    ...unsettled.map(({ heading }) => `#   ${inline(oneLine(heading))}: { dates: month first }`),
  ];
}

function mappingText(name: string, columns: readonly Column[]): string {
  const { drafted, others } = draftRules(columns);
  // Every format needs a title, and a mapping needs a rule. A column that tells the rows apart is the best at hand.
  const hasTitle = drafted.some(({ rule }) => rule.to === 'dct:title');
  const variety = ({ values }: Column): number => new Set(values.filter((value) => /\p{L}/u.test(value))).size;
  const spokenFor = drafted.flatMap((found) => (found.rule.to === 'adms:identifier' ? [] : found.columns));
  const readable = columns.filter((column) => !spokenFor.includes(column) && !/^\w+:\S+$/.test(column.values[0] ?? ''));
  const [standIn = columns[0] as Column] = readable.toSorted((a, b) => variety(b) - variety(a));
  const title = [
    "  # No heading says that it is the title. Choose a column, or join several: { template: '{a}, {b}', to: dct:title }",
    `  ${lineOf({ rule: { from: pathTo(standIn), to: 'dct:title' }, columns: [standIn] })}`,
  ];
  const unplaced = others.filter((column) => hasTitle || column !== standIn);
  return [
    '# A draft, guessed from the headings: check each rule against the value beside it.',
    '# The language is in docs/mappings.md, and the properties are in docs/hub-terms.md.',
    `name: ${inline(name)}`,
    ...dateQuestions(columns),
    'dataset:',
    ...(hasTitle ? [] : title),
    ...drafted.map((rule) => `  ${lineOf(rule)}`),
    ...(unplaced.length > 0 ? ['', '  # These columns have no rule yet. Give each a property, or leave it out.'] : []),
    ...unplaced.map((column) => `  # ${lineOf({ rule: { from: pathTo(column), to: 'PROPERTY' }, columns: [column] })}`),
    '',
    '  # What is the same in every row, and what is built from a column:',
    '  # - { value: Your organisation, to: dct:publisher }',
    `  # - ${inline({ template: `10.5072/{${pathTo(drafted[0]?.columns[0] ?? standIn)}}`, to: 'adms:identifier' })}`,
    '',
  ].join('\n');
}

export async function draftMapping(table: Input): Promise<string> {
  const [file, another] = listInputs(table);
  if (!file || another)
    throw new UsageError('a mapping is drafted from one table, and the folder holds several files.');
  const name = basename(file.name).replace(/(\.\w+)?(\.gz)?$/, '');
  try {
    return mappingText(/^-?$/.test(name) ? 'table' : name, await columnsOf(await readWhole(file, 'document')));
  } catch (error) {
    throw error instanceof InputError ? new CrossliftError(`${file.name}: ${error.message}`) : error;
  }
}
