import { join } from 'node:path';
import { xsdJudge } from '../xsd.js';

const SCHEMAS = { dif9: 'dif9/dif_v9.9.3.xsd', dif10: 'dif10/dif_v10.2.xsd', echo10: 'echo10/Collection.xsd' };

export const sources = { dif9: { kept: 0.9 }, dif10: { kept: 0.9 }, echo10: { kept: 0.9 } };

export const targets = Object.entries(SCHEMAS).map(([to, schema]) => ({
  to,
  judge: (schemas) => xsdJudge(join(schemas, schema)),
}));
