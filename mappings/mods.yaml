# MODS 3.0 to 3.8, with the conventions of Pure's export of datasets.

include: [mods/works.yaml, mods/names.yaml, mods/subjects.yaml, mods/holdings.yaml]

language: ['@lang', ../@lang]

ignore:
  - '@version'
  - .//*/(@encoding | @keyDate | @ID | @IDref | @usage)
  - .//(languageTerm | roleTerm | placeTerm)/(@type | @authority | @authorityURI)

record:
  - from: recordInfo
    rules:
      - { from: recordIdentifier, to: dct:identifier }
      - { from: recordCreationDate, to: dct:issued }
      - { from: recordChangeDate, to: dct:modified }
      - { from: recordContentSource, to: dcat:contactPoint/foaf:name }
      - { from: languageOfCataloging/languageTerm, to: schema:inLanguage }
      - { from: recordOrigin | recordInfoNote, to: cl:maintenanceNote }
      - { from: descriptionStandard, to: dct:conformsTo }
  - { from: identifier, extract: '^PURE UUID: *(.+)', to: dct:identifier }
  # Any word but Pure's two open ones hides the record.
  - from: "note[@type = 'metadata visibility']"
    rules:
      - first:
          - {
              table: { FREE: PUBLIC, Public: PUBLIC, Public - No restriction: PUBLIC, CAMPUS: RESTRICTED },
              to: dct:accessRights,
            }
          - { from: ., value: NON_PUBLIC, to: dct:accessRights }
      - { when: ". ~ '^confidential$'", to: 'dct:rights[dct:type=security]/cl:classification' }

dataset:
  - use: [subjects, work, holdings, rights]
  - {
      from: "name[role/roleTerm = ('fnd', 'funder')][not(@ID = /extension//funder/@IDref)]",
      to: schema:funding/schema:funder,
      use: agent,
    }
  - from: extension/grantAgreementList/grantAgreement
    to: schema:funding
    rules:
      - { from: id(funder/@IDref), to: schema:funder, use: agent }
      - { from: '@code', to: schema:identifier }
      - { from: title, to: schema:name }
  - { from: language, rules: [{ from: ["languageTerm[@type = 'code']", languageTerm], to: schema:inLanguage }] }
  - from: originInfo/frequency
    first: [{ to: dct:accrualPeriodicity }, { to: cl:updateInterval }]
  # To Pure this is the end of an embargo, and to libraries the years for which the content holds.
  - {
      from: "originInfo/dateValid[not(@point)][not(. ~ '^\\d{4}( ?- ?\\d{4})?$') or /identifier ~ '^PURE']",
      to: dct:available,
    }
  - { from: originInfo, to: 'cl:date[dct:type=valid]', rules: [{ from: 'dateValid[@point]', use: end }] }
  - { from: 'originInfo/dateValid[not(@point)]', to: 'cl:date[dct:type=valid]', use: end }

  - from: abstract
    first:
      - { when: "(@type | @displayLabel) = 'purpose'", to: 'datacite:hasDescription[dct:type=purpose]' }
      - { when: "(@type | @displayLabel) = ('content', 'summary', 'abstract') or .", use: abstract }
  - { from: tableOfContents, to: 'datacite:hasDescription[dct:type=tableOfContents]' }
  - from: "note[@type != ('metadata visibility', 'document visibility', 'version identification', 'creatorCount', 'publicationStatus', 'publication category', 'publication workflow state')]"
    use: note
  - { from: physicalDescription/note, use: note }

  - from: physicalDescription
    rules:
      - { from: form | internetMediaType, to: dct:format/rdfs:label }
      - from: extent
        first: [{ template: '{.} {@unit}', to: dct:extent }, { to: dct:extent }]
      - { from: digitalOrigin, to: cl:digitalOrigin }
  - { from: extension/RDF/Description/format, to: dct:format/rdfs:label }

  - from: "relatedItem[@otherType = 'project']"
    to: cl:project
    rules:
      - { from: titleInfo/title, to: schema:name }
      - { from: identifier, to: adms:identifier, use: anyIdentifier }
  - from: "relatedItem[@otherType != 'project']"
    to: dcat:qualifiedRelation
    rules:
      - { from: '@otherType', to: dcat:hadRole }
      - { from: '@type', table: relations, to: dcat:hadRole }
      - { from: '@otherType | @displayLabel', to: rdfs:comment, rest: true }
      - { to: dct:relation, use: [work, relatedItem] }

blocks:
  abstract:
    - first: [{ to: dct:description }, { to: datacite:hasDescription }]

  note:
    - first:
        - when: "@type = 'pure/contact'"
          to: dcat:contactPoint
          rules:
            - { as: agent }
            - { from: '@href', to: vcard:hasEmail }
        - { when: "(@type | @displayLabel) = 'preferred citation'", to: dct:bibliographicCitation }
        - { when: "(@type | @displayLabel) = 'use limitation'", to: 'dct:rights[dct:type=limitation]' }
        - { when: "(@type | @displayLabel) = ('methods', 'methodology', 'provenance')", to: dct:provenance }
        - {
            when: "(@type | @displayLabel) = ('funding', 'credit', 'credits')",
            to: 'datacite:hasDescription[dct:type=credit]',
          }
        - { when: "@type = 'system details'", to: 'datacite:hasDescription[dct:type=technicalInfo]' }
        - { to: 'datacite:hasDescription[dct:type=other]' }

  relatedItem:
    - { from: '@href', to: dcat:landingPage }
    - { from: location/url, to: dcat:landingPage }
    - { from: 'location/url[1]', when: not(../../identifier), to: adms:identifier }
    - { from: abstract, to: dct:description }
    - { from: recordInfo/recordIdentifier, to: cl:recordKey }
    - from: part
      rules:
        - { from: "detail[@type = 'volume']/number", to: bibo:volume }
        - { from: "detail[@type = 'issue']/number", to: bibo:issue }
        - { from: detail/number, to: bibo:number, rest: true }
        - { from: extent/start, to: bibo:pageStart }
        - { from: extent/end, to: bibo:pageEnd }
        - { from: extent/list, to: bibo:pages }
        - { from: date, to: dct:issued }

tables:
  relations:
    host: isPartOf
    constituent: hasPart
    series: inSeries
    preceding: continues
    succeeding: isContinuedBy
    original: isDerivedFrom
    otherVersion: hasVersion
    otherFormat: isVariantFormOf
    isReferencedBy: isReferencedBy
    references: references
    reviewOf: reviews
