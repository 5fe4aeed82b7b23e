import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { validate } from '../../dist/index.js';
import { asInput, collect, convertOne, hubOf, notesOf } from '../support/convert.js';

const EXAMPLE = 'examples/records/sea-warmth.cmip6.cdl';

describe('CMIP6', () => {
  it('reads the data variable, the period, the contact and the references of a header', async () => {
    const { from, values } = await hubOf(EXAMPLE);
    assert.equal(from, 'cmip6');
    assert.deepEqual(values('schema:variableMeasured/(schema:name|schema:propertyID|schema:unitText)'), [
      'degC',
      'sea_surface_temperature',
      'tos',
    ]);
    assert.deepEqual(values('dct:temporal/(dcat:startDate|dcat:endDate)'), ['1850-01', '2014-12']);
    assert.deepEqual(values('dcat:contactPoint/(foaf:name|vcard:hasEmail)'), [
      'mailto:models@tern.example.org',
      'Åsa Lindqvist',
    ]);
    assert.deepEqual(values('dct:references'), ['https://doi.org/10.5072/tern.paper.1']);
    assert.deepEqual(values('dct:license/schema:sameAs'), ['https://creativecommons.org/licenses/by/4.0/']);
    assert.deepEqual(values('schema:additionalProperty/schema:name'), ['tern_tuning']);
  });

  it('reads its own JSON back unchanged', async () => {
    const { text, status } = await convertOne(EXAMPLE, 'cmip6');
    const again = await convertOne(text, 'cmip6');
    assert.deepEqual([status, again.from, again.text, again.notes], ['ok', 'cmip6', text, []]);
  });

  it('reads NcML, with what a THREDDS server adds', async () => {
    const attribute = (name, value, type = 'String') => `<attribute name="${name}" type="${type}" value="${value}"/>`;
    const box = Object.entries({ lon_min: 10, lon_max: 20, lat_min: -5, lat_max: 5 }).map(([side, degrees]) =>
      attribute(`geospatial_${side}`, degrees, 'float'),
    );
    const { values } = await hubOf(`<netcdf xmlns="http://www.unidata.ucar.edu/namespaces/netcdf/ncml-2.2">
      ${attribute('mip_era', 'CMIP6')}${attribute('forcing_index', 2, 'int')}<attribute name="title">Rain</attribute>
      <group name="CFMetadata">${box.join('')}${attribute('time_coverage_start', '1990-01-16')}</group>
      <group name="THREDDSMetadata"><group name="services">${attribute('httpserver_service', 'https://example.org/pr.nc')}</group></group>
      <variable name="pr">${attribute('cell_methods', 'time: mean')}</variable><variable name="lat">${attribute('axis', 'Y')}</variable></netcdf>`);
    assert.deepEqual(values('dct:title|cl:modelRun/cl:forcingIndex|schema:variableMeasured/schema:name'), [
      '2',
      'Rain',
      'pr',
    ]);
    assert.deepEqual(values('dct:spatial/cl:east|dct:temporal/dcat:startDate'), ['1990-01-16', '20']);
    assert.deepEqual(values('dcat:distribution/dcat:downloadURL'), ['https://example.org/pr.nc']);
  });

  it('makes no model run of a file of observations', async () => {
    const { values } = await hubOf('netcdf buoy {\n:source = "moored buoy" ; :institution = "Harbour Office" ; }');
    assert.deepEqual(values('cl:modelRun'), []);
    assert.deepEqual(values('dct:provenance/rdfs:label|dct:creator/foaf:name'), ['Harbour Office', 'moored buoy']);
  });

  it("reads the Citation Service's JSON, and keeps its addresses private", async () => {
    const { values } = await hubOf({
      titles: ['Tern output'],
      creators: [
        { creatorName: 'Quill, Marta', email: 'mq@example.org', nameIdentifier: { pid: '0000-0002-1825-0097' } },
      ],
      subjects: [{ subject: 'CMIP6.CMIP.TERN', subjectScheme: 'DRS' }],
    });
    assert.deepEqual(values('dct:title|dct:identifier'), ['CMIP6.CMIP.TERN', 'Tern output']);
    assert.deepEqual(values('dct:creator/(cl:privateEmail|schema:sameAs)'), [
      'https://orcid.org/0000-0002-1825-0097',
      'mailto:mq@example.org',
    ]);
  });

  it('names each required attribute that is absent or wrong', async () => {
    const faulty = readFileSync(EXAMPLE, 'utf8')
      .replace(/:(grid_label|table_id) = .*/g, '')
      .replace('"r2i1p1f1"', '"r2i1p1"');
    const [whole, lacking] = await collect(validate([EXAMPLE, asInput(faulty)], { profile: 'cmip6' }));
    const violations = ({ findings }) =>
      findings.filter(({ severity }) => severity === 'violation').map(({ path }) => path);
    assert.deepEqual([violations(whole), violations(lacking)], [[], ['/grid_label', '/table_id', '/variant_label']]);
  });

  it('asks no title of model output, and names the attribute when it advises one', async () => {
    const untitled = readFileSync(EXAMPLE, 'utf8').replace(/:title = .*/, '');
    const [{ findings }] = await collect(validate(asInput(untitled), { profile: 'cmip6' }));
    assert.deepEqual(
      findings.filter(({ path }) => path === '/title').map(({ severity }) => severity),
      ['warning'],
    );
  });

  it('describes a run to search engines by its experiment and its model, not by its history', async () => {
    const { text } = await convertOne(readFileSync(EXAMPLE, 'utf8').replace(/:description = .*/, ''), 'schema-org');
    assert.match(JSON.parse(text).description, /^all-forcing simulation of the recent past\n\nTERN-ESM1 \(2019\)/);
  });

  it('reads the NaN that Python writes into JSON as no value', async () => {
    const { values } = await hubOf('{"mip_era": "CMIP6", "title": "NaN bread", "branch_time_in_child": NaN}');
    assert.deepEqual(values('dct:title|cl:modelRun/cl:branchTimeInChild'), ['NaN bread']);
  });

  it('says that other data lacks the attributes of a run', async () => {
    const report = await convertOne('examples/records/tide-gauges.datacite.xml', 'cmip6');
    assert.equal(report.status, 'incomplete');
    assert.ok(notesOf(report, 'missing').some(({ path }) => path === '/experiment_id'));
  });
});
