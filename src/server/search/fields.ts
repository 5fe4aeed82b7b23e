// What can be searched. The choice follows the Keyword Search, Parameter Search and Faceted tags of NASA's UMM-C.
import type { HubNode, HubRecord } from '../../hub/node.js';
import { compact } from '../../rdf/prefixes.js';
import type { HeldRecord } from '../../store/holdings.js';
import { statusOf } from '../../validate/findings.js';
import { nodesAt, textsAt } from '../../web/hub-values.js';
import { INSTRUMENTS, PROJECTS, SENSORS, levelsOf, namesAt } from '../../web/record/subjects.js';
import { capitalised, codeLabel, languageName } from '../../web/wording.js';

type Reader = (hub: HubRecord, held: HeldRecord) => string[];

export interface Field {
  /** Its parameter in a search's address. */
  readonly name: string;
  readonly label: string;
  readonly read: Reader;
  readonly isFacet?: boolean;
  /** How to show a value, if not as it is. */
  readonly show?: (value: string) => string;
}

const at =
  (path: string): Reader =>
  ({ dataset }) =>
    textsAt(dataset, path);
const named =
  (path: string): Reader =>
  ({ dataset }) =>
    namesAt(dataset, path);
const under =
  (nodes: string, path: string): Reader =>
  ({ dataset }) =>
    nodesAt(dataset, nodes).flatMap((node) => textsAt(node, path));

const identifiers: Reader = ({ dataset, record }) => [
  ...textsAt(dataset, 'adms:identifier/skos:notation | adms:identifier/schema:sameAs'),
  ...textsAt(record, 'dct:identifier'),
];

const PARTIES = 'dct:publisher | dct:creator | dcat:contactPoint | prov:qualifiedAttribution/prov:agent';
const is = (type: string, agent: HubNode): boolean => compact(agent.value('cl:agentType') ?? '') === type;

const organizations: Reader = ({ dataset }) => [
  ...namesAt(dataset, 'dct:publisher'),
  ...nodesAt(dataset, PARTIES)
    .filter((agent) => is('foaf:Organization', agent))
    .flatMap((agent) => textsAt(agent, 'foaf:name | cl:shortName')),
];

/** Each level of a GCMD keyword counts, so that a topic finds all the terms below it. */
const scienceKeywords: Reader = ({ dataset }) =>
  dataset.childrenOf('dct:subject').flatMap((concept) => {
    const label = concept.value('skos:prefLabel') ?? '';
    const isScience =
      concept.value('cl:gcmdList') === 'sciencekeywords' || /^earth science( services)?\s*>/i.test(label);
    return isScience ? levelsOf(label.toUpperCase()).filter((level) => level !== 'EARTH SCIENCE') : [];
  });

const places: Reader = ({ dataset }) => [
  ...textsAt(dataset, 'dct:spatial/skos:prefLabel'),
  ...dataset
    .childrenOf('dct:subject')
    .filter((concept) => concept.value('cl:keywordType') === 'place')
    .flatMap((concept) => textsAt(concept, 'skos:prefLabel').flatMap(levelsOf)),
];

const FIRST_DECADE = 1900;

const decades: Reader = ({ dataset }) =>
  dataset.childrenOf('dct:temporal').flatMap((period) => {
    const [start, end] = ['dcat:startDate', 'dcat:endDate'].map((name) => parseInt(period.value(name) ?? '')) as [
      number,
      number,
    ];
    const first = Number.isNaN(start) ? end : start;
    const last = Math.min(Number.isNaN(end) ? Math.max(first, new Date().getUTCFullYear()) : end, 2100);
    const found = first < FIRST_DECADE ? [`Before ${FIRST_DECADE}`] : [];
    for (let decade = Math.max(first - (first % 10), FIRST_DECADE); decade <= last; decade += 10)
      found.push(`${decade}s`);
    return found;
  });

const ATTRIBUTES = 'schema:additionalProperty | schema:variableMeasured';

