import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { hubOf } from '../support/convert.js';

/** Each gives the values of one core field. Those with an order are joined with their position. */
const CORE_FIELDS = {
  doi: '?dataset adms:identifier [ schema:position 1 ; schema:sameAs ?value ]',
  title: '?dataset dct:title ?value',
  description: '?dataset dct:description ?value',
  creators: `?dataset dct:creator ?creator . ?creator schema:position ?position ; foaf:name ?name
    OPTIONAL { ?creator schema:givenName ?given ; schema:familyName ?family }
    BIND(CONCAT(STR(?position), " ", COALESCE(CONCAT(?given, " ", ?family), ?name)) AS ?value)`,
  orcids: '?dataset dct:creator/adms:identifier [ cl:scheme "ORCID" ; schema:sameAs ?value ]',
  publisher: '?dataset dct:publisher/foaf:name ?value',
  year: '?dataset cl:publicationYear ?value',
  type: '?dataset dct:type ?value',
  version: '?dataset dcat:version ?value',
  boxes: '?dataset dct:spatial/dcat:bbox ?value',
  funders: '?dataset schema:funding/schema:funder/foaf:name ?value',
};

/** What DataCite's JSON for a DOI leaves out, though its XML has it. The JSON must then lift to nothing there. */
const ABSENT_FROM_JSON = new Set([
  'caltechdata.xml version',
  'gtex.xml version',
  'knmi.xml orcids',
  'knmi.xml version',
  'neotoma.xml boxes',
  'zenodo.xml version',
]);

// DataCite turns "Given Family" into "Family, Given" for its JSON, and changes capitals as it does.
const sameName = (name) =>
  name
    .toLowerCase()
    .split(/[\s,]+/)
    .sort()
    .join(' ');
const sameText = (text) => text.replace(/\s+/g, ' ');

/** The XML and the JSON of one DOI must lift to the same core fields. */
export async function measurePairs(folder) {
  const names = readdirSync(folder).filter(
    (name) => name.endsWith('.xml') && existsSync(join(folder, name.replace(/xml$/, 'json'))),
  );
  const details = [];
  let same = 0;
  for (const name of names) {
    const hubs = [await hubOf(join(folder, name)), await hubOf(join(folder, name.replace(/xml$/, 'json')))];
    const differences = Object.entries(CORE_FIELDS).flatMap(([field, pattern]) => {
      const [xml, json] = hubs.map((hub) =>
        hub
          .where(pattern)
          .map(field === 'creators' ? sameName : sameText)
          .sort()
          .join(' | '),
      );
      return json === (ABSENT_FROM_JSON.has(`${name} ${field}`) ? '' : xml)
        ? []
        : `${name} ${field}: XML has "${xml}", JSON has "${json}"`;
    });
    details.push(...differences);
    if (differences.length === 0) same++;
  }
  return [
    {
      name: `DataCite pairs with the same core fields: ${same} of ${names.length}`,
      passed: names.length > 0 && same === names.length,
      details,
    },
  ];
}
