import { join } from 'node:path';
import { xsdJudge } from '../xsd.js';

const judge = (schemas) =>
  xsdJudge(join(schemas, 'crossref/5.3.1/crossref5.3.1.xsd'), join(schemas, 'crossref/catalog.xml'));

export const sources = { crossref: {} };

export const targets = [
  { to: 'crossref', judge },
  { to: 'crossref', variant: 'component', set: { 'parent-doi': '10.5072/example-collection' }, judge },
];
