import { workerData } from 'piscina';
import { CrossliftError, UsageError, causeOf } from '../errors.js';
import { once } from '../memo.js';
import { openDatabase } from './database.js';
import { QueryEngine } from './query-engine.js';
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
const engine = once(() => new QueryEngine(openDatabase(directory, false), isPublic));

async function answerWithServices(query: ReadQuery, question: Question): Promise<string> {
  // A query that is refused loads nothing.
  parseWithServices(query.sparql, question.services);
  if (question.defaultGraphs?.length || question.namedGraphs?.length)
    throw new UsageError('a query with SERVICE takes no dataset parameters. Write FROM in the query.');
  const [{ federate }, { formatResult }] = await Promise.all([import('./federation.js'), import('./result-text.js')]);
  const memory = engine().memoryFor(query.sparql, question);
  return formatResult(await federate(memory, query, question.services), question.format);
}

export default async function answer(question: Question): Promise<Reply> {
  question.loading?.fill(0);
  try {
    const query = checkQuery(question.sparql);
    const mediaType = mediaTypeFor(query.form, question.format);
    const text = query.hasService
      ? await answerWithServices(query, question)
      : engine().answer(query.sparql, mediaType, question);
    return { form: query.form, text };
  } catch (error) {
    return {
      error: error instanceof CrossliftError ? error.message : `the query failed: ${causeOf(error)}`,
      isUsage: error instanceof UsageError,
    };
  }
}
