// Completeness in the Data Quality Vocabulary.
import { digest, nodeIri } from '../hub/triples.js';
import { expand } from '../rdf/prefixes.js';
import { type Term, type Triple, iri, literal, typed } from '../rdf/terms.js';
import { known, placeTerm, statements } from '../store/side-graphs.js';
import { withoutControls } from '../values/text.js';
import type { RecordCompleteness } from './completeness.js';
import { NAMESPACE, STANDARDS, criteria, criterionShapes, standardLabel } from './criteria.js';
import { type SourceCompleteness, rounded, scoresOf } from './scores.js';

const DESCRIPTIVE = ['rdf:type', 'skos:prefLabel', 'dqv:inCategory'].map(expand);

const metric = (name: string, label: string, points: number, more: Record<string, Term>): Triple[] =>
  statements(iri(NAMESPACE + name), {
    'rdf:type': known('dqv:Metric'),
    'skos:notation': literal(name),
    'skos:prefLabel': literal(label),
    'dqv:expectedDataType': known('xsd:decimal'),
    'cl:points': typed(String(points), 'integer'),
    ...more,
  });

/** The metrics, with their dimensions and categories. */
export function metricTriples(): Triple[] {
  const metrics = new Set(criteria().map(({ name }) => NAMESPACE + name));
  const most = scoresOf(criteria().map(() => 1));
  return [
    ...criterionShapes().triples.filter(
      ({ subject, predicate }) =>
        subject.kind === 'iri' && !metrics.has(subject.value) && DESCRIPTIVE.includes(predicate),
    ),
    ...STANDARDS.flatMap((name) => metric(name, `${standardLabel(name)} score`, most[name].outOf, {})),
    ...criteria().flatMap(({ name, label, points, dimension, advice }) =>
      metric(name, label, points, { 'dqv:inDimension': dimension.term, 'sh:message': literal(advice) }),
    ),
  ];
}

const sourceTerm = (source: string): Term => placeTerm(source) ?? iri(`urn:crosslift:source:${digest(source)}`);

function measurements(subject: Term, stem: string, values: readonly (readonly [string, number])[]): Triple[] {
  return values.flatMap(([name, value]) => {
    const measurement = iri(`${stem}#${name.replace('/', '-')}`);
    return [
      ...statements(subject, { 'dqv:hasQualityMeasurement': measurement }),
      ...statements(measurement, {
        'rdf:type': known('dqv:QualityMeasurement'),
        'dqv:computedOn': subject,
        'dqv:isMeasurementOf': iri(NAMESPACE + name),
        'dqv:value': typed(String(rounded(value)), 'decimal'),
      }),
    ];
  });
}

/** The IRI that a result's measurements start with. */
export const stemOf = (result: RecordCompleteness | SourceCompleteness): string =>
  result.kind === 'record' ? result.iri : `urn:crosslift:source:${digest(result.source)}`;

export function resultTriples(result: RecordCompleteness | SourceCompleteness): Triple[] {
  const source = sourceTerm(result.source);
  const shares = new Map(
    result.kind === 'record'
      ? result.gaps.map(({ criterion }) => [criterion, 0])
      : result.gaps.map(({ criterion, records }) => [criterion, 1 - records / result.records]),
  );
  const values = [
    ...STANDARDS.map((name) => [name, result.scores[name].points] as const),
    ...criteria().map(({ name }) => [name, shares.get(name) ?? 1] as const),
  ];
  if (result.kind === 'source')
    return [
      ...statements(source, { 'rdf:type': known('dcat:Catalog') }),
      ...measurements(source, stemOf(result), values),
    ];
  const dataset = nodeIri(result.iri, 'dataset');
  return [
    ...statements(source, { 'dcat:dataset': dataset }),
    ...statements(dataset, {
      'rdf:type': known('dcat:Dataset'),
      'dct:identifier': literal(withoutControls(result.id)),
    }),
    ...measurements(dataset, stemOf(result), values),
  ];
}
