import { convertOne } from './convert.js';

/** Elements from an object. A key may be a path, an array repeats its last step, and a text is written as it is. */
export function xml(content) {
  if (typeof content !== 'object') return String(content);
  return Object.entries(content)
    .map(([path, values]) => {
      const [name, ...below] = path.split('/');
      const members = below.length > 0 ? [{ [below.join('/')]: values }] : [values].flat();
      return members.map((member) => `<${name}>${xml(member)}</${name}>`).join('');
    })
    .join('');
}

/** A small record. `citeinfo` and `idinfo` add to those parts, and every other key is a section. */
export const csdgm = ({ citeinfo, idinfo, ...sections } = {}) =>
  xml({ metadata: { idinfo: { 'citation/citeinfo': { title: 'Reeds', ...citeinfo }, ...idinfo }, ...sections } });

/** A record in the hub's own terms, for what no one format can say. */
export const hubRecord = (turtle) =>
  [
    '@prefix cl: <urn:crosslift:ns#> . @prefix dcat: <http://www.w3.org/ns/dcat#> . @prefix dct: <http://purl.org/dc/terms/> .',
    '@prefix adms: <http://www.w3.org/ns/adms#> . @prefix dqv: <http://www.w3.org/ns/dqv#> . @prefix foaf: <http://xmlns.com/foaf/0.1/> .',
    '@prefix prov: <http://www.w3.org/ns/prov#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .',
    '@prefix schema: <https://schema.org/> . @prefix vcard: <http://www.w3.org/2006/vcard/ns#> .',
    `<urn:x> a dcat:Dataset ; foaf:isPrimaryTopicOf [ a dcat:CatalogRecord ; cl:sourceFormat "dcat" ] ; dct:title "Reeds" ; ${turtle} .`,
  ].join('\n');

export const REQUIRED = { bbox: '1,2,3,4', modified: '2020-01-01' };

export const written = (source, set = REQUIRED) => convertOne(source, 'fgdc', { set });
export const writtenFromHub = (turtle, set = REQUIRED) =>
  convertOne(hubRecord(turtle), 'fgdc', { set, from: 'turtle' });
