import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { parse } from 'csv-parse/sync';

function ummJudge(schemas) {
  // The common definitions name draft 4, and use nothing that draft 7 changed.
  const read = (name) => ({ ...JSON.parse(readFileSync(join(schemas, 'umm-c', name), 'utf8')), $schema: undefined });
  // The schema's patterns escape characters that a Unicode expression may not.
  const ajv = addFormats(new Ajv({ strict: false, logger: false, unicodeRegExp: false }));
  const validate = ajv
    .addSchema(read('umm-cmn-json-schema.json'), 'umm-cmn-json-schema.json')
    .compile(read('umm-c-json-schema.json'));
  return (documents) =>
    documents.map((text) =>
      validate(JSON.parse(text)) ? undefined : `${validate.errors[0].instancePath} ${validate.errors[0].message}`,
    );
}

/** EMS has no schema. A file must be one whole row that has what the crosswalk says EMS requires. */
const emsJudge = () => (documents) =>
  documents.map((csv) => {
    try {
      const [row, ...others] = parse(csv, { columns: true });
      if (!row || others.length > 0) return 'not one row';
      const empty = ['product', 'MetaDataLongName', 'processingCenter', 'archiveCenter', 'mission'].find(
        (name) => !row[name],
      );
      return empty ? `no ${empty}` : /^[1-4]?$/.test(row.productFlag) ? undefined : 'productFlag is not 1 to 4';
    } catch (error) {
      return error.message;
    }
  });

export const sources = {
  'umm-c': { kept: 0.95, recordsIn: (json) => json.items?.map(({ umm }) => umm) ?? [json] },
};

export const targets = [
  { to: 'umm-c', judge: ummJudge },
  { to: 'ems', judge: emsJudge },
];
