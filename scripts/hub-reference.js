import { listAssets } from '../dist/assets.js';
import { CROSSWALK_TERMS } from '../dist/crosswalk/turtle.js';
import { closeMatchesOf, membersOf, spellingsOf } from '../dist/hub/codes.js';
import { hubShapes } from '../dist/hub/model.js';
import { RUN_TERMS } from '../dist/store/side-graphs.js';
import { PREFIXES, compact, expand, splitIri } from '../dist/rdf/prefixes.js';
import { readTurtleAssets } from '../dist/shapes/turtle-assets.js';

const nameOf = (shape) => splitIri(shape.term.value).local;
const linkTo = (name, anchor = name) => `[${name}](#${anchor.toLowerCase()})`;
const code = (text) => `\`${text}\``;
const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
const table = (header, rows) => [row(header), row(header.map(() => '---')), ...rows.map(row)].join('\n');

function nodeShapes() {
  const first = ['Record', 'Dataset', 'Work'];
  const rank = (shape) => (first.includes(nameOf(shape)) ? first.indexOf(nameOf(shape)) : first.length);
  const shapes = new Set(hubShapes().having('sh:property'));
  return [...shapes]
    .filter(({ term }) => term.kind === 'iri')
    .sort((a, b) => rank(a) - rank(b) || nameOf(a).localeCompare(nameOf(b), 'en'));
}

function valueOf(property) {
  const list = property.get('cl:codeList');
  if (list) return linkTo('code', `${splitIri(list).local}-codes`);
  const [shape] = property.linked('sh:node');
  return shape?.isNode ? linkTo(nameOf(shape)) : (property.get('sh:name') ?? '');
}

function shapeSection(shape) {
  const parents = shape.linked('sh:node').map((parent) => linkTo(nameOf(parent)));
  const classes = shape.terms('sh:class').map(({ value }) => code(compact(value)));
  const rows = shape
    .linked('sh:property')
    .map((property) => [
      code(property.name),
      valueOf(property),
      property.get('cl:shortcutFor')
        ? 'shortcut'
        : property.uniqueLang
          ? '1 a language'
          : property.maxCount === 1
            ? '1'
            : 'any',
      property.own('sh:description') ?? '',
    ]);
  const about = [
    shape.own('sh:description'),
    classes.length > 0 && `Its class is ${classes.join(' and ')}.`,
    parents.length > 0 && `It also has the properties of ${parents.join(' and ')}.`,
  ];
  return `### ${nameOf(shape)}\n\n${about.filter(Boolean).join(' ')}\n\n${table(['Property', 'Value', 'How many', 'Meaning'], rows)}`;
}

function codeLists() {
  const triples = readTurtleAssets(listAssets('vocabularies/codes', '.ttl'));
  return [
    ...new Set(
      triples.filter(({ predicate }) => predicate === expand('skos:member')).map(({ subject }) => subject.value),
    ),
  ].sort();
}

function listSection(list) {
  const entries = membersOf(list).map((member) => {
    const remarks = [
      spellingsOf(member).slice(1).join(', '),
      closeMatchesOf(member)
        .map((other) => `near ${splitIri(other).local}`)
        .join(', '),
    ].filter(Boolean);
    return code(compact(member)) + (remarks.length > 0 ? ` (${remarks.join('; ')})` : '');
  });
  return `### ${splitIri(list).local} codes\n\n${entries.join(', ')}`;
}

function reference() {
  return `${[
    '# Hub terms',
    'Every term of [the hub](hub.md). `npm run generate` writes this page from `shapes/hub/` and `vocabularies/`.',
    '## Nodes',
    ...nodeShapes().map(shapeSection),
    '## Code lists',
    'After a code stand its other spellings, and the near codes that a target gets when it lacks this one.',
    ...codeLists().map(listSection),
    '## Prefixes',
    table(
      ['Prefix', 'Namespace'],
      Object.entries(PREFIXES).map(([prefix, namespace]) => [code(prefix), code(namespace)]),
    ),
  ].join('\n\n')}\n`;
}

function vocabulary() {
  const terms = new Map([
    [
      'cl:sourcePath',
      {
        type: 'rdf:Property',
        meanings: new Set(["The field that a finding or a row of a crosswalk is about, in the source's own words."]),
      },
    ],
    ['cl:CrosswalkRow', { type: 'rdfs:Class', meanings: new Set(['One row of a crosswalk table.']) }],
    ['cl:points', { type: 'rdf:Property', meanings: new Set(['The most that a metric of completeness gives.']) }],
    ['cl:concept', { type: 'rdf:Property', meanings: new Set(["The loaded concept that a record's keyword names."]) }],
    ...Object.entries({ ...RUN_TERMS, ...CROSSWALK_TERMS }).map(([name, meaning]) => [
      name,
      { type: 'rdf:Property', meanings: new Set([meaning]) },
    ]),
  ]);
  const define = (name, type, meaning) => {
    if (!name.startsWith('cl:')) return;
    if (!terms.has(name)) terms.set(name, { type, meanings: new Set() });
    terms.get(name).meanings.add(meaning);
  };
  for (const shape of nodeShapes()) {
    for (const { value } of shape.terms('sh:class')) define(compact(value), 'rdfs:Class', shape.own('sh:description'));
    for (const property of shape.linked('sh:property'))
      define(property.name, 'rdf:Property', `${nameOf(shape)}: ${property.own('sh:description')}`);
  }
  const prefixes = ['cl', 'rdf', 'rdfs'].map((prefix) => `@prefix ${prefix}: <${PREFIXES[prefix]}> .`);
  const definitions = [...terms]
    .sort(([a], [b]) => a.localeCompare(b, 'en'))
    .map(
      ([name, { type, meanings }]) =>
        `${name} a ${type} ;\n  rdfs:comment ${[...meanings].map((meaning) => JSON.stringify(meaning)).join(' ,\n    ')} .`,
    );
  const head =
    "# Crosslift's own terms, for what no standard vocabulary has. `npm run generate` writes this file from shapes/hub/.";
  return `${[[head, ...prefixes].join('\n'), ...definitions].join('\n\n')}\n`;
}

export function generatedFiles() {
  return { 'docs/hub-terms.md': reference(), 'vocabularies/crosslift.ttl': vocabulary() };
}
