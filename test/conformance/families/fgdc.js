import { join } from 'node:path';
import { mercuryProblem, withoutMercury } from '../../support/mercury.js';
import { xsdJudge } from '../xsd.js';

const csdgm = (schemas) => xsdJudge(join(schemas, 'fgdc/fgdc-std-001-1998.xsd'));

// No official schema has the extension, so the XSD judges the CSDGM part and the documented structure the rest.
const mercury = (schemas) => async (documents) => {
  const problems = await csdgm(schemas)(documents.map(withoutMercury));
  return documents.map((text, index) => problems[index] ?? mercuryProblem(text));
};

export const sources = { fgdc: { kept: 0.85 } };

export const targets = [
  { to: 'fgdc', judge: csdgm },
  { to: 'fgdc-mercury', judge: mercury },
];
