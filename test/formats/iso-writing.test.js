import assert from 'node:assert/strict';
import { convertOne, hubOf, notesOf } from '../support/convert.js';
import { record, textsAt } from '../support/iso.js';

const FORMATS = ['iso19139', 'iso19115-2', 'iso19115-3'];
const EXAMPLES = ['glacier-outlines.iso19139.xml', 'glider-survey.iso19115-2.xml', 'soil-moisture.iso19115-3.xml'].map(
  (name) => `examples/records/${name}`,
);
const ABOUT = 'identificationInfo/*';
const CITED = `${ABOUT}/citation/*/citedResponsibleParty/*`;

const DATACITE = `<resource xmlns="http://datacite.org/schema/kernel-4">
  <identifier identifierType="DOI">10.5072/tides</identifier>
  <creators>
    <creator><creatorName nameType="Personal">Zell, Ada</creatorName><affiliation>Survey</affiliation></creator>
    <creator><creatorName nameType="Personal">Abel, Bo</creatorName></creator>
  </creators>
  <titles><title xml:lang="en">Tides</title><title xml:lang="fr">Marées</title></titles>
  <publisher>Harbour Office</publisher><publicationYear>2020</publicationYear>
  <subjects><subject>waves</subject><subject subjectScheme="Terms" valueURI="https://example.org/k">ebb</subject><subject>currents</subject></subjects>
  <dates><date dateType="Coverage">2001/</date></dates>
  <rightsList><rights rightsURI="https://creativecommons.org/licenses/by/4.0/">CC BY</rights></rightsList>
  <descriptions>
    <description descriptionType="Abstract">Sea levels.</description>
    <description descriptionType="Other" xml:lang="en">One.</description>
    <description descriptionType="TableOfContents" xml:lang="en">Two.</description>
    <description descriptionType="Other" xml:lang="fr">Un.</description>
  </descriptions>
  <geoLocations><geoLocation><geoLocationPoint><pointLongitude>8.5</pointLongitude><pointLatitude>54.1</pointLatitude></geoLocationPoint></geoLocation></geoLocations>
</resource>`;

const EVERYWHERE = {
  [`${ABOUT}/citation/*/title/CharacterString`]: ['Tides'],
  [`${ABOUT}/citation/*/title/PT_FreeText/textGroup/*[@locale = '#FR']`]: ['Marées'],
  '(locale | otherLocale)/*/@id': ['FR'],
  [`${ABOUT}/citation/*/date/*/date/Date`]: ['2020'],
  [`${ABOUT}/citation/*/identifier/*/code/Anchor/@href`]: ['https://doi.org/10.5072/tides'],
  [`${CITED}/role/*/@codeListValue`]: ['author', 'author', 'publisher'],
  [`${ABOUT}/descriptiveKeywords[1]/*/keyword/*`]: ['waves', 'currents'],
  [`${ABOUT}/descriptiveKeywords[2]/*/(keyword/Anchor/@href | thesaurusName/*/title/*)`]: [
    'https://example.org/k',
    'Terms',
  ],
  [`${ABOUT}/resourceConstraints/MD_LegalConstraints/otherConstraints/Anchor/@href`]: [
    'https://creativecommons.org/licenses/by/4.0/',
  ],
  [`${ABOUT}/supplementalInformation/(CharacterString | PT_FreeText/*/*)`]: ['One.\n\nTwo.', 'Un.'],
  [`${ABOUT}/extent//(westBoundLongitude/* | Point/pos)`]: ['8.5', '54.1 8.5'],
  [`${ABOUT}/extent//TimePeriod/(beginPosition | endPosition/@indeterminatePosition)`]: ['2001', 'unknown'],
};
const PARTIES_OF_19139 = {
  [`${CITED}/(individualName | organisationName)/*`]: ['Zell, Ada', 'Survey', 'Abel, Bo', 'Harbour Office'],
};
const PARTIES_OF_19115_3 = {
  [`${CITED}/party/CI_Organisation/(name | individual/*/name)/*`]: ['Survey', 'Zell, Ada', 'Harbour Office'],
  [`${CITED}/party/CI_Individual/name/*`]: ['Abel, Bo'],
};

describe('writing ISO 19115', () => {
  FORMATS.forEach((format, index) => {
    it(`puts DataCite's values in the fields of ${format}`, async () => {
      const { text } = await convertOne(DATACITE, format);
      const parties = format === 'iso19115-3' ? PARTIES_OF_19115_3 : PARTIES_OF_19139;
      for (const [path, wanted] of Object.entries({ ...EVERYWHERE, ...parties }))
        assert.deepEqual(textsAt(text, path), wanted, path);
      const ids = textsAt(text, '//@id');
      assert.deepEqual(ids, [...new Set(ids)]);
    });

    it(`loses nothing of the ${format} example`, async () => {
      const result = await convertOne(EXAMPLES[index], format);
      assert.deepEqual([...notesOf(result, 'unmapped'), ...notesOf(result, 'dropped')], []);
    });

    it(`marks what ${format} requires as missing, and says so`, async () => {
      const result = await convertOne(record(), format);
      assert.deepEqual(textsAt(result.text, `(contact | dateStamp | dateInfo | ${ABOUT}/abstract)/@nilReason`), [
        'missing',
        'missing',
        'missing',
      ]);
      assert.ok(notesOf(result, 'filled').some(({ path }) => path.endsWith(':contact')));
    });

    it(`fills those fields of ${format} from --set`, async () => {
      const set = { description: 'Sea levels.', modified: '2021-06-30', 'contact-email': 'desk@example.org' };
      const { text } = await convertOne(record(), format, { set });
      assert.deepEqual(
        textsAt(text, `${ABOUT}/abstract/* | (dateStamp | dateInfo/*/date)/* | contact//electronicMailAddress/*`),
        Object.values(set),
      );
    });
  });

  for (const [format, path, wanted] of [
    ['iso19115-2', 'cl:platform/sosa:hosts/cl:shortName', ['OXY-7']],
    ['iso19115-3', 'cl:platform/sosa:hosts/cl:shortName', ['OXY-7']],
    ['iso19139', 'dct:subject/cl:keywordType', ['instrument', 'platform']],
  ]) {
    it(`carries a platform and its instrument into ${format}`, async () => {
      const { values } = await hubOf((await convertOne(EXAMPLES[1], format)).text);
      assert.deepEqual(values(path), wanted);
    });
  }

  it("gives CSDGM's words ISO's codes", async () => {
    const fgdc = `<metadata>
      <idinfo><citation><citeinfo><title>Lakes</title><geoform>Vector digital data</geoform></citeinfo></citation></idinfo>
      <spdoinfo><ptvctinf><sdtsterm><sdtstype>G-polygon</sdtstype></sdtsterm></ptvctinf></spdoinfo>
    </metadata>`;
    const { text } = await convertOne(fgdc, 'iso19139');
    assert.deepEqual(textsAt(text, '//(presentationForm | geometricObjectType)/*/@codeListValue'), [
      'surface',
      'mapDigital',
    ]);
  });

  it('names a report after its aspect of quality, in the module of ISO 19115-3', async () => {
    assert.match((await convertOne(EXAMPLES[0], 'iso19115-3')).text, /<mdq:report>\s*<mdq:DQ_TopologicalConsistency>/);
  });
});
