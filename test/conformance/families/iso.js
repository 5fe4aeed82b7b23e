import { join } from 'node:path';
import { xsdJudge } from '../xsd.js';

const withEos = (schemas) => xsdJudge(join(schemas, 'iso19139/schema/1.0/ISO19115-2_EOS.xsd'));

/** NASA's schema allows more than ISO's own, so plain ISO 19139 must pass both. */
function iso19139(schemas) {
  const official = xsdJudge(join(schemas, 'iso19139/official/all.xsd'), join(schemas, 'iso19139/official/catalog.xml'));
  return async (documents) => {
    const [first, second] = await Promise.all([official(documents), withEos(schemas)(documents)]);
    return first.map((problem, index) => problem ?? second[index]);
  };
}

export const sources = { iso19139: { kept: 0.85 }, 'iso19115-2': { kept: 0.8 }, 'iso19115-3': { kept: 0.8 } };

export const targets = [
  { to: 'iso19139', judge: iso19139 },
  { to: 'iso19115-2', judge: withEos },
  {
    to: 'iso19115-3',
    judge: (schemas) => xsdJudge(join(schemas, 'iso19115-3/schema.xsd'), join(schemas, 'iso19115-3/catalog.xml')),
  },
];
