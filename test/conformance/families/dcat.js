import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import addFormats from 'ajv-formats';
import Ajv2020 from 'ajv/dist/2020.js';
import { shaclJudge } from '../shacl.js';

const dcatAp = (schemas) => shaclJudge(join(schemas, 'dcat-ap/core/shapes.ttl'));

function dcatUs(schemas) {
  const folder = join(schemas, 'dcat-us-3/jsonschema');
  const ajv = addFormats(new Ajv2020({ strict: false, unicodeRegExp: false }));
  // Ajv has no format for an IRI, which is a URI once what is not ASCII is escaped.
  const isUri = ajv.compile({ type: 'string', format: 'uri' });
  ajv.addFormat('iri', (text) => isUri(text.replace(/\P{ASCII}/gu, encodeURIComponent)));
  for (const file of readdirSync(folder)) ajv.addSchema(JSON.parse(readFileSync(join(folder, file), 'utf8')));
  const validate = ajv.getSchema('https://resources.data.gov/dcat-us/3.0.0/definitions/catalog');
  return (documents) =>
    documents.map((text) =>
      validate(JSON.parse(text))
        ? undefined
        : ajv.errorsText(validate.errors.filter(({ keyword }) => keyword !== 'type')) || 'a wrong type',
    );
}

export const sources = { dcat: {} };

export const targets = [
  { to: 'dcat', judge: dcatAp },
  { to: 'dcat-us-3', judge: dcatUs },
];
