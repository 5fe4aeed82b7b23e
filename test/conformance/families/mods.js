import { join } from 'node:path';
import { xsdJudge } from '../xsd.js';

export const sources = { mods: { kept: 0.85 }, pure: {} };

export const targets = [
  { to: 'mods', judge: (schemas) => xsdJudge(join(schemas, 'mods/mods-3-7.xsd'), join(schemas, 'mods/catalog.xml')) },
];
