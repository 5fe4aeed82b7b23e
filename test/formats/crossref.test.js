import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readDocument } from '../../dist/formats/documents.js';
import { convertAll, convertOne, hubOf, notesOf } from '../support/convert.js';
import { folderWith } from '../support/files.js';
import { textsAt } from '../support/xml-elements.js';

const EXAMPLE = 'examples/records/lake-ice.crossref.xml';
const set = { 'depositor-name': 'Desk', 'depositor-email': 'desk@example.org' };
const related = (role) =>
  `dcat:qualifiedRelation [ dcat:hadRole relation:${role} ; dct:relation/schema:sameAs ?value ]`;

const doiData = (name) =>
  `<doi_data><doi>10.5072/${name}</doi><resource>https://example.org/${name}</resource></doi_data>`;
const database = (members, more = '') =>
  `<database><database_metadata><titles><title>Shelf</title></titles><publisher><publisher_name>Press &amp; Co</publisher_name></publisher>${more}</database_metadata>${members}</database>`;
const deposit = (body) => `<doi_batch xmlns="http://www.crossref.org/schema/4.4.2"><body>${body}</body></doi_batch>`;
const dataset = (name, more = '') => `<dataset>${more}${doiData(name)}</dataset>`;

const WORK = {
  DOI: '10.5072/reeds',
  type: 'dataset',
  source: 'Crossref',
  title: ['Reed beds'],
  abstract: '<jats:p>Stems a square metre.</jats:p>',
  publisher: 'Fen Press',
  'container-title': ['Fen Data'],
  resource: { primary: { URL: 'https://example.org/reeds' } },
  issued: { 'date-parts': [[2001, 3, 7]] },
  'published-online': { 'date-parts': [[2003, 9]] },
  'content-created': { 'date-parts': [[2001, 3, 7]] },
  author: [{ given: 'Al', family: 'Moss', suffix: 'Jr.', affiliation: [{ name: 'Fen Lab' }] }, { name: 'Reed Group' }],
  funder: [{ name: 'Wet Fund', DOI: '10.13039/999900002', award: ['W1', 'W2'] }],
  license: [{ URL: 'https://example.org/terms' }],
  relation: {
    'is-supplement-to': [{ id: '10.5072/paper', 'id-type': 'doi' }],
    'has-derivation': [{ id: '10.5072/map' }],
  },
  reference: [{ key: 'r1', 'article-title': 'On reeds', 'journal-title': 'Fens', year: '1999a' }],
};

describe('reading Crossref', () => {
  const cases = (source, expected) => {
    let hub;
    before(async () => (hub = await hubOf(source)));
    for (const [pattern, values] of Object.entries(expected))
      it(pattern, () =>
        assert.deepEqual(pattern.includes('?value') ? hub.where(`?dataset ${pattern}`) : hub.values(pattern), values),
      );
  };

  describe('a deposit', () =>
    cases(EXAMPLE, {
      'dct:identifier': ['TDA-0031', 'https://doi.org/10.5072/tarn.ice.2024'],
      'dct:creator/foaf:name': ['Eldmoor Skating Club', 'Josiah Carberry'],
      'dct:creator/schema:sameAs': ['https://orcid.org/0000-0002-1825-0097'],
      'prov:qualifiedAttribution [ dcat:hadRole isoRole:editor ; prov:agent/foaf:name ?value ]': ['Ines Varga'],
      'dct:publisher/foaf:name|cl:publicationPlace': ['Eldmoor', 'Tarn Limnology Station'],
      'schema:includedInDataCatalog/dct:title': ['Tarn Data Archive'],
      'dct:created|dct:issued|dct:modified': ['2019', '2020-05-02', '2024-06'],
      'schema:funding/(schema:identifier|schema:funder/(foaf:name|schema:sameAs))': [
        'UWT-17-204',
        'Upland Waters Trust',
        'https://doi.org/10.13039/999900001',
      ],
      [related('obsoletes')]: ['https://tarn.example.org/old/ice'],
      'dct:references': ['https://doi.org/10.5072/tarn.methods.3'],
    }));

  describe('an answer of the API', () =>
    cases(
      { status: 'ok', 'message-type': 'work', message: WORK },
      {
        'dct:description': ['Stems a square metre.'],
        'dct:created|dct:issued': ['2001-03-07', '2003-09'],
        'dct:creator/foaf:name': ['Al Moss Jr.', 'Reed Group'],
        'dcat:landingPage': ['https://example.org/reeds'],
        'schema:funding [ schema:identifier ?value ; schema:funder/foaf:name "Wet Fund" ]': ['W1', 'W2'],
        [related('isSupplementTo')]: ['https://doi.org/10.5072/paper'],
        [related('isSourceOf')]: ['https://doi.org/10.5072/map'],
        'dcat:qualifiedRelation/dct:relation/(cl:containerTitle|dct:issued)': ['1999', 'Fens'],
      },
    ));

  describe('a component in unixsd', () =>
    cases(
      `<crossref_result><query><crm-item name="publisher-name">Open Press</crm-item><crm-item name="created">2015-10-20</crm-item>
       <crm-item name="relation" claim="hasComponent">10.5072/article</crm-item><doi_record><crossref><sa_component><component_list>
       <component><format mime_type="image/png"/>${doiData('figure')}</component></component_list></sa_component></crossref></doi_record></query></crossref_result>`,
      {
        'dct:publisher/foaf:name': ['Open Press'],
        'dct:isPartOf': ['https://doi.org/10.5072/article'],
        'foaf:isPrimaryTopicOf/dct:issued': ['2015-10-20'],
        'dcat:distribution/dcat:mediaType': ['https://www.iana.org/assignments/media-types/image/png'],
      },
    ));

  it('finds the records of lists, bare items and databases', async () => {
    const ids = async (source) =>
      (await convertAll(source, 'turtle')).map(({ from, id, error }) => error ?? `${from} ${id}`);
    const other = { ...WORK, DOI: '10.5072/sedge' };
    const both = ['crossref 10.5072/reeds', 'crossref 10.5072/sedge'];
    assert.deepEqual(await ids({ 'message-type': 'work-list', message: { items: [WORK, other] } }), both);
    assert.deepEqual(await ids([WORK, other]), both);
    assert.deepEqual(await ids(deposit(database(dataset('reeds') + dataset('sedge'), doiData('shelf')))), both);
    assert.deepEqual(await ids(deposit(database('', doiData('shelf')))), ['crossref 10.5072/shelf']);
    assert.deepEqual(
      await ids({ status: 'failed', 'message-type': 'validation-failure', message: [{ message: 'No such filter' }] }),
      ["an error from Crossref's API: No such filter"],
    );
  });

  it('gives each funder outside a group once', async () => {
    const assertions = ['A', 'B'].map((name) => `<assertion name="funder_name">${name}</assertion>`).join('');
    const hub = await hubOf(deposit(database(dataset('x', `<program>${assertions}</program>`))));
    assert.deepEqual(hub.values('schema:funding/schema:funder/foaf:name'), ['A', 'B']);
  });

  it('keeps the database with a record that is cut out of its file, or streamed', async () => {
    const xml = (padding) =>
      deposit(database(['a', 'b', 'c'].map((name) => dataset(name, `<!-- ${padding} -->`)).join(''), doiData('shelf')));
    const texts = async (source) => (await convertAll(source, 'ntriples')).map(({ text }) => text);
    const whole = await texts(xml(''));
    assert.match(whole[2], /"Press & Co"/);
    assert.deepEqual(await texts((await readDocument(xml(''))).records[2].excerpt()), [whole[2]]);
    assert.deepEqual(await texts(xml('x'.repeat(1_800_000))), whole);
  });
});

