// Each filled cell of ESS-DIVE's crosswalk, written from every column that fills the same row.
import assert from 'node:assert/strict';
import { readDocument } from '../../dist/formats/documents.js';
import { formatNamed } from '../../dist/formats/registry.js';
import { convert } from '../../dist/index.js';
import { compilePath } from '../../dist/lift/path.js';
import { Scope } from '../../dist/lift/scope.js';
import { collect } from '../support/convert.js';
import { FACTS, SOURCES } from '../support/ess-dive-columns.js';

const FIELDS = ['first name', 'last name', 'organization', 'email', 'ORCID'];
const person = (role, at, names) =>
  Object.fromEntries(names.flatMap((name, index) => (name ? [[`${role} ${FIELDS[index]}`, `${at}/${name}`]] : [])));

const ESS_PERSON = ['givenName', 'familyName', 'affiliation', 'email', '@id'];
const DATACITE_PERSON = [
  'givenName',
  'familyName',
  'affiliation',
  '',
  "nameIdentifier[@nameIdentifierScheme = 'ORCID']",
];
const OSTI_PERSON = ['first_name', 'last_name', 'affiliation_name', 'private_email', 'orcid_id'];
const ELINK_PERSON = ['first_name', 'last_name', 'affiliations/name', 'email', 'orcid'];
const CDIAC_PERSON = ['First_name', 'Last_name', 'Organization', 'Email'];

const CELLS = {
  'ess-dive': {
    title: 'name',
    'alternative identifiers': 'alternateName',
    abstract: 'description',
    keywords: 'keywords',
    'data variables': 'variableMeasured',
    'publication date': 'datePublished',
    'data usage rights': 'license',
    project: 'provider/name',
    'funding organizations': 'funder/name',
    'DOE contracts': 'award',
    'related references': 'citation',
    ...person('contact', 'editor', ESS_PERSON),
    ...person('creator', 'creator', ESS_PERSON),
    ...person('contributor', 'contributor', ESS_PERSON),
    'start date': 'temporalCoverage/startDate',
    'end date': 'temporalCoverage/endDate',
    'location description': 'spatialCoverage/description',
  },
  'datacite-xml': {
    title: 'titles/title',
    'alternative identifiers': 'alternateIdentifiers/alternateIdentifier',
    abstract: "descriptions/description[@descriptionType = 'Abstract']",
    keywords: 'subjects/subject',
    'data variables': 'subjects/subject',
    'publication date': 'publicationYear',
    'data usage rights': 'rightsList/rights/@rightsURI',
    project: 'publisher',
    'funding organizations': 'fundingReferences/fundingReference/funderName',
    'related references': 'relatedIdentifiers/relatedIdentifier',
    ...person('contact', "contributors/contributor[@contributorType = 'ContactPerson']", DATACITE_PERSON),
    ...person('creator', 'creators/creator', DATACITE_PERSON),
    ...person('contributor', "contributors/contributor[@contributorType = 'Other']", DATACITE_PERSON),
    'start date': "dates/date/match('^(.*)/')",
    'end date': "dates/date/match('/(.*)')",
    'location description': 'geoLocations/geoLocation/geoLocationPlace',
  },
  'osti-xml': {
    title: 'title',
    'alternative identifiers': 'other_identifying_numbers',
    abstract: 'description',
    keywords: 'keywords',
    'data variables': 'keywords',
    'publication date': 'publication_date',
    project: 'originating_research_org',
    'funding organizations': 'sponsor_org',
    'DOE contracts': 'contract_nos',
    'related references': 'related_resource',
    ...person('contact', '.', ['contact_name', 'contact_name', 'contact_org', 'contact_email']),
    ...person('creator', 'creatorsblock/creators_detail', OSTI_PERSON),
    ...person('contributor', 'contributors/contributor', OSTI_PERSON),
    'location description': 'geolocations/geolocation/place',
  },
  'osti-json': {
    title: 'title',
    'alternative identifiers': "identifiers[type = 'OTHER_ID']/value",
    abstract: 'description',
    keywords: 'keywords',
    'data variables': 'keywords',
    'publication date': 'publication_date',
    project: "organizations[type = 'RESEARCHING']/name",
    'funding organizations': "organizations[type = 'SPONSOR']/name",
    'DOE contracts': "identifiers[type = 'CN_DOE']/value",
    'related references': 'related_identifiers/value',
    ...person('contact', "persons[type = 'CONTACT']", ELINK_PERSON),
    ...person('creator', "persons[type = 'AUTHOR']", ELINK_PERSON),
    ...person('contributor', "persons[type = 'CONTRIBUTING']", ELINK_PERSON),
    'location description': 'geolocations/label',
  },
  'fgdc-mercury': {
    title: 'mercury/CDIAC/Product_title',
    'alternative identifiers': 'mercury/CDIAC/Product_number',
    abstract: 'mercury/CDIAC/Notes',
    keywords: 'mercury/Keywords',
    'data variables': 'mercury/Keywords',
    'publication date': 'mercury/CDIAC/Initial_date_of_data_publication',
    ...person('contact', 'mercury/CDIAC/CDIAC_contact', CDIAC_PERSON),
    ...person('creator', 'mercury/CDIAC/Author', CDIAC_PERSON),
    'start date': 'idinfo/timeperd/timeinfo/rngdates/begdate',
    'end date': 'idinfo/timeperd/timeinfo/rngdates/enddate',
    'location description': 'mercury/CDIAC/Site_info/Site_name',
  },
  esgf: {
    title: 'title',
    'alternative identifiers': 'id',
    'data variables': 'variable',
    project: 'project',
    'start date': 'datetime_start',
    'end date': 'datetime_stop',
  },
};

/** Where a row arrives. A column that has one field for keywords and variables cannot say which is which. */
function cellFor(row, source, target) {
  const isMixed = (column) => CELLS[column]['data variables'] === CELLS[column].keywords;
  if (row === 'data variables' && isMixed(source)) return CELLS[target].keywords;
  // The name is one text in OSTI's field, and CDIAC's has no need to split it.
  if (source === 'osti-xml' && target === 'fgdc-mercury' && /^contact .* name$/.test(row))
    return 'mercury/CDIAC/CDIAC_contact/Name';
  if (source === 'osti-xml' && target === 'datacite-xml' && /^contact .* name$/.test(row))
    return "contributors/contributor[@contributorType = 'ContactPerson']/contributorName";
  return CELLS[target][row];
}

describe("ESS-DIVE's crosswalk", () => {
  const inputs = Object.entries(SOURCES).map(([name, content]) => ({ name, content }));

  for (const target of Object.keys(CELLS)) {
    describe(target, () => {
      const trees = {};
      before(async () => {
        for (const { input, from, text } of await collect(convert(inputs, { to: target }))) {
          assert.equal(from, input);
          trees[input] = (await readDocument(text, { from: formatNamed(target) })).records[0].tree;
        }
      });

      for (const row of Object.keys(CELLS[target])) {
        const sources = Object.keys(CELLS).filter((source) => CELLS[source][row] && cellFor(row, source, target));
        it(`has the ${row} from ${sources.join(', ')}`, () => {
          const expected = target === 'fgdc-mercury' && /date$/.test(row) ? FACTS[row].replaceAll('-', '') : FACTS[row];
          for (const source of sources) {
            const tree = trees[source];
            const texts = compilePath(cellFor(row, source, target))(tree, new Scope(tree)).map(({ node }) => node.text);
            assert.ok(
              texts.some((text) => text?.includes(expected)),
              `from ${source}: ${expected} is not in ${JSON.stringify(texts)}`,
            );
          }
        });
      }
    });
  }
});
