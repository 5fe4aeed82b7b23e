import { Store as Oxigraph } from 'oxigraph';
import { workerData } from 'piscina';
import { CrossliftError, UsageError, causeOf } from '../errors.js';
import { once } from '../memo.js';
import { withPrefixes } from '../rdf/prefixes.js';
import { openDatabase } from './database.js';
import { QueryEngine } from './query-engine.js';
import { type QueryForm, mediaTypeFor } from './results.js';

export interface Question {
  readonly sparql: string;
  readonly format?: string | undefined;
  /** The protocol's dataset, which takes the place of the query's own. */
  readonly defaultGraphs?: readonly string[] | undefined;
  readonly namedGraphs?: readonly string[] | undefined;
  /** Shared memory that holds 1 while data is loaded for the query, which a time limit should not count. */
  readonly loading?: Int32Array | undefined;
  /** The endpoints that `SERVICE` may name. The default is none. */
  readonly services?: readonly string[] | 'any' | undefined;
}

/** What the thread is started with. */
export interface View {
  readonly directory: string;
  readonly isPublic: boolean;
}

export type Reply =
  { readonly form: QueryForm; readonly text: string } | { readonly error: string; readonly isUsage: boolean };

const { directory, isPublic } = workerData as View;
const engine = once(() => new QueryEngine(openDatabase(directory, false), isPublic));

/** Tries the query on an empty store, so that a mistake in it is found before any data is loaded. */
function formOf(sparql: string, addedColumns: number): QueryForm {
  const keywords = sparql.replace(
    /<[^<>\s]*>|"""[^]*?"""|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|#.*|[?$]\w+|[\w-]*:[\w/-]*/g,
    ' ',
  );
  const [keyword = ''] =
    /\b(SELECT|ASK|CONSTRUCT|DESCRIBE|INSERT|DELETE|LOAD|CLEAR|DROP|CREATE)\b/i.exec(keywords) ?? [];
  if (/^(INSERT|DELETE|LOAD|CLEAR|DROP|CREATE)$/i.test(keyword))
    throw new UsageError('the store takes no updates: change the source, and harvest it again.');
  if (/\bSERVICE\b/i.test(keywords)) throw new UsageError('SERVICE is not supported: a query sees the store alone.');
  const form = /^SELECT$/i.test(keyword) ? 'select' : /^ASK$/i.test(keyword) ? 'ask' : 'graph';
  const empty = new Oxigraph() as Oxigraph & { free(): void };
  try {
    empty.query(sparql, { results_format: mediaTypeFor(form, undefined) });
    return form;
  } catch (error) {
    const [, line, column, cause = causeOf(error)] = /^error at (\d+):(\d+): (.*)$/.exec(causeOf(error)) ?? [];
    const place = line ? ` at line ${line}, column ${Number(column) - (line === '1' ? addedColumns : 0)}` : '';
    throw new UsageError(`the query is not valid SPARQL${place}: ${cause.replace(/, \[.*/, ', …').slice(0, 200)}`);
  } finally {
    empty.free();
  }
}

export default function answer({ sparql: written, format, ...dataset }: Question): Reply {
  try {
    const sparql = withPrefixes(written);
    const form = formOf(sparql, sparql.length - written.length);
    return { form, text: engine().answer(sparql, mediaTypeFor(form, format), dataset) };
  } catch (error) {
    return {
      error: error instanceof CrossliftError ? error.message : `the query failed: ${causeOf(error)}`,
      isUsage: error instanceof UsageError,
    };
  }
}
