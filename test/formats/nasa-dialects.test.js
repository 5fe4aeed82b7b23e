import assert from 'node:assert/strict';
import { convert } from '../../dist/index.js';
import { asInput, collect, convertAll, hubOf, notesOf } from '../support/convert.js';
import { dataciteXml } from '../support/records.js';
import { elementsOf, textsAt } from '../support/xml-elements.js';

/** XML from an object. An array repeats its element. */
const xml = (fields) =>
  Object.entries(fields)
    .flatMap(([name, values]) =>
      [values].flat().map((value) => `<${name}>${typeof value === 'object' ? xml(value) : value}</${name}>`),
    )
    .join('');
const dif = (fields) => xml({ DIF: { Entry_ID: 'REEDS', Entry_Title: 'Reed beds', ...fields } });
const echo = (fields) =>
  xml({
    Collection: {
      ShortName: 'REEDS',
      VersionId: 1,
      InsertTime: '2020-01-02T03:04:05Z',
      LongName: 'Reed beds',
      ...fields,
    },
  });
const points = (...pairs) => ({
  Point: pairs.map(([PointLongitude, PointLatitude]) => ({ PointLongitude, PointLatitude })),
});

const SUMMERS = {
  Name: 'Summers',
  StartDate: '2001-06-01T00:00:00Z',
  EndDate: '2009-08-31T00:00:00Z',
  DurationUnit: 'MONTH',
  DurationValue: 3,
  PeriodCycleDurationUnit: 'YEAR',
  PeriodCycleDurationValue: 1,
};
const POLYGON = 'POLYGON((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 2 1, 2 2, 1 1), (5 5, 6 5, 6 6, 5 5))';

// prettier-ignore
const SOURCES = {
  shapes: echo({
    Temporal: { EndsAtPresentFlag: true, PeriodicDateTime: SUMMERS, TemporalResolution: { Value: 6, Unit: 'Hour' } },
    Spatial: {
      HorizontalSpatialDomain: { Geometry: {
        CoordinateSystem: 'GEODETIC',
        ...points([20.5, 30.5]),
        Line: points([11, 12], [13, 14]),
        GPolygon: {
          Boundary: points([0, 0], [0, 9], [9, 9], [9, 0]),
          ExclusiveZone: { Boundary: [points([1, 1], [2, 2], [2, 1]), points([5, 5], [6, 6], [6, 5])] },
        },
      } },
      VerticalSpatialDomain: [{ Type: 'Maximum Depth', Value: '40 m' }, { Type: 'Atmosphere Layer', Value: 'Troposphere' }],
      GranuleSpatialRepresentation: 'GEODETIC',
    },
    SpatialKeywords: { Keyword: 'Fenland' },
  }),
  times: dif({
    Organization: { Organization_Type: ['ARCHIVER', 'DISTRIBUTOR'], Organization_Name: { Short_Name: 'EXDC' } },
    Personnel: { Role: ['INVESTIGATOR', 'METADATA AUTHOR'], Contact_Person: { First_Name: 'Ada', Last_Name: 'Moss' } },
    Temporal_Coverage: [{ Single_DateTime: '2003-04-05' }, { Range_DateTime: { Beginning_Date_Time: '2006', Ending_Date_Time: '2008-02' } }],
    Metadata_Dates: { Metadata_Creation: '2010-01-01', Data_Creation: '1970-01-01T00:00:00' },
    Private: 'True',
  }),
  loose: dif({
    Source_Name: [{ Short_Name: 'PUNT' }, { Short_Name: 'KITE' }],
    Sensor_Name: { Short_Name: 'CAMERA' },
    Data_Resolution: { Latitude_Resolution: '5 km at nadir', Longitude_Resolution: '7 km at nadir', Vertical_Resolution: '2 m' },
    Reference: 'Moss, A. 1999. Reeds. Unprinted notes.',
    Summary: 'Reed beds of the fens.',
  }),
  foreign: dataciteXml({ more: '<subjects><subject>Earth Science > Oceans > Tides</subject></subjects>' }),
};

