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

const FINDINGS_GRAPH = 'urn:crosslift:findings';
const PROVENANCE_GRAPH = 'urn:crosslift:provenance';

export interface RecordFacts {
  readonly iri: string;
  readonly location: string;
  readonly stored_at: string;
  readonly findings: string;
}

const statements = (subject: Term, properties: Record<string, Term | undefined>): Triple[] =>
  Object.entries(properties).flatMap(([name, object]) => (object ? { subject, predicate: expand(name), object } : []));

const known = (name: string): Term => iri(expand(name));

/** What the store knows about a record, as N-Quads in the two graphs that are outside the default one. */
export function sideGraphs({ iri: record, location, stored_at: storedAt, findings: json }: RecordFacts): string {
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
  const source = repairIri(/^\w\w+:/.test(location) ? location : pathToFileURL(resolve('/', location)).href);
  const provenance = statements(iri(record), {
    'prov:wasDerivedFrom': source === undefined ? undefined : iri(source),
    'prov:generatedAtTime': typed(storedAt, 'dateTime'),
  });
  return formatTriples([...validation, ...results], FINDINGS_GRAPH) + formatTriples(provenance, PROVENANCE_GRAPH);
}
