// Small NASA records in ISO 19115-2, and one check that reads, writes and reads each again.
import assert from 'node:assert/strict';
import { convert } from '../../dist/index.js';
import { collect, hubOf } from './convert.js';
import { at, code, record, text, textsAt } from './iso.js';

export const ABOUT = 'identificationInfo/MD_DataIdentification';
export const CITED = `${ABOUT}/citation/CI_Citation`;
export const PLACE = `${ABOUT}/extent/EX_Extent/geographicElement/EX_GeographicDescription/geographicIdentifier/MD_Identifier`;

export const identifier = (path, value, description, space) =>
  at(
    `${path}/MD_Identifier`,
    text('code', value),
    space ? text('codeSpace', `gov.nasa.esdis.umm.${space}`) : '',
    description ? text('description', description) : '',
  );
export const place = (...parts) =>
  identifier('geographicElement/EX_GeographicDescription/geographicIdentifier', ...parts);
export const extent = (...content) => at('extent/EX_Extent', ...content);
export const keyword = (type, value) =>
  at('descriptiveKeywords/MD_Keywords', text('keyword', value), type ? code('type', type) : '');
export const attribute = (name, value, ...more) =>
  at(
    'otherProperty/Record/AdditionalAttributes/AdditionalAttribute',
    at('reference/EOS_AdditionalAttributeDescription', text('name', name), ...more),
    text('value', value),
  );

function collection({ root = '', citation = '', ...parts }) {
  return record({
    format: 'iso19115-2',
    title: text('title', 'FIRN > Firn depth'),
    citation: identifier('identifier', 'FIRN', 'Firn depth') + citation,
    root: text('fileIdentifier', 'gov.nasa.echo:Firn depth') + root,
    ...parts,
  });
}

async function convertEach(contents, to) {
  const results = await collect(
    convert(
      contents.map((content, index) => ({ name: `${index}`, content })),
      { to },
    ),
  );
  assert.deepEqual(
    results.flatMap(({ error }) => error ?? []),
    [],
  );
  return results;
}

/**
 * A test for each row of `[name, parts of a record, values by hub path, texts by ISO path]`. The record must lift to those
 * values with nothing left over. That hub, as if it came from UMM-C, must be written at those paths and lift to them again.
 */
export function itCarries(rows) {
  let lifted;
  let written;
  before(async () => {
    lifted = await convertEach(
      rows.map(([, parts]) => collection(parts)),
      'ntriples',
    );
    written = await convertEach(
      lifted.map((hub) => hub.text.replace('"iso19115-2"', '"umm-c"')),
      'iso19115-2',
    );
  });
  rows.forEach(([name, , inHub, inIso], index) => {
    it(`reads and writes ${name}`, async () => {
      assert.deepEqual(lifted[index].notes, []);
      for (const [path, wanted] of Object.entries(inIso))
        assert.deepEqual(textsAt(written[index].text, path), [wanted].flat(), path);
      for (const source of [lifted[index].text, written[index].text]) {
        const { values } = await hubOf(source);
        for (const [path, wanted] of Object.entries(inHub))
          assert.deepEqual(
            values(path).map((value) => value.replace(/^(urn:crosslift|http:\/\/(def|inspire)).*[/#]/, '')),
            [wanted].flat(),
            path,
          );
      }
    });
  });
}
