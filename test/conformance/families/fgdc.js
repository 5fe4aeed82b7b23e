import { join } from 'node:path';
import { xsdJudge } from '../xsd.js';

const csdgm = (schemas) => xsdJudge(join(schemas, 'fgdc/fgdc-std-001-1998.xsd'));

export const sources = { fgdc: { kept: 0.85 } };

export const targets = [{ to: 'fgdc', judge: csdgm }];
