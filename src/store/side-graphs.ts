import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { nodeIri } from '../hub/triples.js';
import { repairIri } from '../rdf/iri.js';
import { formatTriples } from '../rdf/ntriples.js';
import { expand } from '../rdf/prefixes.js';
import { type Term, type Triple, iri, literal, typed } from '../rdf/terms.js';
import type { Finding } from '../report.js';
import { statusOf } from '../validate/findings.js';
import { withoutControls } from '../values/text.js';
import { OUTCOMES, type Run } from './history.js';

export const FINDINGS_GRAPH = 'urn:crosslift:findings';
export const PROVENANCE_GRAPH = 'urn:crosslift:provenance';

export interface RecordFacts {
  readonly iri: string;
  readonly location: string;
  readonly stored_at: string;
  readonly findings: string;
  /** The IRI of the run that added or last changed it. */
  readonly run?: string | null;
}

export const RECORD_FACTS = `SELECT records.iri, location, stored_at, findings, runs.iri AS run
  FROM records JOIN documents ON documents.id = document LEFT JOIN runs ON runs.id = run`;

/** What PROV has no terms for. */
export const RUN_TERMS = {
  'cl:runKind': 'Whether a run was full, incremental or a relift.',
  'cl:runStatus': 'Whether a run is running, complete, partial or interrupted.',
  ...Object.fromEntries(OUTCOMES.map((name) => [`cl:${name}Count`, `How many records a run reported as ${name}.`])),
  'cl:expectedCount': 'How many records the source said that it would list.',
  'cl:listedCount': 'How many records the source listed.',
};

export const statements = (subject: Term, properties: Record<string, Term | undefined>): Triple[] =>
  Object.entries(properties).flatMap(([name, object]) => (object ? { subject, predicate: expand(name), object } : []));

export const known = (name: string): Term => iri(expand(name));

export function placeTerm(location: string): Term | undefined {
  const address = repairIri(/^\w\w+:/.test(location) ? location : pathToFileURL(resolve('/', location)).href);
  return address === undefined ? undefined : iri(address);
}

/** A run as N-Quads in the provenance graph. */
export function runQuads(run: Run): string {
  const counts = [...OUTCOMES, 'expected', 'listed'] as const;
  const activity = statements(iri(run.iri), {
    'rdf:type': known('prov:Activity'),
    'prov:used': placeTerm(run.source),
    'prov:startedAtTime': typed(run.startedAt, 'dateTime'),
    'prov:endedAtTime': run.endedAt === null ? undefined : typed(run.endedAt, 'dateTime'),
    'cl:runKind': literal(run.kind),
    'cl:runStatus': literal(run.status),
    'rdfs:comment': run.message === null ? undefined : literal(withoutControls(run.message)),
    ...Object.fromEntries(
      counts.map((name) => [`cl:${name}Count`, run[name] === null ? undefined : typed(String(run[name]), 'integer')]),
    ),
  });
  return formatTriples(activity, PROVENANCE_GRAPH);
}

/** What the store knows about a record, as N-Quads in the two graphs that are outside the default one. */
export function sideGraphs({ iri: record, location, stored_at: storedAt, findings: json, run }: RecordFacts): string {
  const findings = JSON.parse(json) as Finding[];
  const report = nodeIri(record, 'validation');
  const results = findings.flatMap(({ severity, path, value, message }, index) => {
    const result = nodeIri(record, `finding-${index + 1}`);
    return [
      ...statements(report, { 'sh:result': result }),
      ...statements(result, {
        'rdf:type': known('sh:ValidationResult'),
        'sh:focusNode': nodeIri(record, 'dataset'),
        'sh:resultSeverity': known(`sh:${severity.charAt(0).toUpperCase()}${severity.slice(1)}`),
        'sh:resultMessage': literal(withoutControls(message)),
        'cl:sourcePath': literal(withoutControls(path)),
        'sh:value': value === null ? undefined : literal(value),
      }),
    ];
  });
  const validation = statements(report, {
    'rdf:type': known('sh:ValidationReport'),
    'prov:used': iri(record),
    'sh:conforms': typed(String(statusOf(findings) === 'valid'), 'boolean'),
  });
  const provenance = statements(iri(record), {
    'prov:wasDerivedFrom': placeTerm(location),
    'prov:wasGeneratedBy': run ? iri(run) : undefined,
    'prov:generatedAtTime': typed(storedAt, 'dateTime'),
  });
  return formatTriples([...validation, ...results], FINDINGS_GRAPH) + formatTriples(provenance, PROVENANCE_GRAPH);
}
