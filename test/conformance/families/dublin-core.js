import { join } from 'node:path';
import { xsdJudge } from '../xsd.js';

export const sources = { 'oai-dc': { kept: 0.95 } };

export const targets = [
  {
    to: 'oai-dc',
    judge: (schemas) => xsdJudge(join(schemas, 'oai-pmh/oai_dc.xsd'), join(schemas, 'oai-pmh/catalog.xml')),
  },
];
