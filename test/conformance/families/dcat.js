import { join } from 'node:path';
import { shaclJudge } from '../shacl.js';

const dcatAp = (schemas) => shaclJudge(join(schemas, 'dcat-ap/core/shapes.ttl'));

export const sources = { dcat: {} };

export const targets = [{ to: 'dcat', judge: dcatAp }];
