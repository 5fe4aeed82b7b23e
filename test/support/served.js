// A small fictional store for the tests of the server, with a hostile, a restricted and a partly private record.
import { join } from 'node:path';
import { openStore, serve } from '../../dist/index.js';
import { folderWith } from './files.js';

export const SECRETS = /hushhush|rowan\.at\.home/i;
export const HOSTILE = '</script><script>alert(1)</script><img src=x onerror=alert(1)>"\'<!--';

/** A record in the hub's own Turtle, which is stored exactly as it is written. */
export function hubRecord(name, dataset, record = '') {
  const prefixes = {
    access: 'http://publications.europa.eu/resource/authority/access-right/',
    cl: 'urn:crosslift:ns#',
    datacite: 'http://purl.org/spar/datacite/',
    dcat: 'http://www.w3.org/ns/dcat#',
    dct: 'http://purl.org/dc/terms/',
    foaf: 'http://xmlns.com/foaf/0.1/',
    rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
    schema: 'https://schema.org/',
    skos: 'http://www.w3.org/2004/02/skos/core#',
    sosa: 'http://www.w3.org/ns/sosa/',
    ssn: 'http://www.w3.org/ns/ssn/',
    xsd: 'http://www.w3.org/2001/XMLSchema#',
  };
  return `${Object.entries(prefixes)
    .map(([prefix, namespace]) => `@prefix ${prefix}: <${namespace}> .`)
    .join('\n')}
<urn:test:${name}#dataset> a dcat:Dataset ; foaf:isPrimaryTopicOf <urn:test:${name}> ; ${dataset} .
<urn:test:${name}> a dcat:CatalogRecord ; cl:sourceFormat "turtle" ; dct:identifier "${name}" ; ${record} .\n`;
}

export const RESTRICTED = 'dct:accessRights access:RESTRICTED';

const box = (west, south, east, north) =>
  `dct:spatial [ ${Object.entries({ west, south, east, north })
    .map(([edge, value]) => `cl:${edge} ${value.toFixed(1)}`)
    .join(' ; ')} ]`;

export const RECORDS = {
  'ice.ttl': hubRecord(
    'ice',
    `dct:title "Bering sea ice" ; dct:issued "2021"^^xsd:gYear ; ${box(170, 55, -160, 70)} ;
    dct:description "Daily **thickness** of ice near the glaciers, from a [radiometer](https://example.org/radiometer)." ;
    datacite:hasDescription [ dct:type <urn:crosslift:ns#textType/credit> ; rdf:value "Thanks to **all**." ] ;
    dct:temporal [ dcat:startDate "1995-06-15"^^xsd:date ; dcat:endDate "2004"^^xsd:gYear ] ;
    dct:subject [ skos:prefLabel "EARTH SCIENCE > CRYOSPHERE > SEA ICE" ] , [ skos:prefLabel "Polar" ] ;
    cl:tilingSystem [ schema:name "Hex tiles" ] ; cl:project [ cl:shortName "FLOE" ] ; schema:inLanguage "en-GB" ;
    cl:platform [ cl:shortName "TERN-1" ; schema:name "Tern Orbiter" ;
      sosa:hosts [ cl:shortName "RAD" ; ssn:hasSubSystem [ cl:shortName "RAD-B" ] ] ] ;
    dcat:distribution [ dct:title "Grids" ; dcat:downloadURL <https://example.org/grids.nc> ; dcat:byteSize 2500000 ]`,
  ),
  'glacier.ttl': hubRecord(
    'glacier',
    `dct:title "Glacier mass at Mýrfell" ; dct:issued "2019"^^xsd:gYear ; ${box(-20, 63, -18, 64)} ;
    dct:description "The yearly balance of a small ice cap, measured with stakes and pits." ;
    dct:temporal [ dcat:startDate "2015"^^xsd:gYear ] ; dct:subject [ skos:prefLabel "polar" ] ;
    dct:creator [ foaf:name "Ash, Rowan" ; cl:privateEmail <mailto:rowan.at.home@example.org> ]`,
  ),
  'hostile.ttl': hubRecord(
    'hostile',
    `dct:title ${JSON.stringify(`Trap ${HOSTILE}`)} ; dct:subject [ skos:prefLabel ${JSON.stringify(HOSTILE)} ] ;
    dct:description ${JSON.stringify(`${HOSTILE}\n\n[a](javascript:alert(1)) ![b](https://example.org/b.png)\n\n# Heading`)} ;
    dct:creator [ foaf:name ${JSON.stringify(HOSTILE)} ; schema:url <javascript:alert(1)> ] ;
    dcat:landingPage <javascript:alert(1)> ; dcat:distribution [ dcat:downloadURL <data:text/html,x> ]`,
  ),
  'bare.ttl': hubRecord(
    'bare',
    'dct:title "Backwards" ; dct:temporal [ dcat:startDate "1850"^^xsd:gYear ; dcat:endDate "1840"^^xsd:gYear ]',
  ),
  'secret.ttl': hubRecord(
    'hushhush',
    'dct:title "Hushhush nests" ; dct:subject [ skos:prefLabel "hushhush" ]',
    RESTRICTED,
  ),
};

export async function harvest(directory, inputs, options) {
  const store = await openStore(directory);
  const results = [];
  for await (const result of store.harvest(inputs, options)) results.push(result);
  await store.close();
  return results;
}

/** A new store of the files. `paths` has the path of each record's page, by its identifier. */
export async function storeOf(files = RECORDS) {
  const folder = folderWith(Object.fromEntries(Object.entries(files).map(([name, text]) => [`records/${name}`, text])));
  const [records, store] = [join(folder, 'records'), join(folder, 'store')];
  const results = await harvest(store, records);
  return {
    folder,
    records,
    store,
    paths: Object.fromEntries(results.map(({ id, iri }) => [id, `records/${iri.split(':').at(-1)}`])),
  };
}

export async function served(files, options = {}) {
  const made = await storeOf(files);
  const server = await serve({ store: made.store, port: 0, ...options });
  await server.indexed();
  const get = (path, accept = '*/*', init = {}) =>
    fetch(server.url + path, { ...init, headers: { accept, ...init.headers } });
  return { ...made, ...server, get, text: async (...request) => (await get(...request)).text() };
}

let shared;
after(async () => (await shared)?.close());

/** One server for all the tests that change nothing. */
export const sharedServer = () => (shared ??= served(RECORDS));
