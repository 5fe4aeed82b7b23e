# The fields that Project Open Data 1.0 and 1.1 share. Real catalogues mix the two versions, so either spelling is read.

record:
  - { from: identifier, to: dct:identifier }

dataset:
  - { from: title, to: dct:title }
  - { from: description, to: dct:description }
  - { from: identifier, to: adms:identifier }
  - { from: theme, to: dcat:theme }
  - { from: language, to: schema:inLanguage, split: ',' }
  - { from: landingPage, to: dcat:landingPage }
  - { from: references, to: dct:references }

  - { from: issued, to: dct:issued }
  - from: accrualPeriodicity
    use: frequency
  # Data that keeps changing gives an interval in place of a date.
  - from: modified
    first:
      - when: ". ~ '^R\\d*/|(^|/)PT?\\d'"
        rules:
          - { to: cl:modificationInterval }
          - { when: 'not(../accrualPeriodicity)', to: dct:accrualPeriodicity }
      - { to: dct:modified }
  - { from: temporal, to: dct:temporal }

  # Some catalogues give GeoJSON as an object, though the schema asks for text.
  - { from: spatial/jsonText(), to: dct:spatial }

  - from: publisher
    to: dct:publisher
    use: organization
  - to: dcat:contactPoint
    rules:
      - { from: [contactPoint/fn, contactPoint, person], to: foaf:name }
      - { from: contactPoint/hasEmail | mbox, to: vcard:hasEmail }

  - { from: accessLevel, to: dct:accessRights }
  - { from: rights | accessLevelComment, to: 'dct:rights[dct:type=access]' }
  # A level that POD does not have, such as "secret", must not pass for none, whose default is public.
  - { from: accessLevel, to: 'dct:rights[dct:type=security]', rest: true }

  - { from: bureauCode, to: pod:bureauCode, split: ',' }
  - { from: programCode, to: pod:programCode, split: ',' }
  - { from: dataQuality, to: pod:dataQuality }
  - { from: primaryITInvestmentUII, to: pod:primaryITInvestmentUII }
  - { from: systemOfRecords, to: pod:systemOfRecords }
  - use: documentation

  # Version 1.1 has no webService, and marks such a distribution with the format "API".
  - from: webService
    to: dcat:distribution
    rules:
      - { to: dcat:accessURL }
      - { value: API, to: dct:format }

blocks:
  # A member of an array is one keyword, commas and all. A lone string is a list.
  keyword:
    - { when: listed(), to: dcat:keyword }
    - { when: not(listed()), to: dcat:keyword, split: ',' }

  organization:
    - { from: [name, .], to: foaf:name }
    - { from: '@id', to: adms:identifier }
    - { when: "@type = 'org:Organization'", value: Organization, to: cl:agentType }
    - from: subOrganizationOf
      to: org:subOrganizationOf
      use: organization

  frequency:
    - first:
        - { to: dct:accrualPeriodicity }
        - { to: cl:updateInterval }

  documentation:
    - { from: conformsTo, to: dct:conformsTo }
    - from: describedBy | dataDictionary
      to: cl:dataDictionary
      rules:
        - { from: . }
        - { from: ../describedByType, to: dcat:mediaType }
