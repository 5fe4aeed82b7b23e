// A case for each filled cell of the glacier photos' DOI metadata assignments, with the example's own mapping.
import assert from 'node:assert/strict';
import { Writable } from 'node:stream';
import { convertAll } from '../support/convert.js';

const mapping = 'examples/glacier-photos/mapping.yaml';
const TABLE = `photo_id,photo_number,glacier_name,photographer_name,publisher,source,photo_year,monthday,photoyear_month,date_loaded,file_name,high_res_size,rights,province,country,lat,lon,description
AB61_R07,61-7-3,Otter Glacier,"Reyes, Ana",Cold Archive,Aerial Project,1961,07-22,1961-07,2008-04-09,a.tif,5120,Credit the archive,Yukon,Canada,60.5,-139.25,Snout at noon
CD70_R01,,Mink Glacier,Flying Club,Cold Archive,,,,1970-05,2010-01-02,b.JPG,,,,Chile,,,
`;
const ADDRESS = 'http://nsidc.org/cgi-bin/gpd_deliver_jpg.pl?AB61_R07';

const flat = (xml) => xml.replace(/>\s+</g, '><');

const CROSSREF = {
  'Dataset DOI':
    '<sa_component parent_doi="10.5072/glacier-photos"><component_list><component parent_relation="isPartOf"',
  'Dataset URL': `<resource>${ADDRESS}</resource></doi_data>`,
  Title: '<titles><title>Otter Glacier</title></titles>',
  'Contributors, a person':
    'contributor_role="author"><given_name>Ana</given_name><surname>Reyes</surname></person_name>',
  'Contributors, an organisation':
    '<organization sequence="first" contributor_role="author">Flying Club</organization>',
  'publication date': '<publication_date><month>07</month><year>1961</year></publication_date>',
  'publication date, from photoyear_month alone':
    '<publication_date><month>05</month><year>1970</year></publication_date>',
  description: '<description>Snout at noon</description>',
  'format, TIFF': 'noon</description><format mime_type="image/tiff">',
  'format, JPEG': 'Chile</description><format mime_type="image/jpeg">',
  'constructed DOI': '<doi_data><doi>10.5072/glacier-photo.AB61_R07</doi>',
};

const DATACITE = {
  DOI: '<identifier identifierType="DOI">10.5072/glacier-photo.AB61_R07</identifier>',
  Creator: '<creators><creator><creatorName>Reyes, Ana</creatorName>',
  Title: '<titles><title>Otter Glacier</title></titles>',
  Publisher: '<publisher>Cold Archive</publisher>',
  'PublicationDate, as the year': '<publicationYear>2008</publicationYear>',
  'PublicationDate, whole': '<date dateType="Issued">2008-04-09</date>',
  Discipline:
    '<subject>Earth Sciences</subject><subject subjectScheme="Global Change Master Directory (GCMD)">Glaciers / Ice Sheets</subject>',
  Contributor: '<contributor contributorType="DataCollector"><contributorName>Aerial Project</contributorName>',
  Date: '<date dateType="Created">1961-07-22</date>',
  Language: '<language>en</language>',
  ResourceType: '<resourceType resourceTypeGeneral="Image"/>',
  ResourceIdentifier: `<alternateIdentifier alternateIdentifierType="URL">${ADDRESS}</alternateIdentifier>`,
  RelatedIdentifier: 'relatedIdentifierType="DOI">10.5072/glacier-photos</relatedIdentifier>',
  relationType: '<relatedIdentifier relationType="IsPartOf"',
  Size: '<sizes><size>5120 kb</size></sizes>',
  Format: '<formats><format>image/tiff</format><format>image/jpeg</format></formats>',
  Rights: '<rights>Credit the archive</rights>',
  'Description, the first': '<descriptions><description descriptionType="Other">Snout at noon</description>',
  'Description, the second':
    '"Other">photo_id AB61_R07;photo_number 61-7-3;province Yukon;country Canada;lat 60.5;lon -139.25</description></descriptions>',
};

describe('the glacier photos', () => {
  let deposit = '';
  let full, sparse;
  before(async () => {
    const output = new Writable({ write: (chunk, _, done) => done(void (deposit += chunk)) });
    const set = { 'depositor-name': 'Desk', 'depositor-email': 'desk@example.org' };
    const components = await convertAll(TABLE, 'crossref', { mapping, variant: 'component', set, output });
    const resources = await convertAll(TABLE, 'datacite-xml', { mapping });
    assert.deepEqual(
      [...components, ...resources].map(({ status }) => status),
      ['ok', 'ok', 'ok', 'ok'],
    );
    [deposit, full, sparse] = [deposit, ...resources.map(({ text }) => text)].map(flat);
  });

  for (const [row, xml] of Object.entries(CROSSREF))
    it(`Crossref: ${row}`, () => assert.ok(deposit.includes(xml), deposit));

  for (const [row, xml] of Object.entries(DATACITE)) it(`DataCite: ${row}`, () => assert.ok(full.includes(xml), full));

  it('Crossref: one list holds every photo', () => {
    assert.deepEqual(deposit.match(/<(head|component_list|component)\b/g), [
      '<head',
      '<component_list',
      '<component',
      '<component',
    ]);
  });

  it('DataCite: PublicationPlace, which DataCite 4 lacks, reaches a format that has it', async () => {
    const [{ text }] = await convertAll(TABLE, 'fgdc', { mapping });
    assert.match(text, /<pubplace>Boulder, CO</);
  });

  it('DataCite: Size is for a TIFF only, and the joined description has no gaps', () => {
    assert.doesNotMatch(sparse, /<size/);
    assert.match(sparse, />photo_id CD70_R01;country Chile</);
  });

  it('DataCite: Version does not apply, and the registry makes the last two', () => {
    assert.doesNotMatch(full, /<version>|lastMetadataUpdate|metadataVersionNumber/);
  });
});
