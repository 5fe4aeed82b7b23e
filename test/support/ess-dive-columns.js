// One fictional dataset, written by hand in each column of ESS-DIVE's crosswalk with the cells that the column fills.
const PEOPLE = {
  contact: ['Ida', 'Birch', 'Fen Laboratory', 'ida@example.org', '0000-0002-1825-0097'],
  creator: ['Rowan', 'Ash', 'Moor University', 'rowan@example.org', '0000-0001-5109-3700'],
  contributor: ['Hazel', 'Elm', 'Bog Institute', 'hazel@example.org', '0000-0002-1694-233X'],
};
const FIELDS = ['first name', 'last name', 'organization', 'email', 'ORCID'];

export const FACTS = {
  title: 'Fen water tables',
  'alternative identifiers': 'FEN-0042',
  abstract: 'Depth to water in twelve wells.',
  keywords: 'peatland',
  'data variables': 'water_depth',
  'publication date': '2021',
  'data usage rights': 'creativecommons.org/licenses/by/4.0',
  project: 'Fen Carbon Study',
  'funding organizations': 'Example Science Office',
  'DOE contracts': 'XX00-00EX00042',
  'related references': '10.5072/fen.paper',
  ...Object.fromEntries(
    Object.entries(PEOPLE).flatMap(([role, values]) => FIELDS.map((field, at) => [`${role} ${field}`, values[at]])),
  ),
  'start date': '2019-05-02',
  'end date': '2020-09-30',
  'location description': 'Alder Fen',
};

const essPerson = ([givenName, familyName, affiliation, email, orcid]) => ({
  '@id': `https://orcid.org/${orcid}`,
  ...{ givenName, familyName, affiliation, email },
});

const dataciteName = (element, [given, family, affiliation, , orcid]) => `
  <${element}>${family}, ${given}</${element}><givenName>${given}</givenName><familyName>${family}</familyName>
  <nameIdentifier nameIdentifierScheme="ORCID">${orcid}</nameIdentifier><affiliation>${affiliation}</affiliation>`;

const ostiName = ([first, last, affiliation, email, orcid]) => `
  <first_name>${first}</first_name><last_name>${last}</last_name><affiliation_name>${affiliation}</affiliation_name>
  <private_email>${email}</private_email><orcid>${orcid}</orcid>`;

const elinkPerson = (type, [first_name, last_name, name, email, orcid]) => ({
  ...{ type, first_name, last_name, orcid },
  ...{ email: [email], affiliations: [{ name }] },
});

const cdiacName = ([first, last, organization, email]) => `<Name>${first} ${last}</Name>
  <First_name>${first}</First_name><Last_name>${last}</Last_name><Organization>${organization}</Organization><Email>${email}</Email>`;

