import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';

/** The schemas of a folder refer to each other by file name. Their `uri` and `email` formats are checked too. */
export const podJudge = (name) => (schemas) => {
  const folder = join(schemas, name);
  const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false, validateSchema: false }), ['uri', 'email']);
  for (const file of readdirSync(folder).filter((file) => file.endsWith('.json')))
    ajv.addSchema({ ...JSON.parse(readFileSync(join(folder, file), 'utf8').trim()), id: file });
  const validate = ajv.getSchema('catalog.json');
  return (documents) =>
    documents.map((text) =>
      validate(JSON.parse(text)) ? undefined : `${validate.errors[0].instancePath} ${validate.errors[0].message}`,
    );
};

export const sources = {
  'pod-1.1': { kept: 0.95, recordsAt: 'dataset' },
  'pod-1.0': { kept: 0.95, recordsAt: 'dataset' },
};

export const targets = [
  { to: 'pod-1.1', judge: podJudge('pod-1.1/federal') },
  { to: 'pod-1.1', variant: 'non-federal', judge: podJudge('pod-1.1/non-federal') },
  { to: 'pod-1.0', judge: podJudge('pod-1.0') },
];
