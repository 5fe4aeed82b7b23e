import { append } from '../memo.js';
import type { Term, Triple } from './terms.js';

const NONE: readonly Term[] = [];

/** Triples indexed by subject and predicate, in the order in which they were added. */
export class Graph {
  private readonly subjects = new Map<string, Map<string, Term[]>>();

  constructor(triples: Iterable<Triple> = []) {
    for (const triple of triples) this.add(triple);
  }

  add({ subject, predicate, object }: Triple): void {
    let properties = this.subjects.get(subject.value);
    if (!properties) this.subjects.set(subject.value, (properties = new Map()));
    append(properties, predicate, object);
  }

  has(term: Term): boolean {
    return term.kind !== 'literal' && this.subjects.has(term.value);
  }

  statementsOf(subject: Term): ReadonlyMap<string, readonly Term[]> | undefined {
    return subject.kind === 'literal' ? undefined : this.subjects.get(subject.value);
  }

  objects(subject: Term, predicate: string): readonly Term[] {
    return this.statementsOf(subject)?.get(predicate) ?? NONE;
  }

  object(subject: Term, predicate: string): Term | undefined {
    return this.objects(subject, predicate)[0];
  }
}
