import { Store as Oxigraph } from 'oxigraph';
import pLimit from 'p-limit';
import { UsageError } from '../errors.js';
import type { Answer, AskOptions } from '../store/holdings.js';
import { queryMemory } from '../store/query-engine.js';
import { checkQuery } from '../store/query-form.js';
import { mediaTypeFor } from '../store/results.js';
import { DerivedLoader, type Records } from './loader.js';
import { COMPLETENESS_GRAPH, type DerivedUse } from './use.js';

type Memory = Oxigraph & { free(): void };

/** Answers queries on the derived graphs where no embedded store holds the records. */
export class DerivedAnswers {
  private readonly inTurn = pLimit(1);
  private readonly loader: DerivedLoader;
  private memory: Memory | undefined;
  private loadedRevision: string | undefined;

  constructor(
    records: Records,
    private readonly revision: () => Promise<string>,
  ) {
    this.loader = new DerivedLoader(records);
  }

  async answer(written: string, { graphs, isAlone }: DerivedUse, options: AskOptions): Promise<Answer> {
    const { sparql, form } = checkQuery(written);
    if (!isAlone)
      throw new UsageError(
        `<${graphs[0]}> is worked out here and is not in the engine, so a query that names it can read no other graph. Ask for the rest in a second query, or ask the store.`,
      );
    const mediaType = mediaTypeFor(form, options.format);
    return this.inTurn(async () => {
      const revision = graphs.includes(COMPLETENESS_GRAPH) ? await this.revision() : this.loadedRevision;
      if (revision !== this.loadedRevision) this.forget();
      this.loadedRevision = revision;
      const memory = (this.memory ??= new Oxigraph() as Memory);
      options.loading?.fill(1);
      await this.loader.prepare(memory, sparql, graphs).finally(() => options.loading?.fill(0));
      options.signal?.throwIfAborted();
      return { form, text: queryMemory(memory, sparql, mediaType, options) };
    });
  }

  private forget(): void {
    this.memory?.free();
    this.memory = undefined;
  }

  close(): Promise<void> {
    return this.inTurn(() => this.forget());
  }
}
