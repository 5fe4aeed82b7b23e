// What Crosslift writes down in an engine about the things that it has put there. docs/engines.md has the format.
import { CrossliftError } from '../errors.js';
import type { Run, Source } from '../store/history.js';
import type { EngineClient } from './client.js';

export const LEDGER_GRAPH = 'urn:crosslift:engine';
export const LEDGER_FORMAT = 1;
const PAGE = 10_000;

type Property = 'store' | 'key' | 'describes' | 'listing' | 'packed' | 'format' | 'revision' | 'history';

export const term = (name: Property): string => `<${LEDGER_GRAPH}#${name}>`;
export const inLedger = (pattern: string): string => `GRAPH <${LEDGER_GRAPH}> { ${pattern} }`;
export const among = (iris: readonly string[]): string => `VALUES ?item { ${iris.map((iri) => `<${iri}>`).join(' ')} }`;

/** Every row of a pattern that has one for each `?item`, whatever the engine's row limit. */
export async function* allRows(
  client: EngineClient,
  pattern: string,
): AsyncGenerator<Record<string, string | undefined>> {
  for (let last = ''; ;) {
    const rows = await client.someRows(
      `SELECT * { ${inLedger(pattern)} FILTER(STR(?item) > ${JSON.stringify(last)}) } ORDER BY STR(?item) LIMIT ${PAGE}`,
    );
    const next = rows.at(-1)?.['item'];
    if (next === undefined) return;
    if (next <= last)
      throw new CrossliftError(`the engine at ${client.name} does not keep to the order that is asked.`);
    yield* rows;
    last = next;
  }
}

/** One property of those of the items that have it. */
export async function valuesOf(
  client: EngineClient,
  iris: readonly string[],
  property: Property,
): Promise<Map<string, string>> {
  const found = new Map<string, string>();
  for (let wanted = iris; wanted.length > 0;) {
    const rows = await client.someRows(
      `SELECT ?item ?value { ${among(wanted)} ${inLedger(`?item ${term(property)} ?value`)} }`,
    );
    for (const { item = '', value = '' } of rows) found.set(item, value);
    const left = wanted.filter((iri) => !found.has(iri));
    wanted = left.length < wanted.length ? left : [];
  }
  return found;
}

/** A mark for each store that has written to the engine, which changes with every write. */
export async function revisionsIn(client: EngineClient): Promise<string[]> {
  const revisions: string[] = [];
  for await (const { format, revision = '' } of allRows(
    client,
    `?item ${term('format')} ?format ; ${term('revision')} ?revision`,
  )) {
    if (Number(format) > LEDGER_FORMAT)
      throw new CrossliftError(
        `${client.name} was written in format ${format}, and this Crosslift reads up to ${LEDGER_FORMAT}. Upgrade Crosslift.`,
      );
    revisions.push(revision);
  }
  return revisions;
}

export async function historyIn(client: EngineClient): Promise<{ sources: Source[]; runs: Run[] }> {
  const all: { sources: Source[]; runs: Run[] } = { sources: [], runs: [] };
  for await (const { history = '' } of allRows(client, `?item ${term('history')} ?history`)) {
    const { sources, runs } = JSON.parse(history) as typeof all;
    all.sources.push(...sources);
    all.runs.push(...runs);
  }
  all.runs.sort((a, b) => Date.parse(b.startedAt) - Date.parse(a.startedAt));
  return all;
}
