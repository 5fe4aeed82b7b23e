import { compareText } from '../../compare.js';
import { PREFIXES, compact } from '../../rdf/prefixes.js';
import { hasStore } from '../../store/open.js';
import type { QueryResult, ResultTerm } from '../../store/results.js';
import type { Store } from '../../store/store.js';
import { type StoreFlags, openForReading } from '../engine.js';
import { exampleQueries, queryText } from '../query-text.js';
import { count, printable, table } from '../terminal.js';

const NARROWEST_CELL = 24;
const WIDEST_PADDING = 80;

async function asTurtle(result: Extract<QueryResult, { form: 'graph' }>): Promise<string> {
  const { DataFactory, Writer } = await import('n3');
  const { blankNode, literal, namedNode, quad } = DataFactory;
  const used = new Set<string>();
  const node = (value: string): ReturnType<typeof namedNode> => (
    used.add(compact(value).replace(/:.*/s, '')),
    namedNode(value)
  );
  const term = ({ type, value, datatype, 'xml:lang': language }: ResultTerm): never =>
    (type === 'uri'
      ? node(value)
      : type === 'bnode'
        ? blankNode(value)
        : literal(value, language ?? (datatype && node(datatype)))) as never;
  const quads = result.triples
    .toSorted((a, b) => compareText(a.subject.value, b.subject.value))
    .map(({ subject, predicate, object }) => quad(term(subject), term(predicate), term(object)));
  const writer = new Writer({
    prefixes: Object.fromEntries(Object.entries(PREFIXES).filter(([prefix]) => used.has(prefix))),
  });
  writer.addQuads(quads);
  return new Promise((resolve) => writer.end((_, turtle) => resolve(turtle as string)));
}

/** On a terminal, long values are cut so that the rows fit. */
function asTable({ variables, rows }: Extract<QueryResult, { form: 'select' }>): string {
  const text = (term: ResultTerm | undefined): string =>
    printable(term?.type === 'uri' ? compact(term.value) : (term?.value ?? ''));
  const cells = [variables, ...rows.map((row) => variables.map((variable) => text(row[variable])))];
  if (!process.stdout.isTTY) return table(cells, WIDEST_PADDING);
  const widths = variables.map((_, column) =>
    cells.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), 0),
  );
  const room = process.stdout.columns - 2 * variables.length;
  let limit = Math.max(room, NARROWEST_CELL);
  while (limit > NARROWEST_CELL && widths.reduce((sum, width) => sum + Math.min(width, limit), 0) > room) limit--;
  return table(cells.map((row) => row.map((cell) => printable(cell, limit))));
}

const onNotice = (message: string): void => void process.stderr.write(`${message}\n`);

/** The mappings can be asked before anything has been harvested. */
async function withoutStore(sparql: string, flags: StoreFlags): Promise<Pick<Store, 'query' | 'close'> | undefined> {
  if (flags.engine !== undefined || hasStore(flags.store)) return undefined;
  return (await import('../../derived/storeless.js')).storeless(sparql);
}

export async function run(
  argument: string | undefined,
  { format, ...flags }: StoreFlags & { format: string },
): Promise<number> {
  if (argument === undefined) {
    process.stdout.write(
      table([['example', 'what it asks'], ...exampleQueries().map(({ name, summary }) => [name, summary])]),
    );
    return 0;
  }
  const sparql = queryText(argument);
  const store = (await withoutStore(sparql, flags)) ?? (await openForReading(flags));
  try {
    const result = format === 'table' || format === 'turtle' ? await store.query(sparql, { onNotice }) : undefined;
    if (result?.form === 'graph') {
      process.stdout.write(await asTurtle(result));
    } else if (result && format === 'table') {
      process.stdout.write(result.form === 'ask' ? `${result.answer}\n` : asTable(result));
      if (result.form === 'select') process.stderr.write(`${count(result.rows.length, 'row')}.\n`);
    } else {
      const text = await store.query(sparql, { format, onNotice });
      process.stdout.write(text === '' || text.endsWith('\n') ? text : `${text}\n`);
    }
    return 0;
  } finally {
    await store.close();
  }
}
