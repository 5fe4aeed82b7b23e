import assert from 'node:assert/strict';
import { convertAll, convertOne, hubOf, notesOf } from '../support/convert.js';
import { dataciteJson } from '../support/records.js';

const BASE = {
  ShortName: 'FOG',
  EntryTitle: 'Fog days',
  TemporalExtents: [{ SingleDateTimes: ['2020-01-02T00:00:00Z'] }],
};
const ring = (...pairs) => pairs.map(([Longitude, Latitude]) => ({ Longitude, Latitude }));

async function written(source, options) {
  const result = await convertOne(source, 'umm-c', options);
  return { ...result, json: JSON.parse(result.text) };
}

describe('reading UMM-C', () => {
  it("finds each collection in an answer of CMR's search, under its concept ID", async () => {
    const items = ['C1-EX', 'C2-EX'].map((id) => ({ meta: { 'concept-id': id, deleted: false }, umm: BASE }));
    const results = await convertAll({ hits: 2, took: 4, items }, 'turtle');
    assert.deepEqual(
      results.map(({ from, id, notes }) => [from, id, notes]),
      [
        ['umm-c', 'C1-EX', []],
        ['umm-c', 'C2-EX', []],
      ],
    );
  });

  for (const [what, answer, cause] of [
    ['no hits', { hits: 0, took: 3, items: [] }, /found nothing/],
    [
      'granules',
      { hits: 1, items: [{ umm: { GranuleUR: 'g1', CollectionReference: { ShortName: 'FOG' } } }] },
      /granules/,
    ],
    ['summaries', { feed: { entry: [{ short_name: 'FOG', dataset_id: 'Fog days' }] } }, /collections\.umm_json/],
  ]) {
    it(`says why an answer with ${what} has no records`, async () => {
      assert.match((await convertAll(answer, 'turtle'))[0].error, cause);
    });
  }

  it('brings the fields of early versions to their places of today', async () => {
    const { json } = await written({
      ...BASE,
      CollectionProgress: 'IN WORK',
      Quality: 'Good',
      UseConstraints: 'Free',
      CollectionCitations: [{ DOI: { DOI: 'doi:10.5072/fog' } }],
      Organizations: [{ Role: 'DISTRIBUTOR', Party: { OrganizationName: { ShortName: 'EX' } } }],
      Personnel: [{ Role: 'POINTOFCONTACT', Party: { Person: { FirstName: 'Ada', LastName: 'Mist' } } }],
      RelatedUrls: [{ URLs: ['https://example.org/a', 'https://example.org/b'], Relation: ['GET SERVICE'] }],
      Distributions: [{ DistributionFormat: 'CSV', Sizes: [{ Size: 3, Unit: 'MB' }] }],
      Platforms: [{ ShortName: 'MAST', Instruments: [{ ShortName: 'VIS', Sensors: [{ ShortName: 'DIODE' }] }] }],
      SpatialExtent: { OrbitParameters: { SwathWidth: 4, Period: 90, InclinationAngle: 51, NumberOfOrbits: 1 } },
    });
    assert.deepEqual(
      [json.CollectionProgress, json.Quality, json.UseConstraints],
      ['ACTIVE', { Summary: 'Good' }, { Description: 'Free' }],
    );
    assert.deepEqual(json.DOI, { DOI: '10.5072/fog' });
    assert.deepEqual(json.DataCenters, [{ Roles: ['DISTRIBUTOR'], ShortName: 'EX' }]);
    assert.deepEqual(json.ContactPersons, [{ Roles: ['Technical Contact'], FirstName: 'Ada', LastName: 'Mist' }]);
    assert.deepEqual(
      json.RelatedUrls.map(({ URLContentType, Type }) => [URLContentType, Type]),
      Array(2).fill(['DistributionURL', 'USE SERVICE API']),
    );
    assert.deepEqual(json.ArchiveAndDistributionInformation.FileDistributionInformation, [
      { Format: 'CSV', AverageFileSize: 3, AverageFileSizeUnit: 'MB' },
    ]);
    assert.deepEqual(json.Platforms[0].Instruments[0].ComposedOf, [{ ShortName: 'DIODE' }]);
    assert.equal(json.SpatialExtent.OrbitParameters.SwathWidthUnit, 'Kilometer');
  });

  it("takes none of CMR's markers for data", async () => {
    const { values } = await hubOf({
      ...BASE,
      DOI: { MissingReason: 'Unknown' },
      DataDates: [{ Type: 'CREATE', Date: '1970-01-01T00:00:00.000Z' }],
      DataCenters: [{ Roles: ['ARCHIVER'], ShortName: 'Not provided' }],
      ScienceKeywords: [{ Category: 'EARTH SCIENCE', Topic: 'Not provided', Term: 'Not provided' }],
      Platforms: [{ ShortName: 'Not provided', Instruments: [{ ShortName: 'VIS' }] }],
      RelatedUrls: [{ URL: 'Not%20provided', URLContentType: 'DistributionURL', Type: 'GET DATA' }],
      SpatialExtent: { GranuleSpatialRepresentation: 'NO_SPATIAL' },
    });
    const marked =
      'cl:missingDoiReason | dct:created | prov:qualifiedAttribution | dct:subject | cl:platform | dcat:distribution';
    assert.deepEqual(values(`(${marked} | cl:granuleRepresentation)`), []);
    assert.deepEqual(values('cl:instrument/cl:shortName'), ['VIS']);
  });
});

