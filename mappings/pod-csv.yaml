# Project Open Data as a spreadsheet. The columns are arranged into a dataset of version 1.1, whose rules then read it.

extends: pod-1.1

# Other headings are the names of version 1.0, the labels of the crosswalk, and the spellings of data.govt.nz.
# A field that is not listed has one heading, its own name.
columns:
  # An export of catalog.data.gov has the whole dataset as JSON in one column.
  .: dcat

  '@id': iri
  '@type': Metadata Type
  identifier: Unique Identifier
  modified: [Last Update, Last Updated]
  issued: Release Date
  accrualPeriodicity: [Frequency, updateFrequency]
  accessLevel: Public Access Level
  license: licence
  landingPage: Homepage URL
  isPartOf: Collection
  describedBy: Data Dictionary
  describedByType: Data Dictionary Type
  conformsTo: Data Standard
  primaryITInvestmentUII: Primary IT Investment

  # Lists have commas. One that has another mark between its values may have commas inside them.
  keyword: { from: [keywords, Tags], split: ['[;|\n]', ','] }
  bureauCode: { split: '[,;|\n]' }
  programCode: { split: '[,;|\n]' }
  language: { split: '[,;|\n]' }
  # An address may hold commas, so one ends only where the next begins.
  references: { from: Related Documents, split: '[,;|]?\s+(?=[A-Za-z][-+.\w]*:)|[,;|](?=[a-z]+://)' }
  # "Health, Education" is two themes, and "Fiscal, tax and economics" is one.
  theme: { from: Category, split: ['[;|\n]', ',(?! [a-z])|(?<=^[a-z].*),'] }

  # The standard's samples list an office and then those above it, up to "U.S. Government". No other name is split.
  publisher.name: { from: publisher, split: ',(?=.*\bU\.?S\.? Government$)', nest: subOrganizationOf }
  publisher.@id: publisher.iri
  publisher.subOrganizationOf.name:
    from: [publisher.subOrganizationOf, subOrganizationOf, Publisher Parent Organization]
    split: '[;|\n]|,(?=.*\bU\.?S\.? Government$)'
    nest: subOrganizationOf
  contactPoint.fn: [fn, contactPoint, Contact Name]
  contactPoint.hasEmail: [hasEmail, Contact Email]
  webService: Endpoint

  # One distribution has plain columns. More come as distribution.0.title and so on, or as JSON.
  distribution.downloadURL: downloadURL
  distribution.accessURL: accessURL
  distribution.mediaType: mediaType
  distribution.format: { from: format, split: ',\s*(?=[a-z]+/)' }
  distribution.title: []
  distribution.description: []
  distribution: otherDistributions

dataset:
  # A row with mbox is of version 1.0, where accessURL is the address of the file itself, and format its media type.
  - from: distribution[../mbox and not(downloadURL or mediaType)]
    rules:
      - when: accessURL
        to: dcat:distribution
        rules:
          - { from: accessURL, to: dcat:downloadURL }
          - { from: 'format[1]', to: dcat:mediaType }
      - { from: format, rest: true, to: dct:format }

  # data.govt.nz adds a telephone number to the contact, and an e-mail address to the publisher.
  - from: contactPoint[hasPhone]
    to: dcat:contactPoint
    rules:
      - { from: fn, to: foaf:name }
      - { from: hasEmail, to: vcard:hasEmail }
      - { from: hasPhone, to: schema:telephone }

blocks:
  organization:
    - { from: mbox, to: vcard:hasEmail }