describe('writing Crossref', () => {
  it('loses nothing of the example', async () => {
    const { text, ...report } = await convertOne(EXAMPLE, 'crossref', { set });
    assert.deepEqual([report.status, notesOf(report, 'dropped'), notesOf(report, 'changed')], ['ok', [], []]);
    assert.match(text, /"funder_name">Upland Waters Trust\s*<fr:assertion name="funder_identifier">/);
    assert.match(text, /<rel:intra_work_relation [^>]*"replaces"/);
    assert.deepEqual(text.match(/sequence="\w/g), ['sequence="f', 'sequence="a', 'sequence="a']);
  });

  it('takes the head from the record, or from the user', async () => {
    const headOf = async (more) => {
      const { text } = await convertOne(WORK, 'crossref', { set: { ...set, ...more } });
      return ['doi_batch_id', 'timestamp', 'registrant'].flatMap((name) => textsAt(text, `head/${name}`));
    };
    assert.deepEqual(await headOf({}), ['10.5072/reeds', '20030900000000', 'Fen Press']);
    assert.deepEqual(await headOf({ 'deposit-id': 'run-7', 'deposit-timestamp': '42', registrant: 'Us' }), [
      'run-7',
      '42',
      'Us',
    ]);
    await assert.rejects(headOf({ 'deposit-timestamp': 'today' }), /expected a number/);
  });

  it('names the key for each thing that a deposit lacks', async () => {
    const keysFor = async (variant) => {
      const report = await convertOne(
        {
          ...WORK,
          publisher: null,
          'container-title': [],
          resource: { primary: { URL: 'https://doi.org/10.5072/reeds' } },
        },
        'crossref',
        { variant },
      );
      return notesOf(report, 'missing').map(({ message }) => /--set ([\w-]+)/.exec(message)[1]);
    };
    const head = ['depositor-name', 'depositor-email', 'registrant'];
    assert.deepEqual(await keysFor('dataset'), [...head, 'catalogue', 'landing-page']);
    assert.deepEqual(await keysFor('component'), [...head, 'parent-doi', 'landing-page']);
  });

  it('splits only the name of a known person', async () => {
    const creators = [{ name: 'Lund, Eva', nameType: 'Personal' }, { name: 'Smith, Jones and Partners' }];
    const report = await convertOne({ doi: '10.5072/x', titles: [{ title: 'T' }], creators }, 'crossref', { set });
    assert.deepEqual(
      ['given_name', 'surname', 'organization'].map((name) => textsAt(report.text, name)),
      [['Eva'], ['Lund'], ['Smith, Jones and Partners']],
    );
    assert.equal(notesOf(report, 'filled').filter(({ path }) => path.includes('contributors')).length, 1);
  });

  it('puts several datasets into one deposit, under their databases', async () => {
    const output = join(folderWith(), 'deposit.xml');
    const works = ['Fen Data', 'Fen Data', 'Bog Data'].map((name, n) => ({
      ...WORK,
      DOI: `10.5072/w${n}`,
      'container-title': [name],
    }));
    await convertAll(works, 'crossref', { set, output });
    const xml = readFileSync(output, 'utf8');
    assert.deepEqual(textsAt(xml, 'database_metadata/titles/title'), ['Fen Data', 'Bog Data']);
    assert.deepEqual(textsAt(xml, 'dataset/doi_data/doi'), ['10.5072/w0', '10.5072/w1', '10.5072/w2']);
  });
});
