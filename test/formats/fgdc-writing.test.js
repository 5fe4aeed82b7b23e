import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { convertOne, notesOf } from '../support/convert.js';
import { csdgm, written, writtenFromHub } from '../support/csdgm.js';
import { elementsOf, textsAt } from '../support/xml-elements.js';

const EXAMPLE = 'examples/records/marsh-birds.fgdc.xml';

const leavesOf = (xml, section = '') =>
  elementsOf(xml).flatMap(({ path, text, children }) =>
    children.length === 0 && path.startsWith(`/metadata/${section}`) ? `${path} ${text}` : [],
  );
const filled = (result, field) => notesOf(result, 'filled').filter(({ path }) => path.endsWith(field));
const derivedFrom = (title) =>
  `dcat:qualifiedRelation [ dcat:hadRole <urn:crosslift:ns#relation/isDerivedFrom> ; dct:relation [ ${title} ] ]`;

describe('writing fgdc', () => {
  it('gives back the example through Turtle, element for element and with no note', async () => {
    const { text, notes } = await convertOne((await convertOne(EXAMPLE, 'turtle')).text, 'fgdc');
    assert.deepEqual(leavesOf(text), leavesOf(readFileSync(EXAMPLE, 'utf8')));
    assert.deepEqual(notes, []);
  });

  describe('required fields', () => {
    it('marks what the source lacks as Unknown, and reports each', async () => {
      const result = await written(csdgm());
      assert.equal(result.status, 'ok');
      for (const field of ['origin', 'pubdate', 'abstract', 'caldate', 'themekey', 'accconst', 'cntorg', 'cntvoice']) {
        assert.deepEqual(textsAt(result.text, field), ['Unknown'], field);
        assert.equal(filled(result, field).length, 1, field);
      }
    });

    it('names the keys for those that have no marker', async () => {
      const result = await written(csdgm(), {});
      const keys = notesOf(result, 'missing').map(({ message }) => /--set ([\w-]+)/.exec(message)[1]);
      assert.deepEqual([result.status, keys], ['incomplete', ['progress', 'bbox', 'modified']]);
    });

    it('gives the title and the author from --set to the dataset, and to no cited work', async () => {
      const { text } = await written(csdgm({ idinfo: { 'crossref/citeinfo/edition': 2 } }), {
        creator: 'Survey',
        title: 'Set',
      });
      assert.deepEqual(
        [textsAt(text, 'origin'), textsAt(text, 'title')],
        [
          ['Survey', 'Unknown'],
          ['Reeds', 'Unknown'],
        ],
      );
    });

    for (const [name, turtle, set, progress, reported] of [
      ['the status', 'adms:status <urn:crosslift:ns#progress/underDevelopment>', {}, 'In work', 0],
      ['a period that runs on', 'dct:issued "2001" ; dct:temporal "2001/present"', {}, 'In work', 1],
      ['a date of publication', 'dct:issued "2001"', {}, 'Complete', 1],
      ['--set, before any inference', 'dct:issued "2001"', { progress: 'planned' }, 'Planned'],
    ]) {
      it(`takes the progress from ${name}`, async () => {
        const result = await writtenFromHub(turtle, set);
        assert.deepEqual(textsAt(result.text, 'progress'), [progress]);
        assert.equal(filled(result, 'progress').length, reported ?? 1);
      });
    }
  });

  describe('from other formats', () => {
    for (const [name, turtle, field, expected] of [
      ['an open end as Unknown', 'dct:temporal "2001-05/"', 'rngdates/enddate', ['Unknown']],
      ['a running period as Present', 'dct:temporal "2001/now"', 'rngdates/enddate', ['Present']],
      ['single dates as a list', 'dct:temporal "2001" , "2003-02-01"', 'mdattim/sngdate/caldate', ['2001', '20030201']],
      ['the span of several ranges', 'dct:temporal "2001/2004-06" , "2002/2004"', 'rngdates/enddate', ['2004']],
      ['the earliest start before the common era', 'dct:temporal "-0099/0100" , "-0499/0050"', 'begdate', ['bc0500']],
      ['a period in words as a keyword', 'dct:temporal "Holocene"', 'tempkey', ['Holocene']],
      [
        'the banner of controlled information',
        `dct:rights [ <http://data.resources.gov/ontology/dcat-us#cuiBannerMarking> "CUI" ]`,
        'accconst',
        ['CUI'],
      ],
      ['a point as a box', 'dct:spatial "5,6"', 'bounding/northbc', ['6']],
      ['one box around two', 'dct:spatial "170,0,175,5" , "-175,1,-170,2"', 'bounding/eastbc', ['-170']],
      [
        'a box around a polygon that lies outside the stated one',
        'dct:spatial "0,0,1,1" , "POLYGON((5 5, 7 5, 6 8, 5 5))"',
        'northbc',
        ['8'],
      ],
      ['a polygon as a ring', 'dct:spatial "POLYGON((5 5, 7 5, 6 8, 5 5))"', 'dsgpolyo/gring', ['5 5, 7 5, 6 8, 5 5']],
      ['the name of a place as a keyword', 'dct:spatial "Oregon"', 'placekey', ['Oregon']],
      [
        'a licence as a constraint on use',
        'dct:license [ schema:sameAs <https://example.org/terms> ]',
        'useconst',
        ['https://example.org/terms'],
      ],
      [
        'a funder in the credit',
        'schema:funding [ schema:funder [ foaf:name "Fund" ] ; schema:identifier "42" ]',
        'datacred',
        ['Funding: Fund, award 42'],
      ],
      [
        'a lineage statement as a step',
        'dct:provenance [ rdfs:label "Digitised" ]',
        'procstep/procdesc',
        ['Digitised'],
      ],
      [
        'bytes as megabytes',
        'dcat:distribution [ dcat:downloadURL <https://example.org/r> ; dcat:byteSize 2500000 ]',
        'transize',
        ['2.5'],
      ],
      [
        'a unit without a range',
        'schema:variableMeasured [ schema:name "depth" ; schema:unitText "m" ]',
        'attr/attrdomv/rdom/attrunit',
        ['m'],
      ],
      [
        'a reference system by name',
        '<http://data.europa.eu/930/referenceSystem> [ dct:title "WGS 84" ]',
        'supplinf',
        ['Reference system: WGS 84'],
      ],
      [
        'a contact with an employer as a person',
        'dcat:contactPoint [ foaf:name "Kim" ; schema:affiliation [ foaf:name "Survey" ] ]',
        'ptcontac/cntinfo/cntperp/cntorg',
        ['Survey'],
      ],
      [
        'a contact that has only an address',
        'dcat:contactPoint [ vcard:hasEmail <mailto:a@example.org> ]',
        'ptcontac/cntinfo/cntorgp/cntorg',
        ['Unknown'],
      ],
      [
        'an accuracy that is not in metres as text',
        'dqv:hasQualityMeasurement [ dqv:inDimension <urn:crosslift:ns#quality/absoluteExternalPositionalAccuracy> ; dqv:value "9" ; schema:unitText "ft" ]',
        'horizpa/horizpar',
        ['Value: 9 ft'],
      ],
      [
        'a second source of one title under another abbreviation',
        `${derivedFrom('dct:title "Map"')} ; ${derivedFrom('dct:title "Map" ; dcat:version "2"')}`,
        'srccitea',
        ['Map', 'Source #2'],
      ],
      [
        'a source that only a step names',
        'prov:wasGeneratedBy [ prov:used [ dct:title "Map" ] ] , [ prov:used [ dct:title "Map" ] ]',
        'srccitea',
        ['Map'],
      ],
    ]) {
      it(`writes ${name}`, async () => {
        const { text, status } = await writtenFromHub(turtle);
        assert.deepEqual([status, textsAt(text, field)], ['ok', expected]);
      });
    }
  });

  describe('sections that come back as they were', () => {
    const U = 'Unknown';
    const offsets = { feast: 1, fnorth: 2 };
    const planci = { plance: 'coordinate pair', coordrep: { absres: 1, ordres: 2 }, plandu: 'meters' };
    const planar = (plane, encoding = planci) => ({ 'spref/horizsys/planar': { ...plane, planci: encoding } });
    const projection = (method, parameters) =>
      planar({ mapproj: { mapprojn: 'Own', [method]: { ...parameters, ...offsets } } });
    const entity = (attrlabl) => ({
      enttyp: { enttypl: 'Table', enttypd: attrlabl, enttypds: U },
      attr: { attrlabl, attrdef: U, attrdefs: U, 'attrdomv/udom': 'Text' },
    });
    const attribute = (fields) => ({
      'eainfo/detailed': { ...entity('a'), attr: { attrlabl: 'a', attrdef: U, attrdefs: U, ...fields } },
    });
    const order = (networkr, fees) => ({
      digform: { 'digtinfo/formname': 'ZIP', 'digtopt/onlinopt/computer/networka/networkr': networkr },
      fees,
    });
    const offer = (distliab, stdorder, more) => ({
      'distrib/cntinfo': {
        'cntorgp/cntorg': 'Survey',
        cntaddr: { addrtype: U, city: U, state: U, postal: U },
        cntvoice: U,
      },
      distliab,
      stdorder,
      ...more,
    });
    const tape = { offmedia: 'tape', reccap: { recden: 6250, recdenu: 'cpi' }, recfmt: 'tar', compat: 'Unix' };

    for (const [name, sections] of [
      ['a conic projection', projection('albers', { stdparll: [45.5, 29.5], longcm: -96, latprjo: 23 })],
      ['a perspective', projection('gvnsp', { heightpt: 9, longpc: 3, latprjc: 4 })],
      ['Mercator by its scale', projection('mercator', { sfequat: 0.9, longcm: 3 })],
      ['a polar projection', projection('polarst', { svlong: -45, stdparll: 70 })],
      [
        'an oblique line by its azimuth',
        projection('obqmerc', { sfctrlin: 1, obqlazim: { azimangl: 30, azimptl: 4 }, latprjo: 5 }),
      ],
      [
        'an oblique line by two points',
        projection('obqmerc', {
          sfctrlin: 1,
          obqlpt: '<obqllat>3</obqllat><obqllong>4</obqllong><obqllat>5</obqllat><obqllong>6</obqllong>',
          latprjo: 7,
        }),
      ],
      ['a projection that CSDGM does not name', projection('mapprojp', { stdparll: 0, longcm: 3 })],
      [
        'a state plane',
        planar({
          gridsys: {
            gridsysn: 'State Plane Coordinate System 1983',
            spcs: { spcszone: '0901', polycon: { longcm: 3, latprjo: 4, ...offsets } },
          },
        }),
      ],
      [
        'a local plane with bearings',
        planar(
          { localp: { localpd: 'Site grid', localpgi: 'From the gate' } },
          {
            plance: 'distance and bearing',
            distbrep: { distres: 1, bearres: 2, bearunit: 'Grads', bearrefd: 'North', bearrefm: 'Grid' },
            plandu: 'feet',
          },
        ),
      ],
      [
        'depths',
        {
          'spref/vertdef/depthsys': {
            depthdn: 'Mean low water',
            depthres: 0.1,
            depthdu: 'feet',
            depthem: 'Attribute values',
          },
        },
      ],
      [
        'a raster',
        {
          spdoinfo: { indspref: 'County', direct: 'Raster', rastinfo: { rasttype: 'Pixel', rowcount: 3, colcount: 4 } },
        },
      ],
      [
        'VPF objects',
        {
          spdoinfo: {
            direct: 'Vector',
            'ptvctinf/vpfterm': { vpflevel: 2, vpfinfo: { vpftype: 'Edge', ptvctcnt: 7 } },
          },
        },
      ],
      ['two entities of one name', { 'eainfo/detailed': [entity('z'), entity('a')] }],
      [
        'two ranges',
        attribute({ attrdomv: [{ rdom: { rdommin: 5, rdommax: 9 } }, { rdom: { rdommin: 1, rdommax: 2 } }] }),
      ],
      [
        'the dates and accuracy of an attribute',
        attribute({
          'attrdomv/udom': 'Text',
          begdatea: 2001,
          enddatea: 2002,
          attrvai: { attrva: 0.5, attrvae: 'Repeats' },
          attrmfrq: 'Daily',
        }),
      ],
      [
        'two offers of one distributor',
        {
          distinfo: [
            offer('Z', [order('http://example.org/z.zip', '$9'), order('a.zip', '$1')]),
            offer('A', order('http://example.org/b.zip', 'None')),
          ],
        },
      ],
      [
        'an order on paper',
        {
          distinfo: offer(
            'None',
            { nondig: 'A printed map', fees: '$4', turnarnd: 'A week' },
            { custom: 'Ask', 'availabl/timeinfo/rngdates': { begdate: 2001, enddate: 'Present' } },
          ),
        },
      ],
      [
        'an order on tape',
        {
          distinfo: offer('None', {
            digform: { digtinfo: { formname: 'DLG', formverd: 1990, formspec: 'Optional' }, 'digtopt/offoptn': tape },
            fees: '$4',
          }),
        },
      ],
    ]) {
      it(`keeps ${name}`, async () => {
        const source = csdgm(sections);
        const [section] = Object.keys(sections)[0].split('/');
        const { text } = await written((await convertOne(source, 'turtle')).text);
        assert.deepEqual(leavesOf(text, section), leavesOf(source, section));
      });
    }
  });

  it('reports no loss for a time whose fraction is zero', async () => {
    const result = await writtenFromHub('dct:temporal "2001-02-03T04:05:06.000Z/2002"');
    assert.deepEqual(textsAt(result.text, 'begtime'), ['040506Z']);
    assert.deepEqual(
      result.notes.filter(({ kind, path }) => kind !== 'filled' && path.includes('temporal')),
      [],
    );
  });

  it('leaves out a coordinate system with a resolution of 0, says why, and still names its datum', async () => {
    const horizsys = {
      geograph: { latres: '0.000', longres: '0.000', geogunit: 'Decimal degrees' },
      'geodetic/horizdn': 'NAD83',
    };
    const result = await written(csdgm({ spref: { horizsys } }));
    assert.deepEqual(
      [textsAt(result.text, 'spref'), textsAt(result.text, 'supplinf')],
      [[], ['Reference system: NAD83']],
    );
    assert.match(notesOf(result, 'dropped').find(({ path }) => path.endsWith('latres')).message, /above 0/);
  });
});
