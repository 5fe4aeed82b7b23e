import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { convertAll, convertOne, notesOf } from '../support/convert.js';
import { dataciteXml } from '../support/records.js';
import { convertsTo, liftsTo } from '../support/xml-cases.js';

const EXAMPLE = 'examples/records/orchard-map.mods.xml';
const mods = (more) =>
  `<mods xmlns="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink"><identifier>m-1</identifier>${more}</mods>`;
const origin = (inside) => `<originInfo>${inside}</originInfo>`;
const named = (name, role) =>
  `<name><namePart>${name}</namePart>${role ? `<role><roleTerm>${role}</roleTerm></role>` : ''}</name>`;
const coordinates = (text) => `<subject><cartographics><coordinates>${text}</coordinates></cartographics></subject>`;
const PLACE = origin('<place><placeTerm>Leiden :</placeTerm></place>');

describe('MODS', () => {
  describe('read', () => {
    liftsTo(mods, {
      'joins a title with its article and its part': [
        '<titleInfo><nonSort>The </nonSort><title>orchards</title><partNumber>Sheet 2</partNumber><subTitle>a map</subTitle></titleInfo>',
        { 'dct:title': 'The orchards. Sheet 2', 'datacite:hasTitle/rdf:value': 'a map' },
      ],
      'sorts names by role': [
        named('Ash, Rowan,') +
          named('Elm, Kim', 'aut') +
          named('Oak, Jo', 'edt') +
          named('Fund', 'fnd') +
          named('Yew, Al', 'donor'),
        {
          'dct:creator/foaf:name': ['Ash, Rowan', 'Elm, Kim'],
          'prov:qualifiedAttribution/(dcat:hadRole|schema:roleName)': ['donor', 'editor'],
          'schema:funding/schema:funder/foaf:name': 'Fund',
        },
      ],
      'finds an author number in the Dutch extension': [
        '<name ID="n"><namePart>Ash</namePart></name><extension><daiList><identifier IDref="n">1234</identifier></daiList></extension>',
        { 'dct:creator/adms:identifier/(skos:notation|cl:scheme)': ['1234', 'DAI'] },
      ],
      "takes a library's place for that of publication": [
        PLACE,
        { 'cl:publicationPlace': 'Leiden', 'dct:spatial': [] },
      ],
      "takes Pure's place for the coverage": [
        `<identifier type="local">PURE: 1</identifier>${origin('<place><placeTerm>Ostergat</placeTerm></place>')}`,
        { 'cl:publicationPlace': [], 'dct:spatial/skos:prefLabel': 'Ostergat' },
      ],
      'takes a year of validity for no embargo': [
        origin('<dateValid>2000</dateValid>'),
        { 'dct:available': [], 'cl:date/dct:type': 'valid' },
      ],
      "reads a cataloguer's date": [origin('<dateIssued>[c1923?]</dateIssued>'), { 'dct:issued': '1923' }],
      'takes the first year of a range for that of issue': [
        origin('<dateIssued>1900-1922.</dateIssued>'),
        { 'dct:issued': '1900', 'cl:date/dcat:endDate': '1922' },
      ],
      "reads MARC's box, also across the antimeridian": [
        coordinates('(E 170°30ʹ--W 170°36ʺ/N 10°--S 5°15ʹ0ʺ).'),
        { 'dct:spatial/cl:west': '170.5', 'dct:spatial/cl:east': '-170.01', 'dct:spatial/cl:south': '-5.25' },
      ],
      'has latitude first in a point': [
        coordinates('42.1,-72.5'),
        { 'dct:spatial/dcat:centroid': 'POINT(-72.5 42.1)' },
      ],
      'tells pages, files and previews apart': [
        '<location><url>https://example.org/a</url><url access="raw object">https://example.org/b</url><url access="preview">https://example.org/c</url></location>',
        {
          'dcat:landingPage': 'https://example.org/a',
          'dcat:distribution/dcat:downloadURL': 'https://example.org/b',
          'schema:image/schema:contentUrl': 'https://example.org/c',
        },
      ],
      'prefers the genre to the type of resource': [
        '<typeOfResource>text</typeOfResource><genre>Geospatial data</genre>',
        { 'dct:type': 'dataset' },
      ],
      'passes over an invalid identifier': [
        '<identifier type="doi" invalid="yes">10.5072/x</identifier>',
        { 'bibo:doi': [] },
      ],
      'hides a record that Pure restricts': [
        '<note type="metadata visibility">BACKEND</note>',
        { 'foaf:isPrimaryTopicOf/dct:accessRights': 'NON_PUBLIC' },
      ],
    });
  });

  describe('written again', () => {
    convertsTo({ to: 'mods' }, mods, {
      'has a subtitle with its title': [
        '<titleInfo lang="ger"><title>Obst</title><subTitle lang="ger">Karte</subTitle></titleInfo>',
      ],
      'has a box in minutes where that is exact': [coordinates('E 7°40ʹ0ʺ--E 7°55ʹ0ʺ/N 51°20ʹ0ʺ--S 1°10ʹ5ʺ')],
      'has any other box in decimals': [coordinates('W 7.5°--E 7.123°/N 51°--N 50.25°')],
      'has a class with its label': ['<classification displayLabel="Fruit" authority="ddc">634</classification>'],
      'has the volume and pages of a host': [
        '<relatedItem type="host"><titleInfo><title>Pomona</title></titleInfo><part><detail type="volume"><number>4</number></detail><extent unit="pages"><start>1</start><end>9</end></extent></part></relatedItem>',
      ],
      'has a range of capture': [
        origin(
          '<dateCaptured encoding="iso8601" point="start">2001</dateCaptured><dateCaptured encoding="iso8601" point="end">2002</dateCaptured>',
        ),
      ],
      'is not empty without a title': ['', '<titleInfo/>'],
    });
  });

  describe('from DataCite', () => {
    convertsTo({ to: 'mods' }, (more) => dataciteXml({ more }), {
      'has the type': ['', '<typeOfResource>software, multimedia</typeOfResource><genre>dataset</genre>'],
      'keeps a kind of link that MODS lacks': [
        '<relatedIdentifiers><relatedIdentifier relatedIdentifierType="DOI" relationType="IsCitedBy">10.5072/b</relatedIdentifier></relatedIdentifiers>',
        '<relatedItem type="isReferencedBy" otherType="isCitedBy"><identifier type="doi">10.5072/b</identifier></relatedItem>',
      ],
    });
  });

  it('loses nothing of the example', async () => {
    const result = await convertOne(EXAMPLE, 'mods');
    assert.deepEqual([...notesOf(result, 'dropped'), ...notesOf(result, 'unmapped')], []);
  });

  it('writes several records as one collection, which it reads', async () => {
    const command = ['dist/cli/main.js', 'convert', EXAMPLE, 'examples/records/seal-counts.pure.json', '--to', 'mods'];
    const { stdout } = spawnSync(process.execPath, command, { encoding: 'utf8' });
    assert.match(stdout, /^<\?xml.*\n<modsCollection xmlns="http:\/\/www.loc.gov\/mods\/v3"/);
    const read = await convertAll(stdout, 'turtle');
    assert.deepEqual(
      read.map(({ from }) => from),
      ['mods', 'mods'],
    );
  });
});
