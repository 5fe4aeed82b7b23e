// Small ISO 19115 records, and a way to look into written ones. The reader takes names in any namespace.
import { compilePath } from '../../dist/lift/path.js';
import { Scope } from '../../dist/lift/scope.js';
import { XmlReader } from '../../dist/syntax/xml-reader.js';

/** Elements nested along a path: `at('a/b', 'c')` is `<a><b>c</b></a>`. */
export const at = (path, ...content) =>
  path.split('/').reduceRight((inner, name) => `<${name}>${inner}</${name}>`, content.join(''));
export const text = (path, value) => at(`${path}/CharacterString`, value);
export const code = (path, value) => at(path, `<Code codeList="list" codeListValue="${value}"/>`);
export const anchor = (path, href, value = '') => at(path, `<Anchor xlink:href="${href}">${value}</Anchor>`);
export const date = (value, type) => at('date/CI_Date', at('date/Date', value), code('dateType', type));
export const party = (path, role, ...content) => at(`${path}/CI_ResponsibleParty`, ...content, code('role', role));
export const link = (path, url, ...content) => at(`${path}/CI_OnlineResource`, at('linkage/URL', url), ...content);
export const box = (west, east, south, north, more = '') =>
  at(
    'geographicElement/EX_GeographicBoundingBox',
    more,
    at('westBoundLongitude/Decimal', west),
    at('eastBoundLongitude/Decimal', east),
    at('southBoundLatitude/Decimal', south),
    at('northBoundLatitude/Decimal', north),
  );

const NAMESPACES = {
  iso19139: ['MD_Metadata', 'http://www.isotc211.org/2005/gmd'],
  'iso19115-2': ['MI_Metadata', 'http://www.isotc211.org/2005/gmi'],
  'iso19115-3': ['MD_Metadata', 'http://standards.iso.org/iso/19115/-3/mdb/2.0'],
};

export function record(parts = {}) {
  const { format = 'iso19139', root = '', title = text('title', 'Tides'), citation = '', about = '' } = parts;
  const { kind = 'MD_DataIdentification', element = NAMESPACES[format][0], namespace = NAMESPACES[format][1] } = parts;
  const identification = at(`identificationInfo/${kind}`, at('citation/CI_Citation', title, citation), about);
  return `<${element} xmlns="${namespace}" xmlns:xlink="http://www.w3.org/1999/xlink">${identification}${root}</${element}>`;
}

/** The texts at a path of a written document, in its order. */
export function textsAt(xml, path) {
  const reader = new XmlReader();
  reader.readAll(xml);
  return compilePath(path)(reader.root, new Scope(reader.root)).map(({ node }) => node.text);
}
