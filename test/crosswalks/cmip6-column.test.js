// A case for each filled cell of the CMIP6 column of ESS-DIVE's crosswalk: to DataCite's cell of the row, and back.
import assert from 'node:assert/strict';
import { convertOne, hubOf } from '../support/convert.js';

/** The row, its attribute, a value, the hub's place for it, and what DataCite makes of it. */
const CELLS = [
  ['Title', 'title', 'Snow depth', 'dct:title', '<title>Snow depth<'],
  ['Alternative Identifiers', 'id', 'TERN.snd.v1', 'dct:identifier', '>TERN.snd.v1</alternateIdentifier>'],
  ['Abstract', 'description', 'Daily means.', 'dct:description', '"Abstract">Daily means.<'],
  ['Data Variables', 'variable', 'snd', 'schema:variableMeasured/schema:name', '<subject>snd<'],
  ['Publication Date', 'timestamp', '2021-04-05', 'dct:issued', '<publicationYear>2021<'],
  ['Project', 'project', 'SnowMIP', 'cl:project/(schema:name|cl:shortName)', '<publisher>SnowMIP<'],
  ['Start Date', 'datetime_start', '1979-01-01', 'dct:temporal/dcat:startDate', '>1979-01-01/'],
  ['End Date', 'datetime_stop', '2014-12-31', 'dct:temporal/dcat:endDate', '/2014-12-31</date>'],
];
const RECORD = Object.fromEntries(CELLS.map(([, attribute, value]) => [attribute, value]));

describe("the CMIP6 column of ESS-DIVE's crosswalk", () => {
  let hub, datacite, written, fromDatacite;
  before(async () => {
    const from = 'cmip6';
    hub = await hubOf(RECORD, { from });
    datacite = (await convertOne(RECORD, 'datacite-xml', { from, set: { doi: '10.5072/snow' } })).text;
    const write = async (source, variant) => JSON.parse((await convertOne(source, 'cmip6', { variant })).text);
    written = [await write(hub.text, 'crosswalk'), await write(hub.text, 'model-output')];
    fromDatacite = await write(datacite, 'crosswalk');
  });

  for (const [row, attribute, value, place, xml] of CELLS) {
    it(`${row}: ${attribute}`, () => {
      assert.deepEqual(hub.values(place), [value]);
      assert.ok(datacite.includes(xml), datacite);
      assert.deepEqual(
        written.map((attributes) => attributes[attribute]),
        [value, value],
      );
      // DataCite does not tell a variable from a keyword.
      assert.equal(fromDatacite[attribute], attribute === 'variable' ? undefined : value);
    });
  }
});