describe('writing UMM-C', () => {
  it('marks what another format lacks, and takes its GCMD keywords apart', async () => {
    const { json, status, notes } = await written(
      dataciteJson({
        subjects: [
          { subject: 'Earth Science>Oceans>Tides>NONE>NONE>NONE>Surge' },
          { subject: 'ATMOSPHERE > CLOUDS', subjectScheme: 'GCMD' },
          { subject: 'a > b' },
        ],
        dates: [{ date: '2019/2020-02', dateType: 'Collected' }],
      }),
    );
    assert.equal(status, 'ok');
    assert.deepEqual(json.ScienceKeywords, [
      { Category: 'Earth Science', Topic: 'Oceans', Term: 'Tides', DetailedVariable: 'Surge' },
      { Category: 'EARTH SCIENCE', Topic: 'ATMOSPHERE', Term: 'CLOUDS' },
    ]);
    assert.deepEqual(json.AncillaryKeywords, ['a > b']);
    assert.deepEqual(json.TemporalExtents, [
      { RangeDateTimes: [{ BeginningDateTime: '2019-01-01T00:00:00Z', EndingDateTime: '2020-02-29T23:59:59Z' }] },
    ]);
    assert.deepEqual([json.ShortName, json.Platforms], ['10.5072/test', [{ ShortName: 'Not provided' }]]);
    const filled = notesOf({ notes }, 'filled').map(({ path }) => path);
    for (const path of [
      '/ShortName',
      '/Version',
      '/DataCenters',
      '/Platforms/ShortName',
      '/TemporalExtents/RangeDateTimes/EndingDateTime',
    ])
      assert.ok(filled.includes(path), path);
  });

  it('is incomplete without a time, until --set gives one', async () => {
    const bare = await written(dataciteJson());
    assert.deepEqual(
      [bare.status, notesOf(bare, 'missing').map(({ path }) => path)],
      ['incomplete', ['/TemporalExtents']],
    );
    const { status, json } = await written(dataciteJson(), {
      set: { temporal: '2001-02-03/', 'short-name': 'RIVERS' },
    });
    assert.deepEqual([status, json.ShortName, json.OtherIdentifiers], ['ok', 'RIVERS', undefined]);
  });

  it('turns a ring counter-clockwise, also across the antimeridian, and leaves one around a pole', async () => {
    const clockwise = ring([170, 0], [170, 10], [-170, 10], [-170, 0], [170, 0]);
    const polar = ring([0, -70], [-120, -70], [120, -70], [0, -70]);
    const GPolygons = [clockwise, polar].map((Points) => ({ Boundary: { Points } }));
    const { json } = await written({
      ...BASE,
      SpatialExtent: { HorizontalSpatialDomain: { Geometry: { GPolygons } } },
    });
    assert.deepEqual(
      json.SpatialExtent.HorizontalSpatialDomain.Geometry.GPolygons.map(({ Boundary }) => Boundary.Points),
      [clockwise.toReversed(), polar],
    );
  });

  it('leaves out, with a note, an orbit and a tiling system that the schema would refuse', async () => {
    const result = await written({
      ...BASE,
      SpatialExtent: { GranuleSpatialRepresentation: 'ORBIT', OrbitParameters: { SwathWidth: 777 } },
      TilingIdentificationSystems: [{ TilingIdentificationSystemName: 'Own tiles' }],
    });
    assert.deepEqual(
      [result.json.SpatialExtent, result.json.TilingIdentificationSystems],
      [{ GranuleSpatialRepresentation: 'NO_SPATIAL' }, undefined],
    );
    assert.deepEqual(
      notesOf(result, 'dropped')
        .map(({ value }) => value)
        .sort(),
      ['777', 'ORBIT', 'Own tiles'],
    );
  });

  it('writes a temporal resolution back with its unit', async () => {
    const resolutions = [
      { Value: 5, Unit: 'Minute' },
      { Value: 3, Unit: 'Month' },
      { Value: 1.5, Unit: 'Hour' },
      { Unit: 'Varies' },
    ];
    const sources = resolutions.map((TemporalResolution) => ({
      ...BASE,
      TemporalExtents: [{ ...BASE.TemporalExtents[0], TemporalResolution }],
    }));
    const results = await convertAll(sources, 'umm-c');
    assert.deepEqual(
      results.map(({ text }) => JSON.parse(text).TemporalExtents[0].TemporalResolution),
      resolutions,
    );
  });
});

describe('EMS', () => {
  for (const delimiter of ['\t', '|', '|&|', '::', '!']) {
    it(`takes the delimiter ${JSON.stringify(delimiter)} from the header`, async () => {
      const rows = [
        ['PRODUCT', 'mission', 'metadatalongname'],
        ['fog_1', 'N/A', 'Fog, by day'],
      ];
      const { from, values } = await hubOf(rows.map((row) => `${row.join(delimiter)}\r\n`).join(''));
      assert.deepEqual(
        [from, values('(cl:shortName | dct:title | cl:project | cl:platform)')],
        ['ems', ['Fog, by day', 'fog_1']],
      );
    });
  }

  it('puts instruments on no platform where there are several missions', async () => {
    const { values } = await hubOf('product|productLevel|mission|instrument\nfog_1|2|ONE,TWO|VIS\n');
    assert.deepEqual([values('cl:platform/sosa:hosts'), values('cl:instrument/cl:shortName')], [[], ['VIS']]);
  });

  it('falls back on the platform and the topic, and marks the centres', async () => {
    const source = {
      ...BASE,
      Platforms: [{ ShortName: 'MAST' }],
      ScienceKeywords: [{ Category: 'EARTH SCIENCE', Topic: 'ATMOSPHERE', Term: 'CLOUDS' }],
    };
    assert.equal(
      (await convertOne(source, 'ems')).text.trim().split(/\r?\n/)[1],
      'FOG,Fog days,,ATMOSPHERE,N/A,N/A,MAST,,',
    );
  });
});