export const SOURCES = {
  'ess-dive': JSON.stringify({
    '@context': 'http://schema.org/',
    '@type': 'Dataset',
    '@id': 'doi:10.5072/fen',
    name: FACTS.title,
    alternateName: 'FEN-0042',
    description: FACTS.abstract,
    keywords: ['peatland'],
    variablesMeasured: ['water_depth'],
    datePublished: '2021-03-04',
    license: 'http://creativecommons.org/licenses/by/4.0/',
    provider: { name: FACTS.project },
    funder: { name: 'Example Science Office' },
    award: ['XX00-00EX00042'],
    citation: ['Ash R (2020). How fens breathe. doi:10.5072/fen.paper.'],
    editor: essPerson(PEOPLE.contact),
    creator: [essPerson(PEOPLE.creator)],
    contributor: [essPerson(PEOPLE.contributor)],
    temporalCoverage: { startDate: '2019-05-02', endDate: '2020-09-30' },
    spatialCoverage: [{ description: 'Alder Fen', geo: [{ name: 'Northwest', latitude: 47.5, longitude: -93.4 }] }],
  }),

  'datacite-xml': `<resource xmlns="http://datacite.org/schema/kernel-4">
    <identifier identifierType="DOI">10.5072/fen</identifier>
    <creators><creator>${dataciteName('creatorName', PEOPLE.creator)}</creator></creators>
    <titles><title>${FACTS.title}</title></titles>
    <publisher>${FACTS.project}</publisher><publicationYear>2021</publicationYear>
    <subjects><subject>peatland</subject><subject>water_depth</subject></subjects>
    <contributors>
      <contributor contributorType="ContactPerson">${dataciteName('contributorName', PEOPLE.contact)}</contributor>
      <contributor contributorType="Other">${dataciteName('contributorName', PEOPLE.contributor)}</contributor>
    </contributors>
    <dates><date dateType="Collected">2019-05-02/2020-09-30</date></dates>
    <alternateIdentifiers><alternateIdentifier alternateIdentifierType="local">FEN-0042</alternateIdentifier></alternateIdentifiers>
    <relatedIdentifiers>
      <relatedIdentifier relatedIdentifierType="DOI" relationType="IsCitedBy">10.5072/fen.paper</relatedIdentifier>
    </relatedIdentifiers>
    <rightsList><rights rightsURI="https://creativecommons.org/licenses/by/4.0/legalcode"/></rightsList>
    <descriptions><description descriptionType="Abstract">${FACTS.abstract}</description></descriptions>
    <geoLocations>
      <geoLocation><geoLocationPlace>Alder Fen</geoLocationPlace></geoLocation>
      <geoLocation><geoLocationPoint><pointLongitude>-93.4</pointLongitude><pointLatitude>47.5</pointLatitude></geoLocationPoint></geoLocation>
    </geoLocations>
    <fundingReferences><fundingReference><funderName>Example Science Office</funderName></fundingReference></fundingReferences>
  </resource>`,

  'osti-xml': `<records><record>
    <title>${FACTS.title}</title><other_identifying_numbers>FEN-0042</other_identifying_numbers>
    <description>${FACTS.abstract}</description><subject>peatland; water_depth</subject>
    <publication_date>03/04/2021</publication_date><originating_research_org>${FACTS.project}</originating_research_org>
    <sponsor_org>Example Science Office</sponsor_org><doe_contract_number>XX00-00EX00042</doe_contract_number>
    <related_resource>Ash R (2020). How fens breathe. https://doi.org/10.5072/fen.paper</related_resource>
    <contact_name>Ida Birch</contact_name><contact_org>Fen Laboratory</contact_org><contact_email>ida@example.org</contact_email>
    <creatorsblock><creators_detail>${ostiName(PEOPLE.creator)}</creators_detail></creatorsblock>
    <contributors><contributor>${ostiName(PEOPLE.contributor)}</contributor></contributors>
    <geolocations><geolocation><place>Alder Fen</place><point latitude="47.5" longitude="-93.4"/></geolocation></geolocations>
  </record></records>`,

  'osti-json': JSON.stringify({
    product_type: 'DA',
    title: FACTS.title,
    description: FACTS.abstract,
    keywords: ['peatland', 'water_depth'],
    publication_date: '2021-03-04',
    identifiers: [
      { type: 'OTHER_ID', value: 'FEN-0042' },
      { type: 'CN_DOE', value: 'XX00-00EX00042' },
    ],
    organizations: [
      { type: 'RESEARCHING', name: FACTS.project },
      { type: 'SPONSOR', name: 'Example Science Office' },
    ],
    related_identifiers: [{ type: 'DOI', relation: 'IsCitedBy', value: '10.5072/fen.paper' }],
    persons: [
      elinkPerson('AUTHOR', PEOPLE.creator),
      elinkPerson('CONTRIBUTING', PEOPLE.contributor),
      elinkPerson('CONTACT', PEOPLE.contact),
    ],
    geolocations: [{ label: 'Alder Fen', points: [{ latitude: 47.5, longitude: -93.4 }] }],
  }),

  'fgdc-mercury': `<metadata>
    <idinfo>
      <timeperd><timeinfo><rngdates><begdate>20190502</begdate><enddate>20200930</enddate></rngdates></timeinfo></timeperd>
      <spdom><bounding><westbc>-93.5</westbc><eastbc>-93.3</eastbc><northbc>47.6</northbc><southbc>47.4</southbc></bounding></spdom>
    </idinfo>
    <mercury>
      <Keywords>peatland</Keywords><Keywords>water_depth</Keywords>
      <CDIAC>
        <Product_title>${FACTS.title}</Product_title><Product_number>FEN-0042</Product_number><Notes>${FACTS.abstract}</Notes>
        <Initial_date_of_data_publication>20210304</Initial_date_of_data_publication>
        <Author>${cdiacName(PEOPLE.creator)}</Author><CDIAC_contact>${cdiacName(PEOPLE.contact)}</CDIAC_contact>
        <Site_info><Site_name>Alder Fen</Site_name></Site_info>
      </CDIAC>
    </mercury>
  </metadata>`,

  esgf: JSON.stringify({
    id: 'FEN-0042',
    type: 'Dataset',
    title: FACTS.title,
    project: [FACTS.project],
    variable: ['water_depth'],
    datetime_start: '2019-05-02T00:00:00Z',
    datetime_stop: '2020-09-30T00:00:00Z',
  }),
};