describe('DIF and ECHO', () => {
  const written = {};

  before(async () => {
    for (const to of ['dif9', 'dif10', 'echo10']) {
      const results = await collect(convert(Object.values(SOURCES).map(asInput), { to }));
      written[to] = Object.fromEntries(Object.keys(SOURCES).map((name, index) => [name, results[index]]));
    }
  });

  const at = (to, source, path) => textsAt(written[to][source].text, path);

  it("reads the names of the crosswalk's draft of DIF 10", async () => {
    const { from, values, notes } = await hubOf(
      dif({
        Data_Set_Citation: { Version: 7 },
        Data_Set_Language: 'Dutch',
        Data_Provider_Timestamps: { Insert_Time: '2011-01-02', Last_Update: '2012-03-04' },
        Collection_DataType: 'NEAR_REAL_TIME',
        Product_Level: '1B',
        ScienceKeywords: { Category: 'EARTH SCIENCE', Topic: 'BIOSPHERE', Term: 'VEGETATION' },
        TemporalCoverage: { TemporalInfo: { Ancillary_Temporal_Keyword: 'Spring' } },
        Parent_DIF: 'FENS',
        MetadataAssociation: { Entry_ID: 'SEDGES', Type: 'Science Associated' },
        ExtendedMetadata: {
          Metadata: [
            { Name: 'Plots', Value: 12 },
            { Name: 'EMS_Product_flag', Value: 4 },
          ],
        },
      }),
    );
    assert.deepEqual([from, notes], ['dif10', []]);
    assert.deepEqual(values('dcat:version|schema:inLanguage|cl:processingLevel/skos:notation'), ['1B', '7', 'nl']);
    assert.deepEqual(values('cl:collectionDataType|cl:productFlag'), ['EXTERNAL_DATA', 'NEAR_REAL_TIME']);
    assert.deepEqual(values('foaf:isPrimaryTopicOf/(dct:issued|dct:modified)'), ['2011-01-02', '2012-03-04']);
    assert.deepEqual(values('dcat:keyword'), ['EARTH SCIENCE > BIOSPHERE > VEGETATION', 'Spring']);
    assert.deepEqual(values('dcat:qualifiedRelation/dct:relation/cl:shortName'), ['FENS', 'SEDGES']);
    assert.deepEqual(values('schema:additionalProperty/schema:name'), ['Plots']);
  });

  it("takes ECHO's DataSetId for the title only where it extends the long name", async () => {
    assert.deepEqual((await hubOf(echo({ DataSetId: 'Reed beds V1' }))).values('dct:title'), ['Reed beds V1']);
    const keyed = await hubOf(echo({ DataSetId: 'EX-0042' }));
    assert.deepEqual(
      [keyed.values('dct:title'), keyed.values('dct:identifier')],
      [['Reed beds'], ['EX-0042', 'REEDS']],
    );
  });

  it("does not take a granule's mention of its collection for a record", async () => {
    const [result] = await convertAll(xml({ Granule: { Collection: { ShortName: 'REEDS', VersionId: 1 } } }), 'turtle');
    assert.equal(result.status, 'failed');
  });

  for (const to of ['dif9', 'dif10', 'echo10']) {
    it(`keeps lines, polygons with holes, and depths in ${to}`, async () => {
      const { values } = await hubOf(written[to].shapes.text);
      assert.deepEqual(values('dct:spatial/locn:geometry'), ['LINESTRING(11 12, 13 14)', POLYGON]);
      assert.deepEqual(values('cl:verticalExtent/(cl:systemType|schema:maxValue|schema:unitText)'), [
        '40',
        'depth',
        'm',
      ]);
      assert.ok(values('dcat:keyword').includes('Fenland'));
    });
  }

  for (const to of ['dif10', 'echo10']) {
    it(`keeps points, recurring periods and time steps in ${to}`, async () => {
      const { values } = await hubOf(written[to].shapes.text);
      assert.deepEqual(values('dct:spatial/dcat:centroid|cl:geometrySystem'), ['GEODETIC', 'POINT(20.5 30.5)']);
      assert.deepEqual(values('dct:temporal/(schema:name|cl:ongoing)|dcat:temporalResolution'), [
        'PT6H',
        'Summers',
        'true',
      ]);
      assert.deepEqual(values('dct:temporal/cl:activeDuration/(schema:value|schema:unitText)'), ['3', 'MONTH']);
      assert.deepEqual(values('dct:temporal/cl:cycleDuration/(schema:value|schema:unitText)'), ['1', 'YEAR']);
    });
  }

  it('writes rings clockwise and open', () => {
    assert.deepEqual(at('dif10', 'shapes', 'Polygon/Boundary/Point/Point_Latitude'), ['0', '9', '9', '0']);
  });

  it('gives DIF 9 a box with no size for a point, and reports the box around other shapes', () => {
    assert.deepEqual(at('dif9', 'shapes', 'Westernmost_Longitude'), ['20.5', '0']);
    assert.ok(notesOf(written.dif9.shapes, 'filled').some(({ message }) => /encloses/.test(message)));
  });

  it('writes times of several kinds as ranges in ECHO, each to the end of its period', () => {
    assert.deepEqual(at('dif10', 'times', 'Single_DateTime'), ['2003-04-05']);
    assert.deepEqual(at('echo10', 'times', 'EndingDateTime'), ['2003-04-05T23:59:59Z', '2008-02-29T23:59:59Z']);
  });

  it('writes someone with two roles once', () => {
    assert.deepEqual(at('dif10', 'times', 'Organization_Type'), ['ARCHIVER', 'DISTRIBUTOR']);
    assert.deepEqual(at('dif10', 'times', 'Organization_Name/Short_Name'), ['EXDC']);
    for (const to of ['dif9', 'dif10']) {
      const people = elementsOf(written[to].times.text).filter(({ path }) => path === '/DIF/Personnel');
      assert.deepEqual(
        [people.length, at(to, 'times', 'DIF/Personnel/Role').sort()],
        [1, ['INVESTIGATOR', 'METADATA AUTHOR']],
      );
    }
  });

  it('keeps a private record private', () => {
    assert.deepEqual([at('dif9', 'times', 'Private'), at('echo10', 'times', 'Visible')], [['True'], ['false']]);
  });

  it('writes no 1970 for a date that it lacks', () => {
    assert.deepEqual(at('dif10', 'times', 'Data_Creation'), ['Not provided']);
    const { status } = written.echo10.loose;
    assert.deepEqual([status, at('echo10', 'loose', 'InsertTime')], ['incomplete', []]);
    assert.match(notesOf(written.echo10.loose, 'missing')[0].message, /--set issued/);
  });

  it('does not guess which of several platforms an instrument was on', async () => {
    const { values } = await hubOf(written.echo10.loose.text);
    assert.deepEqual([values('cl:instrument/cl:shortName'), values('cl:platform/sosa:hosts')], [['CAMERA'], []]);
  });

  it("keeps DIF 9's free text", () => {
    assert.deepEqual(at('dif9', 'loose', 'Reference'), ['Moss, A. 1999. Reeds. Unprinted notes.']);
    assert.deepEqual(at('dif10', 'loose', 'Reference/Citation'), ['Moss, A. 1999. Reeds. Unprinted notes.']);
    assert.deepEqual(at('dif10', 'loose', 'Summary/Abstract'), ['Reed beds of the fens.']);
    const resolutions = ['Latitude', 'Longitude', 'Vertical'].flatMap((name) =>
      at('dif10', 'loose', `${name}_Resolution`),
    );
    assert.deepEqual(resolutions, ['5 km at nadir', '7 km at nadir', '2 m']);
  });

  it("fills what DIF requires from another format's record, and reports it", () => {
    assert.equal(written.dif9.foreign.status, 'ok');
    assert.deepEqual(at('dif9', 'foreign', 'Parameters/Term'), ['Tides']);
    assert.deepEqual(at('dif9', 'foreign', 'Data_Center_Name/Short_Name'), ['Example Press']);
    const filled = notesOf(written.dif9.foreign, 'filled').map(({ path }) => path);
    for (const path of ['/DIF/Entry_ID', '/DIF/Data_Center', '/DIF/Summary/Abstract'])
      assert.ok(filled.includes(path), path);
  });

  it("makes ECHO's citation of the fields of one", () => {
    assert.deepEqual(at('echo10', 'foreign', 'CitationForExternalPublication'), [
      'Ash, Rowan. 2020. River levels. Example Press.',
    ]);
  });

  it("takes the DOI for DIF 10's required address, and is incomplete without one", () => {
    assert.deepEqual(at('dif10', 'foreign', 'Related_URL/URL'), ['https://doi.org/10.5072/test']);
    assert.deepEqual(
      notesOf(written.dif10.loose, 'missing').map(({ path }) => path),
      ['/DIF/Related_URL/URL'],
    );
  });
});
