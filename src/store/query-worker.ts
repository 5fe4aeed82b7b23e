import type { Store as Oxigraph } from 'oxigraph';
import { workerData } from 'piscina';
import { DerivedLoader } from '../derived/loader.js';
import { derivedUse } from '../derived/use.js';
import { CrossliftError, UsageError, causeOf } from '../errors.js';
import { once } from '../memo.js';
import { openDatabase } from './database.js';
import { QueryEngine, queryMemory } from './query-engine.js';
import { type ReadQuery, checkQuery } from './query-form.js';
import { type QueryForm, mediaTypeFor } from './results.js';
import { type AllowedServices, parseWithServices } from './services.js';

export interface Question {
  readonly sparql: string;
  readonly format?: string | undefined;
  /** The protocol's dataset, which takes the place of the query's own. */
  readonly defaultGraphs?: readonly string[] | undefined;
  readonly namedGraphs?: readonly string[] | undefined;
  /** Shared memory that holds 1 until the query is taken up and while data is loaded for it, which a time limit should not count. */
  readonly loading?: Int32Array | undefined;
  /** The endpoints that `SERVICE` may name. The default is none. */
  readonly services?: AllowedServices;
}

/** What the thread is started with. */
export interface View {
  readonly directory: string;
  readonly isPublic: boolean;
}

export type Reply =
  { readonly form: QueryForm; readonly text: string } | { readonly error: string; readonly isUsage: boolean };

const { directory, isPublic } = workerData as View;
const database = once(() => openDatabase(directory, false));
const engine = once(() => new QueryEngine(database(), isPublic));
const derived = new DerivedLoader(async function* () {
  yield* (await import('../completeness/records.js')).storedRecords(database(), isPublic);
});

async function memoryFor(sparql: string, question: Question): Promise<Oxigraph> {
  const { graphs, isAlone } = derivedUse(sparql, question);
  const hasDataset = Boolean(question.defaultGraphs?.length || question.namedGraphs?.length);
  // A query on derived graphs alone needs no more of the records than an empty one does.
  const memory = isAlone ? engine().memoryFor('ASK {}', question) : engine().memoryFor(sparql, question, hasDataset);
  question.loading?.fill(1);
  await derived.prepare(memory, sparql, graphs).finally(() => question.loading?.fill(0));
  return memory;
}

async function answerWithServices(query: ReadQuery, question: Question): Promise<string> {
  // A query that is refused loads nothing.
  parseWithServices(query.sparql, question.services);
  if (question.defaultGraphs?.length || question.namedGraphs?.length)
    throw new UsageError('a query with SERVICE takes no dataset parameters. Write FROM in the query.');
  const [{ federate }, { formatResult }] = await Promise.all([import('./federation.js'), import('./result-text.js')]);
  const memory = await memoryFor(query.sparql, question);
  return formatResult(await federate(memory, query, question.services), question.format);
}

export default async function answer(question: Question): Promise<Reply> {
  question.loading?.fill(0);
  try {
    const query = checkQuery(question.sparql);
    const mediaType = mediaTypeFor(query.form, question.format);
    const text = query.hasService
      ? await answerWithServices(query, question)
      : queryMemory(await memoryFor(query.sparql, question), query.sparql, mediaType, question);
    return { form: query.form, text };
  } catch (error) {
    return {
      error: error instanceof CrossliftError ? error.message : `the query failed: ${causeOf(error)}`,
      isUsage: error instanceof UsageError,
    };
  }
}
