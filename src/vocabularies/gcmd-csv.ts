import { basename } from 'node:path';
import { InputError } from '../errors.js';
import { CsvText } from '../syntax/csv-reader.js';
import type { Row } from '../syntax/sheet.js';
import { type Concept, LEVEL_MARK, type Vocabulary, tidyTerm } from './concept.js';

const CONCEPT_BASE = 'https://gcmd.earthdata.nasa.gov/kms/concept/';
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
/** Columns that say more about a keyword, where every other is a level of it. */
const DESCRIPTIVE = ['long_name', 'data_center_url', 'uuid'];
/** The levels of GCMD's lists, each from the top down. Numbered ones stand in the order of their numbers. */
const LEVELS = (
  'basis bucket bucket_level urlcontenttype category sub_category class type subtype topic term variable_level ' +
  'detailed_variable location_category location_type location_subregion eon era period epoch age sub-age ' +
  'context_medium object quantity short_name'
).split(' ');
const HEADER_WITHIN = 20;

const headingOf = (cell = ''): string => cell.trim().toLowerCase().replace(/\s+/g, '_');
const isHeader = ({ cells }: Row): boolean => cells.map(headingOf).includes('uuid');

function rankOf(heading: string): number | undefined {
  const index = LEVELS.indexOf(heading.replace(/_?\d$/, ''));
  return index < 0 ? undefined : index * 10 + Number(/\d$/.exec(heading)?.[0] ?? 0);
}

/** The UUID is the last column of an export, so an unknown one after it is the user's own. */
function levelsAmong(headings: readonly string[]): string[] {
  const named = headings.filter((heading) => heading && !DESCRIPTIVE.includes(heading));
  const own = named.filter((name) => rankOf(name) !== undefined || headings.indexOf(name) < headings.indexOf('uuid'));
  if (own.length === 0) return named.slice(0, 1);
  const isKnown = own.every((heading) => rankOf(heading) !== undefined);
  return isKnown ? own.toSorted((a, b) => (rankOf(a) as number) - (rankOf(b) as number)) : own;
}

/** A list as GCMD's keyword service exports it, or nothing if the text is something else. */
export function readGcmdCsv(text: string, fileName: string): Vocabulary | undefined {
  const csv = new CsvText(text);
  const head = csv.heads().find(({ rows }) => rows.slice(0, HEADER_WITHIN).some(isHeader));
  if (!head) return undefined;
  const { rows, error } = csv.read(head.delimiter);
  if (error) throw error;
  const headerAt = rows.findIndex(isHeader);
  const headings = rows[headerAt]?.cells.map(headingOf) ?? [];
  const preamble = rows.slice(0, headerAt).flatMap(({ cells }) => cells);
  // Two lists have the same columns, so only the preamble or the file's name can tell which this is.
  const list = /concept_scheme\/(\w+)/i.exec(preamble.join(' '))?.[1] ?? /^[a-z]*/i.exec(basename(fileName))?.[0];
  if (!list) throw new InputError("it does not say which of GCMD's lists it is. Name it after one, as platforms.csv");

  const levelHeadings = levelsAmong(headings);
  const keywords = rows.slice(headerAt + 1).map(({ number, cells }) => {
    // An unquoted comma in a name pushes the identifier along.
    const uuid = cells.findLast((cell) => UUID.test(cell ?? ''));
    if (!uuid) throw new InputError(`row ${number} has no UUID`);
    const cellOf = (heading: string): string | null => tidyTerm(cells[headings.indexOf(heading)] ?? '') || null;
    const levels = levelHeadings.flatMap((heading) => cellOf(heading) ?? []);
    const path = headings.includes('short_name') ? cellOf('short_name') : levels.join(LEVEL_MARK);
    return { iri: CONCEPT_BASE + uuid.toLowerCase(), levels, path, details: cellOf('long_name') };
  });
  const iriOfLevels = new Map(keywords.map(({ iri, levels }) => [levels.join('\n'), iri]));
  const above = (levels: readonly string[]): string | null =>
    levels.length < 2 ? null : (iriOfLevels.get(levels.slice(0, -1).join('\n')) ?? above(levels.slice(0, -1)));
  const concepts = keywords
    .filter(({ levels }) => levels.length > 0)
    .map(({ levels, ...keyword }): Concept => ({ ...keyword, label: levels.at(-1) ?? '', broader: above(levels) }));
  if (concepts.length === 0) throw new InputError('it has a header and no keywords');
  return { scheme: `gcmd/${list.toLowerCase()}`, concepts };
}
