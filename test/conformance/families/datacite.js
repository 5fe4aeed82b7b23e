import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import addFormats from 'ajv-formats';
import Ajv2019 from 'ajv/dist/2019.js';
import { xsdJudge } from '../xsd.js';

const dataciteXml = (kernel) => (schemas) =>
  xsdJudge(join(schemas, `datacite/kernel-${kernel}/metadata.xsd`), join(schemas, 'datacite/catalog.xml'));

function dataciteJson(schemas) {
  const schema = JSON.parse(readFileSync(join(schemas, 'datacite-json/invenio-datacite-4.5.schema.json'), 'utf8'));
  delete schema.id;
  // Ajv forgets which properties it has seen after an `if` that holds and has no `then`. Negated twice, the rule means the same.
  for (const { items } of [schema.properties.relatedIdentifiers, schema.properties.relatedItems]) {
    items.not = { not: { if: items.if, else: items.else } };
    delete items.if;
    delete items.else;
  }
  const validate = addFormats(new Ajv2019({ strict: false, logger: false }), ['uri']).compile(schema);
  return (documents) =>
    documents.map((text) =>
      validate(JSON.parse(text)) ? undefined : `${validate.errors[0].instancePath} ${validate.errors[0].message}`,
    );
}

export const sources = { 'datacite-xml': { kept: 0.95 }, 'datacite-json': {} };

export const targets = [
  { to: 'datacite-xml', judge: dataciteXml('4.7') },
  { to: 'datacite-xml', variant: '4.1', judge: dataciteXml('4.1') },
  { to: 'datacite-json', judge: dataciteJson },
];
