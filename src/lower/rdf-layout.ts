import { digest } from '../hub/triples.js';
import { expand } from '../rdf/prefixes.js';
import { RDF_TYPE, type Term, iri, literal } from '../rdf/terms.js';
import type { Shape } from '../shapes/shape.js';
import { type Description, isDescription } from '../syntax/rdf-writer.js';
import { TextCounts } from '../text-counts.js';
import type { Fitted } from './fitted.js';

type Statement = Description['statements'][number];

const NODE_IRI = expand('cl:iri');
const IDENTIFIER = expand('dct:identifier');

/** Stands for the record's dataset, whose name is settled only when it joins a document. */
const DATASET = iri(expand('cl:document'));

/** The place of a field, for messages. */
export function describeRdfPath(trail: readonly Shape[]): string {
  return `/${trail.map(({ name }) => name).join('/')}`;
}

function constantsOf(shape: Shape): Statement[] {
  const [type, backLink] = [shape.get('cl:rdfType'), shape.get('cl:backLink')];
  return [...(type ? [[RDF_TYPE, iri(type)] as const] : []), ...(backLink ? [[backLink, DATASET] as const] : [])];
}

function objectOf(value: Fitted): Term | Description {
  const { term, shape } = value;
  if (!term) return toDescription(value);
  return term.kind === 'iri' && shape.get('cl:rdfType') ? { iri: term.value, statements: constantsOf(shape) } : term;
}

/** Writes any RDF target: each property of the shape is the predicate, and `cl:iri` names a node. */
export function toDescription({ shape, fields = [] }: Fitted): Description {
  const name = fields.find(({ property }) => property.path === NODE_IRI)?.values[0]?.term?.value;
  const statements = fields
    .filter(({ property }) => property.path !== NODE_IRI)
    .flatMap(({ property, values }) => values.map((value): Statement => [property.path, objectOf(value)]));
  return {
    iri: name,
    statements: [...constantsOf(shape), ...statements],
    isShared: shape.get('cl:shared') !== undefined,
  };
}

/** The node without its IRI, which stays as an identifier. */
function unnamed({ iri: name = '', statements }: Description): Statement[] {
  const isStated = statements.some(
    ([predicate, object]) => predicate === IDENTIFIER && !isDescription(object) && object.value === name,
  );
  return isStated ? [...statements] : [...statements, [IDENTIFIER, literal(name)]];
}

/** What one document has said of each IRI. RDF would fuse two different descriptions of one, so only the first keeps it. */
export class DescribedIris {
  private readonly claimed = new TextCounts();
  private readonly written = new TextCounts();

  /** The record as the document may have it. It takes `spareIri` if it has no IRI, or one that is taken. */
  admit(dataset: Description, spareIri: string): Description {
    const isTaken = dataset.iri !== undefined && this.claimed.has(dataset.iri);
    const name = isTaken ? spareIri : (dataset.iri ?? spareIri);
    this.claimed.add(name);
    return { iri: name, statements: this.below(isTaken ? unnamed(dataset) : dataset.statements, name) };
  }

  private below(statements: readonly Statement[], datasetIri: string): Statement[] {
    return statements.map(([predicate, object]) => {
      if (isDescription(object)) return [predicate, this.node(object, datasetIri)];
      return [predicate, object.kind === 'iri' && object.value === DATASET.value ? iri(datasetIri) : object];
    });
  }

  private node(node: Description, datasetIri: string): Term | Description {
    const { iri: name, statements } = node;
    if (name === undefined) return { iri: name, statements: this.below(statements, datasetIri) };
    const key = digest(JSON.stringify(node));
    // A dataset named by the address of its own page does not become that page.
    const isMention = node.isShared || statements.every(([predicate]) => predicate === RDF_TYPE);
    if (this.written.has(key) || statements.length === 0 || (isMention && name === datasetIri)) return iri(name);
    if (!isMention && this.claimed.has(name))
      return { iri: undefined, statements: this.below(unnamed(node), datasetIri) };
    if (!isMention) this.claimed.add(name);
    this.written.add(key);
    return { iri: name, statements: this.below(statements, datasetIri) };
  }
}
