import { Store as Oxigraph } from 'oxigraph';
import { UsageError, causeOf } from '../errors.js';
import { withPrefixes } from '../rdf/prefixes.js';
import { type QueryForm, mediaTypeFor } from './results.js';

export interface ReadQuery {
  /** With the hub's prefixes declared. */
  readonly sparql: string;
  readonly form: QueryForm;
  readonly hasService: boolean;
}

/** Tells a query's form by its keywords alone, since an external engine may know more syntax than is known here. */
export function readQuery(written: string): ReadQuery {
  const sparql = withPrefixes(written);
  const keywords = sparql.replace(
    /<[^<>\s]*>|"""[^]*?"""|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|#.*|[?$]\w+|[\w-]*:[\w/-]*/g,
    ' ',
  );
  const [keyword = ''] =
    /\b(SELECT|ASK|CONSTRUCT|DESCRIBE|INSERT|DELETE|LOAD|CLEAR|DROP|CREATE)\b/i.exec(keywords) ?? [];
  if (/^(INSERT|DELETE|LOAD|CLEAR|DROP|CREATE)$/i.test(keyword))
    throw new UsageError('the store takes no updates: change the source, and harvest it again.');
  const form = /^SELECT$/i.test(keyword) ? 'select' : /^ASK$/i.test(keyword) ? 'ask' : 'graph';
  return { sparql, form, hasService: /\bSERVICE\b/i.test(keywords) };
}

/** Tries the query on an empty store, so that a mistake in it is found before any data is loaded. */
export function checkQuery(written: string): ReadQuery {
  const query = readQuery(written);
  const empty = new Oxigraph() as Oxigraph & { free(): void };
  try {
    empty.query(query.sparql, { results_format: mediaTypeFor(query.form, undefined) });
  } catch (error) {
    const [, line, column, cause = causeOf(error)] = /^error at (\d+):(\d+): (.*)$/.exec(causeOf(error)) ?? [];
    // Oxigraph parses a SERVICE clause, and then cannot call it.
    if (query.hasService && !line && /\bservice\b/i.test(cause)) return query;
    const addedColumns = line === '1' ? query.sparql.length - written.length : 0;
    const place = line ? ` at line ${line}, column ${Number(column) - addedColumns}` : '';
    throw new UsageError(`the query is not valid SPARQL${place}: ${cause.replace(/, \[.*/, ', …').slice(0, 200)}`);
  } finally {
    empty.free();
  }
  return query;
}
