import assert from 'node:assert/strict';
import { convertOne, notesOf } from '../support/convert.js';
import { dataciteXml } from '../support/records.js';
import { compact, convertsTo, liftsTo } from '../support/xml-cases.js';

const EXAMPLE = 'examples/records/bog-beetles.eml.xml';
const SET = { 'contact-name': 'Help Desk' };

/** `a/b` around a content. */
const at = (path, content) => path.split('/').reduceRight((inner, name) => `<${name}>${inner}</${name}>`, content);
const eml = (more) =>
  `<e:eml xmlns:e="eml://ecoinformatics.org/eml-2.1.1" packageId="p.1" system="s"><dataset><title>Beetles</title>${more}</dataset></e:eml>`;
const para = (name, text) => at(`${name}/para`, text);
const ASH = at('individualName', at('givenName', 'Rowan') + at('surName', 'Ash'));
const box = (west, east, north, south) =>
  at(
    'boundingCoordinates',
    Object.entries({ west, east, north, south })
      .map(([side, value]) => at(`${side}BoundingCoordinate`, value))
      .join(''),
  );
const place = (more) => at('coverage/geographicCoverage', at('geographicDescription', 'Bog') + more);
const scale = (content) => at('measurementScale', content);
const column = (more) =>
  at('dataTable', at('entityName', 'T') + at('attributeList/attribute', at('attributeName', 'a') + more));
const sameColumn = (more) => [column(more), more];
const access = (rule, principal) => at(`access/${rule}`, at('principal', principal) + at('permission', 'read'));
const VISIBILITY = 'foaf:isPrimaryTopicOf/dct:accessRights';
const RATIO = at(
  'ratio',
  at('unit/customUnit', 'traps') +
    at('precision', '0.5') +
    at('numericDomain', at('numberType', 'real') + at('bounds', '<minimum exclusive="false">0</minimum>')),
);

