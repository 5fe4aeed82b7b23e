// A crosswalk as SSSOM/TSV 1.0, with its metadata in the same file.
import { stringify } from 'yaml';
import { PREFIXES } from '../rdf/prefixes.js';
import { SKOS_MATCHES, crosswalkIri } from './turtle.js';
import type { Crosswalk, CrosswalkRow } from './types.js';
import { sentence } from './wording.js';

const COLUMNS = [
  'subject_id',
  'subject_label',
  'predicate_id',
  'object_id',
  'object_label',
  'mapping_justification',
  'subject_source',
  'object_source',
  'comment',
];

/** A CURIE's prefix is an XML name. */
const prefixOf = (format: string): string => `field.${format.replace(/[^\w.-]/g, '_')}`;

const encoded = (text: string): string =>
  encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);

/** A field has no IRI of its own, so it is named by its format and path. */
const fieldId = (format: string, path: string): string =>
  `${prefixOf(format)}:${path.split('/').map(encoded).join('/')}`;

function cellsOf(from: string, { source, hub, to, target, match, transformation, condition }: CrosswalkRow): string[] {
  return [
    fieldId(from, source),
    source,
    SKOS_MATCHES[match === 'none' ? 'exact' : match],
    target === null ? 'sssom:NoTermFound' : fieldId(to, target),
    target ?? '',
    'semapv:MappingChaining',
    `format:${encoded(from)}`,
    `format:${to}`,
    sentence([`through ${hub}`, transformation, condition]) ?? '',
  ];
}

const quoted = (cell: string): string => (/["\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);

export function asSssom({ from, to, rows }: Crosswalk): string {
  const fields = [from, ...to].map((format) => [prefixOf(format), `urn:crosslift:field:${encoded(format)}:`]);
  const metadata = {
    curie_map: {
      ...Object.fromEntries(fields),
      format: 'urn:crosslift:format:',
      semapv: 'https://w3id.org/semapv/vocab/',
      skos: PREFIXES['skos'],
      sssom: 'https://w3id.org/sssom/',
    },
    mapping_set_id: crosswalkIri(from, to),
    mapping_set_title: `${from} to ${to.join(', ')}`,
    mapping_set_description: 'Where Crosslift puts each field of the source, found by converting trial records.',
    // The table may come from the user's own mapping, whose terms are theirs to state.
    license: 'https://w3id.org/sssom/license/unspecified',
    mapping_tool: 'Crosslift',
  };
  const head = stringify(metadata, { lineWidth: 0 }).replace(/^(?=.)/gm, '#');
  const lines = [COLUMNS, ...rows.map((row) => cellsOf(from, row))].map((cells) => `${cells.map(quoted).join('\t')}\n`);
  return head + lines.join('');
}
