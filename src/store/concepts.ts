// The vocabularies that a user has loaded, and their form as SKOS.
import { digest } from '../hub/triples.js';
import { formatTerm } from '../rdf/ntriples.js';
import { expand } from '../rdf/prefixes.js';
import { type Term, type Triple, iri, literal } from '../rdf/terms.js';
import { type Concept, LEVEL_MARK, type Vocabulary, levelsOf, schemeIri } from '../vocabularies/concept.js';
import { type Connection, inTransaction } from './database.js';
import type { StatementGroup } from './packing.js';

export const VOCABULARIES_GRAPH = 'urn:crosslift:vocabularies';
export const LABEL = expand('skos:prefLabel');
/** From a record's keyword to the loaded concept that it names, or that it adds a level to. */
export const CONCEPT_LINK = expand('cl:concept');

/** A list replaces its earlier version whole. */
export function saveVocabulary(database: Connection, { scheme, concepts }: Vocabulary): void {
  const insert = database.prepare('INSERT OR REPLACE INTO concepts VALUES (?, ?, ?, ?, ?, ?)');
  inTransaction(database, () => {
    database.prepare('DELETE FROM concepts WHERE scheme = ?').run([scheme]);
    for (const concept of concepts)
      insert.run([scheme, concept.iri, concept.label, concept.path, concept.broader, concept.details]);
  });
}

export function storedVocabularies(database: Connection): Vocabulary[] {
  const schemes = database.prepare('SELECT DISTINCT scheme FROM concepts ORDER BY scheme').raw().all() as [string][];
  const concepts = database.prepare(
    'SELECT iri, label, path, broader, details FROM concepts WHERE scheme = ? ORDER BY iri',
  );
  return schemes.map(([scheme]) => ({ scheme, concepts: concepts.all([scheme]) as Concept[] }));
}

const SKOS_PROPERTIES = [
  'rdf:type',
  'skos:inScheme',
  'skos:prefLabel',
  'skos:notation',
  'skos:definition',
  'skos:broader',
  'skos:broaderTransitive',
] as const;
export const SKOS_PREDICATES = SKOS_PROPERTIES.map(expand);

export function skosTriples({ scheme, concepts }: Vocabulary): Triple[] {
  const triples: Triple[] = [];
  const add = (subject: string, property: (typeof SKOS_PROPERTIES)[number], object: Term): void =>
    void triples.push({ subject: iri(subject), predicate: expand(property), object });
  const broaderOf = new Map(concepts.map((concept) => [concept.iri, concept.broader]));
  add(schemeIri(scheme), 'rdf:type', iri(expand('skos:ConceptScheme')));
  for (const { iri: concept, label, path, broader, details } of concepts) {
    add(concept, 'rdf:type', iri(expand('skos:Concept')));
    add(concept, 'skos:inScheme', iri(schemeIri(scheme)));
    add(concept, 'skos:prefLabel', literal(label));
    if (path) add(concept, 'skos:notation', literal(path));
    if (details) add(concept, 'skos:definition', literal(details));
    if (broader) add(concept, 'skos:broader', iri(broader));
    // A path with `*` would make the embedded engine load the whole store.
    for (let above = broader; above; above = broaderOf.get(above) ?? null)
      add(concept, 'skos:broaderTransitive', iri(above));
  }
  return triples;
}

/** Ties keywords that are paths to their concepts, in whatever case and spacing a format wrote them. */
export class ConceptLinker {
  private readonly conceptOfPath = new Map<string, string>();
  /** Changes whenever the links might. It is empty if there can be none. */
  readonly key: string;

  constructor(vocabularies: readonly Vocabulary[]) {
    for (const { iri: concept, path } of vocabularies.flatMap(({ concepts }) => concepts))
      if (path?.includes(LEVEL_MARK)) this.conceptOfPath.set(path.toUpperCase(), concept);
    this.key = this.conceptOfPath.size > 0 ? digest(JSON.stringify([...this.conceptOfPath])) : '';
  }

  private nearest(label: string): string | undefined {
    const written = levelsOf(label.toUpperCase());
    // Many catalogues leave out the first level of a science keyword.
    for (const levels of [written, ['EARTH SCIENCE', ...written]]) {
      for (let depth = levels.length; depth > 1; depth--) {
        const concept = this.conceptOfPath.get(levels.slice(0, depth).join(LEVEL_MARK));
        if (concept) return concept;
      }
    }
    return undefined;
  }

  /** The links for a record's stored labels. */
  linksOf(labels: string): Omit<StatementGroup, 'count'> {
    let body = '';
    for (const [, subject, quoted = ''] of labels.matchAll(/^(<[^>]*>)\t(".*>.*")/gm)) {
      const concept = this.nearest(JSON.parse(quoted) as string);
      if (concept) body += `${subject}\t${formatTerm(iri(concept))}\n`;
    }
    return { predicate: CONCEPT_LINK, body };
  }
}
