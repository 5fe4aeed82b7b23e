import { join } from 'node:path';
import { xsdJudge } from '../xsd.js';

export const sources = { eml: { kept: 0.75 } };

export const targets = [
  { to: 'eml', judge: (schemas) => xsdJudge(join(schemas, 'eml/eml.xsd'), join(schemas, 'eml/catalog.xml')) },
];