/** The fields that take an exact value, in any case. The facets are shown in this order. */
export const FIELDS: readonly Field[] = [
  {
    name: 'science-keyword',
    label: 'Science keyword',
    isFacet: true,
    read: scienceKeywords,
    show: (value) => capitalised(value.toLowerCase()),
  },
  { name: 'keyword', label: 'Keyword', isFacet: true, read: named('dct:subject | dcat:theme') },
  { name: 'organization', label: 'Organisation', isFacet: true, read: organizations },
  { name: 'platform', label: 'Platform', isFacet: true, read: named('cl:platform') },
  { name: 'instrument', label: 'Instrument', isFacet: true, read: named(INSTRUMENTS) },
  { name: 'sensor', label: 'Sensor', isFacet: true, read: named(SENSORS) },
  { name: 'project', label: 'Project', isFacet: true, read: named(PROJECTS) },
  { name: 'decade', label: 'Decade covered', isFacet: true, read: decades },
  { name: 'tiling', label: 'Tiling system', isFacet: true, read: at('cl:tilingSystem/schema:name') },
  {
    name: 'progress',
    label: 'Progress',
    isFacet: true,
    read: ({ dataset }) => textsAt(dataset, 'adms:status').map(codeLabel),
  },
  {
    name: 'language',
    label: 'Language',
    isFacet: true,
    read: ({ dataset }) => textsAt(dataset, 'schema:inLanguage').map((tag) => tag.replace(/-.*/, '')),
    show: languageName,
  },
  {
    name: 'standard',
    label: 'Metadata standard',
    isFacet: true,
    read: ({ record }) => textsAt(record, 'dct:conformsTo/dct:title'),
  },
  { name: 'source', label: 'Source', isFacet: true, read: (_, { source }) => [source] },
  { name: 'format', label: 'Format', isFacet: true, read: (_, { format }) => [format] },
  {
    name: 'validity',
    label: 'Validity',
    isFacet: true,
    read: (_, { findings }) => [statusOf(findings)],
    show: capitalised,
  },
  { name: 'id', label: 'Identifier', read: identifiers },
  { name: 'title', label: 'Title', read: at('dct:title') },
  { name: 'version', label: 'Version', read: at('dcat:version') },
  { name: 'level', label: 'Processing level', read: at('cl:processingLevel/skos:notation') },
  { name: 'data-type', label: 'Collection data type', read: at('cl:collectionDataType') },
  { name: 'attribute', label: 'Attribute or variable', read: named(ATTRIBUTES) },
  { name: 'place', label: 'Place', read: places },
  {
    name: 'finding',
    label: 'Finding',
    read: (_, { findings }) => findings.map(({ severity, message }) => `${severity}: ${message}`),
  },
];

/** The texts whose words are searched, and how much a word of each counts. */
export const WORD_SOURCES: readonly (readonly [weight: number, read: Reader])[] = [
  [8, at('dct:title | datacite:hasTitle/rdf:value')],
  [6, identifiers],
  [3, at('dct:subject/skos:prefLabel | dcat:theme/skos:prefLabel | dct:spatial/skos:prefLabel')],
  [3, under(`cl:platform | ${INSTRUMENTS} | ${SENSORS} | ${PROJECTS}`, 'cl:shortName | schema:name')],
  [2, under(PARTIES, 'foaf:name | cl:shortName | schema:contactPoint/foaf:name')],
  [1, at('dct:description | datacite:hasDescription/rdf:value')],
  [1, at('dcat:version | cl:processingLevel/skos:notation | cl:collectionDataType | cl:productFlag')],
  [
    1,
    under(
      'dcat:qualifiedRelation/dct:relation',
      'dct:title | dct:creator/foaf:name | dct:bibliographicCitation | cl:citationDetails | adms:identifier/skos:notation',
    ),
  ],
  [1, under(ATTRIBUTES, 'schema:name | schema:value')],
  [1, under('schema:additionalProperty', 'schema:description')],
  [1, under('dct:temporal', 'dcat:startDate | dcat:endDate | rdfs:label | cl:chronostratigraphicUnit/skos:prefLabel')],
];
