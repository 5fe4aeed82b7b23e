import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { convertAll, convertOne, hubOf, notesOf } from '../support/convert.js';
import { dataciteJson } from '../support/records.js';

const EXAMPLE = JSON.parse(readFileSync('examples/records/model-temperature.esgf.json', 'utf8'));
const BARE = { id: 'x.v1|node', title: 'X', type: 'Dataset', project: ['EX'] };
const VARIABLES = { variable: ['ta', 'tas'], variable_units: ['K', 'K'] };

const written = async (source, options) => JSON.parse((await convertOne(source, 'esgf', options)).text);

describe('ESGF', () => {
  it('writes its example back as it was', async () => {
    assert.deepEqual(await written(EXAMPLE), EXAMPLE);
  });

  it('keeps the run through a STAC item', async () => {
    const item = await written(EXAMPLE, { variant: 'stac' });
    assert.deepEqual([item.type, item.bbox, item.geometry.type], ['Feature', [0, -90, -1.25, 90], 'MultiPolygon']);
    assert.deepEqual([item.properties.datetime, item.properties['cmip6:source_id']], [null, 'EX-ESM1']);
    const back = await written(item);
    for (const key of [
      'id',
      'source_type',
      'experiment_id',
      'variable_units',
      'datetime_stop',
      'east_degrees',
      'master_id',
    ])
      assert.deepEqual(back[key], EXAMPLE[key], key);
  });

  it('gives a STAC item the fields that it must have even when empty', async () => {
    const { text, status } = await convertOne(BARE, 'esgf', { variant: 'stac' });
    const { geometry, links, assets } = JSON.parse(text);
    assert.deepEqual([geometry, links, assets, status], [null, [], {}, 'incomplete']);
  });

  const fields = (element) =>
    Object.entries({ ...BARE, ...VARIABLES, domain: ['EUR-11'] })
      .map(([name, value]) => element(name, [value].flat()))
      .join('');
  for (const [form, source] of Object.entries({
    "Solr's JSON answer": { response: { docs: [{ ...BARE, ...VARIABLES, domain: ['EUR-11'] }] } },
    "Globus's answer": { gmeta: [{ entries: [{ content: { ...BARE, ...VARIABLES, domain: ['EUR-11'] } }] }] },
    'an XML document to publish': `<doc>${fields((name, values) => values.map((value) => `<field name="${name}">${value}</field>`).join(''))}</doc>`,
    "Solr's XML answer": `<response><result><doc>${fields((name, values) => `<arr name="${name}"><str>${values.join('</str><str>')}</str></arr>`)}</doc></result></response>`,
  })) {
    it(`reads ${form}`, async () => {
      const { text, notes } = await convertOne(source, 'esgf');
      assert.deepEqual([JSON.parse(text), notes], [{ ...BARE, ...VARIABLES, domain: ['EUR-11'] }, []]);
    });
  }

  it('does not match variables with a list of another length', async () => {
    const { values } = await hubOf({ ...BARE, variable: ['ta', 'pr'], variable_units: ['K'] });
    assert.deepEqual(values('schema:variableMeasured/schema:unitText'), []);
  });

  it("keeps CMIP5's names for its facets", async () => {
    const earlier = { ...BARE, model: ['EX1'], experiment: ['rcp45'], ensemble: ['r1i1p1'], time_frequency: ['mon'] };
    assert.deepEqual((await hubOf(earlier)).values('cl:modelRun/cl:model/cl:shortName'), ['EX1']);
    assert.deepEqual(await written(earlier), earlier);
  });

  it("reads a file's address, size and checksum as one distribution", async () => {
    const url = ['https://example.org/ta.nc|application/netcdf|HTTPServer', 'globus:abc/ta.nc|Globus|Globus'];
    const file = { ...BARE, type: 'File', url, size: 9, checksum: ['ab12'], checksum_type: ['SHA256'] };
    const { where } = await hubOf(file);
    const pattern = '?dataset dcat:distribution [ dcat:downloadURL ?value ; dcat:byteSize 9 ; spdx:checksum [] ]';
    assert.deepEqual(where(pattern), ['https://example.org/ta.nc']);
    assert.deepEqual(await written(file), file);
  });

  it('completes a period to its last second, and reports that', async () => {
    const result = await convertOne(
      dataciteJson({ dates: [{ dateType: 'Collected', date: '2019/2020-02-03' }] }),
      'esgf',
    );
    const { datetime_start: start, datetime_stop: stop } = JSON.parse(result.text);
    assert.deepEqual([start, stop], ['2019-01-01T00:00:00Z', '2020-02-03T23:59:59Z']);
    assert.ok(notesOf(result, 'filled').some(({ path }) => path === '/datetime_stop'));
  });

  it('says so when a search found nothing', async () => {
    const [{ error }] = await convertAll(
      { responseHeader: { status: 0 }, response: { numFound: 0, docs: [] } },
      'esgf',
    );
    assert.match(error, /found no records/);
  });
});
