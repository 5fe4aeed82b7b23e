// A crosswalk as RDF, shaped for SPARQL: each row is a resource, and names every hub property on its way.
import { parseChain } from '../hub/chain.js';
import { hubShape } from '../hub/model.js';
import { expand } from '../rdf/prefixes.js';
import { RDF_TYPE, type Term, type Triple, iri, literal } from '../rdf/terms.js';
import { describeAll, rdfWriter } from '../syntax/rdf-writer.js';
import type { Crosswalk, CrosswalkRow, MatchKind } from './types.js';

export const SKOS_MATCHES: Readonly<Record<Exclude<MatchKind, 'none'>, string>> = {
  exact: 'skos:exactMatch',
  close: 'skos:closeMatch',
  broader: 'skos:broadMatch',
  narrower: 'skos:narrowMatch',
};

export const CROSSWALK_TERMS = {
  'cl:fromFormat': 'The format that a row of a crosswalk starts from.',
  'cl:toFormat': 'The format that a row of a crosswalk leads to.',
  'cl:hubPath': 'The chain of hub properties that a row goes through.',
  'cl:hubProperty': 'Each property of that chain.',
  'cl:hubQualifier': 'Each role, type or scheme of identifier that the chain asks for.',
  'cl:targetPath': "The field that a row leads to, in the target's own words.",
  'cl:match': "Whether a row's match is exact, close, broader, narrower or none.",
  'cl:transformation': 'What is done to the value of a row on its way.',
  'cl:condition': 'What must be so for a row to hold.',
};

/** A row of a table, or either half of one. */
export type RowParts = Pick<CrosswalkRow, 'hub'> & Partial<CrosswalkRow> & { readonly from?: string };

export const crosswalkIri = (from: string, to: readonly string[]): string =>
  `urn:crosslift:crosswalk:${encodeURIComponent(from)}:${to.join('+')}`;

function hubStatements(hub: string): [string, Term][] {
  const chain = hub.replace(/^record\//, '');
  const links = parseChain(hubShape(chain === hub ? 'Dataset' : 'Record'), chain);
  return [
    ['cl:hubPath', literal(hub)],
    ...[...new Set(links.map(({ property }) => property.path))].map((path): [string, Term] => [
      'cl:hubProperty',
      iri(path),
    ]),
    ...links.flatMap(({ marker }): [string, Term][] => (marker ? [['cl:hubQualifier', marker.term]] : [])),
  ];
}

export function rowTriples(rowIri: string, row: RowParts): Triple[] {
  const texts = {
    'cl:fromFormat': row.from,
    'cl:sourcePath': row.source,
    'cl:toFormat': row.to,
    'cl:targetPath': row.target,
    'cl:match': row.match,
    'cl:transformation': row.transformation,
    'cl:condition': row.condition,
  };
  const stated = Object.entries(texts).flatMap(([name, text]): [string, Term][] =>
    text ? [[name, literal(text)]] : [],
  );
  const subject = iri(rowIri);
  return [
    { subject, predicate: RDF_TYPE, object: iri(expand('cl:CrosswalkRow')) },
    ...[...stated, ...hubStatements(row.hub)].map(([name, object]) => ({ subject, predicate: expand(name), object })),
  ];
}

export function crosswalkTriples({ from, to, rows }: Crosswalk): Triple[] {
  return to.flatMap((target) =>
    rows
      .filter((row) => row.to === target)
      .flatMap((row, index) => rowTriples(`${crosswalkIri(from, [target])}#row-${index + 1}`, { ...row, from })),
  );
}

export function asTurtle(table: Crosswalk): string {
  const writer = rdfWriter('turtle');
  const body = writer.record(describeAll(crosswalkTriples(table)), crosswalkIri(table.from, table.to));
  return writer.head(body) + body + writer.tail;
}