describe('EML', () => {
  describe('read', () => {
    liftsTo(eml, {
      'follows a reference to a party': [
        `<creator id="a">${ASH}${at('organizationName', 'Station')}</creator>${at('contact/references', 'a')}`,
        { 'dcat:contactPoint/foaf:name': 'Rowan Ash', 'dcat:contactPoint/schema:affiliation/foaf:name': 'Station' },
      ],
      'repairs an ORCID with a space': [
        at('creator', `${ASH}<userId directory="https://orcid.org">https://orcid.org/ 0000-0002-1825-0097</userId>`),
        { 'dct:creator/schema:sameAs': 'https://orcid.org/0000-0002-1825-0097' },
      ],
      'has a text in each of its languages': [
        '<abstract xml:lang="en"><para>Bog<value xml:lang="sv">Myr</value></para><para>Fen</para></abstract>',
        { 'dct:description': ['Bog\n\nFen', 'Myr'] },
      ],
      "knows ESS-DIVE's variables, keywords and funders": [
        at('associatedParty', at('organizationName', 'Fund') + at('role', 'fundingOrganization')) +
          at('keywordSet', at('keyword', 'pH') + at('keywordThesaurus', 'VARIABLE:NONE')) +
          at('keywordSet', at('keyword', 'soil') + at('keywordThesaurus', 'CATEGORICAL:NONE')),
        {
          'schema:variableMeasured/schema:name': 'pH',
          'dcat:keyword': 'soil',
          'dct:subject/skos:inScheme': [],
          'schema:funding/schema:funder/foaf:name': 'Fund',
        },
      ],
      'finds a licence in the text of the rights': [
        para('intellectualRights', 'See https://creativecommons.org/licenses/by/4.0/.'),
        { 'dct:license/skos:notation': 'CC-BY-4.0' },
      ],
      'takes a box with no extent for a point': [
        place(box(14, 14, 57, 57)),
        { 'dct:spatial/dcat:centroid': 'POINT(14 57)', 'dct:spatial/dcat:bbox': [] },
      ],
      'parts a list in BibTeX into works': [
        at(
          'literatureCited/bibtex',
          '@article{a, title = {On {Bogs}}, doi = {10.5072/a}}\n@book{b,\n title = "Fens"\n}',
        ),
        {
          'dcat:qualifiedRelation/dct:relation/dct:title': ['Fens', 'On Bogs'],
          'dct:references': 'https://doi.org/10.5072/a',
        },
      ],
      'reads the older spelling of a scale of dates': [
        column(scale(at('datetime/formatString', 'YYYY'))),
        { 'schema:variableMeasured/cl:measurementScale': 'dateTime' },
      ],
      'has a file with no columns as a distribution only': [
        at('otherEntity', at('entityName', 'map.png') + at('entityType', 'image/png')),
        { 'dcat:distribution/dct:title': 'map.png', 'cl:entity': [] },
      ],
      'shows a record that the public may read': [access('allow', 'public'), { [VISIBILITY]: 'PUBLIC' }],
      'hides a record that only a group may read': [access('allow', 'uid=lab'), { [VISIBILITY]: 'RESTRICTED' }],
      'hides a record that is denied to the public': [access('deny', 'public'), { [VISIBILITY]: 'NON_PUBLIC' }],
    });
  });

  describe('written again', () => {
    convertsTo({ to: 'eml' }, eml, {
      'has a party in its role': [
        at(
          'associatedParty',
          ASH +
            at('positionName', 'Warden') +
            at('address/city', 'Torv') +
            '<phone phonetype="facsimile">1</phone>' +
            at('role', 'custodianSteward'),
        ),
      ],
      'has a polygon with its hole': [
        place(
          box(0, 9, 9, 0) +
            at(
              'datasetGPolygon',
              at('datasetGPolygonOuterGRing/gRing', '0,0 9,0 9,9 0,0') +
                at('datasetGPolygonExclusionGRing/gRing', '5,1 6,1 6,2 5,1'),
            ),
        ),
      ],
      'has a moment': [
        at('coverage/temporalCoverage/singleDateTime', at('calendarDate', '2020-05-06') + at('time', '10:30:00Z')),
      ],
      'has an age': [
        at(
          'coverage/temporalCoverage/singleDateTime/alternativeTimeScale',
          at('timeScaleName', 'ICS') + at('timeScaleAgeEstimate', 'Holocene'),
        ),
      ],
      'has a tree of taxa': [
        at(
          'coverage/taxonomicCoverage/taxonomicClassification',
          at('taxonRankValue', 'Carabus') +
            '<taxonId provider="https://example.org/taxa">7</taxonId>' +
            at('taxonomicClassification/taxonRankValue', 'Carabus nitens'),
        ),
      ],
      'has the kinds of method': [
        at(
          'methods',
          at('methodStep', para('description', 'Trap') + at('protocol', at('title', 'Trapping') + at('creator', ASH))) +
            at('sampling', para('studyExtent/description', 'Bog') + para('samplingDescription', 'Weekly')) +
            para('qualityControl/description', 'Checked'),
        ),
      ],
      'has a role of the project’s own': [
        at('project', at('title', 'P') + at('personnel', ASH + at('role', 'co-lead'))),
      ],
      'has a measured column': sameColumn(scale(RATIO)),
      'lists a custom unit': [column(scale(RATIO)), '<unitList><unit id="traps" name="traps"/></unitList>'],
      'has a column of text': sameColumn(
        scale(at('ordinal/nonNumericDomain/textDomain', at('definition', 'Any') + at('pattern', '.'))),
      ),
      'has a column of dates': sameColumn(
        scale(at('dateTime', at('formatString', 'YYYY') + at('dateTimePrecision', '1 year'))),
      ),
      'has a code that looks like a placeholder': sameColumn(
        at('missingValueCode', at('code', 'N/A') + at('codeExplanation', 'not available')),
      ),
      'keeps the columns of two tables apart': [
        column('') + column('').replace('>a<', '>b<'),
        /<dataTable>(?:(?!>b<).)*>a<(?:(?!>b<).)*<\/dataTable><dataTable>(?:(?!>a<).)*>b<(?:(?!>a<).)*<\/dataTable>/,
      ],
      'keeps a hidden record hidden': [
        access('allow', 'uid=lab'),
        at('deny', at('principal', 'public') + at('permission', 'read')),
      ],
    });
  });

  describe('from DataCite', () => {
    const covers = (period) => at('dates', `<date dateType="Coverage">${period}</date>`);
    convertsTo({ to: 'eml', set: SET }, (more) => dataciteXml({ more }), {
      'is a package named by the DOI': ['', 'packageId="doi:10.5072/test" system="https://doi.org"'],
      'splits no name': [
        '',
        at('creator/individualName/surName', 'Ash, Rowan'),
        at('publisher/organizationName', 'Example Press'),
      ],
      'has only the year of a month': [covers('2019-05/2020-06-01'), at('beginDate/calendarDate', '2019')],
      'makes up no end': [covers('2019/'), at('timeScaleAgeEstimate', 'unknown')],
      'has a place with no coordinates as a keyword': [
        at('geoLocations/geoLocation/geoLocationPlace', 'Torv'),
        '<keyword keywordType="place">Torv</keyword>',
      ],
      'has an award in a project with no name': [
        at('fundingReferences/fundingReference', at('funderName', 'Fund') + at('awardNumber', '7')),
        at('title', 'Not provided') + at('personnel', at('positionName', 'Not provided') + at('role', 'Not provided')),
        at('funderName', 'Fund') + at('awardNumber', '7'),
      ],
    });

    it('is incomplete without a contact, and says how to give one', async () => {
      const result = await convertOne(dataciteXml(), 'eml');
      assert.equal(result.status, 'incomplete');
      assert.match(notesOf(result, 'missing')[0].message, /--set contact-name/);
    });
  });

  it('loses nothing of the example', async () => {
    const result = await convertOne(EXAMPLE, 'eml');
    assert.deepEqual([result.status, ...result.notes], ['ok']);
  });

  it('shares its data dictionary with CSDGM', async () => {
    const { text } = await convertOne(EXAMPLE, 'fgdc');
    assert.match(compact(text), /<enttypl>Catches<.*<attrlabl>transect<.*<edomv>W<\/edomv><edomvd>Rewetted</);
    const back = await convertOne(text, 'eml');
    assert.match(compact(back.text), /<entityName>Catches<.*<nominal>.*<code>W<\/code><definition>Rewetted</);
    assert.ok(notesOf(back, 'filled').some(({ message }) => /requires a scale/.test(message)));
  });
});
