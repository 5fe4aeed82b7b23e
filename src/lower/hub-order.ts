import type { Fact } from '../hub/facts.js';
import { append } from '../memo.js';
import type { Term } from '../rdf/terms.js';

/** Tells where the values and nodes of a target graph stood in the hub, since CONSTRUCT keeps no order. */
export class HubOrder {
  private readonly nodes = new Map<string, number>();
  private readonly values = new Map<string, { chain: string; position: number }[]>();

  constructor(
    private readonly base: string,
    nodeNames: readonly string[],
    facts: readonly Fact[],
    private readonly languages: readonly (string | undefined)[],
  ) {
    nodeNames.forEach((name, index) => this.nodes.set(name, index));
    facts.forEach(({ leaf, chain, holder }, index) => {
      append(this.values, leaf.term.value, { chain, position: (this.nodes.get(holder) ?? 0) + index / facts.length });
    });
  }

  /** A query may make a node from a hub node by adding `~` and more to its IRI, and it then stands where that one does. */
  private nodePosition({ kind, value }: Term): number | undefined {
    if (kind !== 'iri' || !value.startsWith(`${this.base}#`)) return undefined;
    return this.nodes.get(value.slice(this.base.length + 1).replace(/~.*/s, ''));
  }

  /** The position of each term. A value that the hub has twice counts where most of its fellows are. */
  positions(terms: readonly Term[]): number[] {
    const votes = new Map<string, number>();
    for (const { value } of terms) {
      for (const chain of new Set(this.values.get(value)?.map((place) => place.chain)))
        votes.set(chain, (votes.get(chain) ?? 0) + 1);
    }
    return terms.map((term) => {
      const best = this.values
        .get(term.value)
        ?.reduce((a, b) => ((votes.get(b.chain) ?? 0) > (votes.get(a.chain) ?? 0) ? b : a));
      return this.nodePosition(term) ?? best?.position ?? Number.MAX_SAFE_INTEGER;
    });
  }

  /** Lower for the language that a one-value field should prefer. */
  languageRank({ language }: Term): number {
    const rank = this.languages.indexOf(language);
    return rank === -1 ? this.languages.length : rank;
  }
}
