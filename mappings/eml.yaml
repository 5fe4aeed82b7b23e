# The Ecological Metadata Language, 2.0 to 2.2. Almost any element may stand for another with `references`.

include:
  [eml/parties.yaml, eml/coverage.yaml, eml/methods.yaml, eml/citations.yaml, eml/entities.yaml, eml/attributes.yaml]

# A name may have its text only in a translation.
values: [value]

ignore: [.//@id, .//@scope, .//ulink/@url]

record:
  - { from: '@packageId', to: dct:identifier }
  - { from: '*/metadataProvider', to: dcat:contactPoint, use: party }
  - { from: additionalMetadata/metadata/gbif/dateStamp, to: dct:modified }
  # Rules of access that do not let the public read hide the record. EML 2.0 has them inside the dataset.
  - from: access | dataset/access
    first:
      - { from: "deny[principal = 'public']/permission[. = ('read', 'all')]", value: NON_PUBLIC, to: dct:accessRights }
      - { from: "allow[principal = 'public']/permission[. = ('read', 'all')]", value: PUBLIC, to: dct:accessRights }
      - { when: allow, value: RESTRICTED, to: dct:accessRights }

dataset:
  - from: '@packageId'
    to: adms:identifier
    rules:
      - { as: identifier }
      - { from: ../@system, to: cl:codeSpace }
  - { from: dataset, rules: [{ value: dataset, to: dct:type }] }
  - { from: software, rules: [{ value: software, to: dct:type }] }
  - {
      from: citation/article,
      rules:
        [
          { value: journalArticle, to: dct:type },
          { to: 'dcat:qualifiedRelation[dcat:hadRole=isPublishedIn]/dct:relation', use: journal },
        ],
    }
  - { from: citation | protocol, rules: [{ value: text, to: dct:type }] }
  - from: dataset | software | citation | protocol
    use: [work, resource, parties, coverage, methods, project, literature, entities]
  - from: additionalMetadata/metadata/gbif
    rules:
      - { from: citation, to: dct:bibliographicCitation }
      - { from: bibliography/citation, to: dct:references, use: gbifCitation }
      - { from: resourceLogoUrl, to: schema:image/schema:contentUrl }

blocks:
  work:
    - { from: alternateIdentifier, to: adms:identifier, with: { scheme: '@system' } }
    - from: title/docbook()
      first: [{ to: dct:title }, { to: datacite:hasTitle }]
    - { from: shortName, to: dct:alternative }
    - { from: creator, to: dct:creator, use: party }
    - { from: pubDate, to: dct:issued }
    - { from: abstract/docbook(), to: dct:description }
    - { from: version, to: dcat:version }

  resource:
    - { from: 'language/docbook()[1]', to: schema:inLanguage }
    - { from: series, to: 'dcat:qualifiedRelation[dcat:hadRole=inSeries]/dct:relation' }
    - { from: pubPlace, to: cl:publicationPlace }
    - { from: purpose/docbook(), to: 'datacite:hasDescription[dct:type=purpose]' }
    - { from: (acknowledgements | project/funding)/docbook(), to: 'datacite:hasDescription[dct:type=credit]' }
    - { from: gettingStarted/docbook(), to: 'datacite:hasDescription[dct:type=technicalInfo]' }
    - { from: (introduction | additionalInfo)/docbook(), to: 'datacite:hasDescription[dct:type=other]' }
    - { from: maintenance/description/docbook(), to: cl:maintenanceNote }
    - { from: maintenance/maintenanceUpdateFrequency, to: dct:accrualPeriodicity }
    - { from: maintenance/changeHistory/comment, to: adms:versionNotes }
    - use: [keywords, rights]
    - from: distribution | distribution/id(references) | implementation/distribution
      rules:
        - from: online
          first:
            - when: "url/@function = 'download' and not(url ~ 'doi\\.org/')"
              to: dcat:distribution
              rules: [{ from: url, to: dcat:downloadURL }, { from: onlineDescription, to: dct:description }]
            - when: "onlineDescription and (url/@function = 'information' or url)"
              to: dcat:distribution
              rules: [{ from: url, to: dcat:accessURL }, { from: onlineDescription, to: dct:description }]
            - { from: "url[@function = 'information' or .]", to: dcat:landingPage }
        - { from: offline, to: dcat:distribution/cl:offlineMedium, use: medium }

  # ESS-DIVE tells keywords from variables by a word before the name of the thesaurus.
  keywords:
    - { from: "keywordSet[keywordThesaurus ~ '^VARIABLE:']/keyword", to: schema:variableMeasured/schema:name }
    - from: "keywordSet[not(keywordThesaurus ~ '^VARIABLE:')]/keyword"
      to: dct:subject
      rules:
        - { from: docbook(), to: skos:prefLabel }
        - {
            from: '@keywordType',
            table: { taxonomic: taxon, place: place, stratum: stratum, temporal: temporal, theme: theme },
            to: cl:keywordType,
          }
        - { from: "../keywordThesaurus[not(. ~ '(^|:)none$')]", extract: '^(?:CATEGORICAL:)?(.+)', to: skos:inScheme }
        - { from: '../../annotation/valueURI[@label = current()]', to: schema:sameAs }
    - from: "annotation[propertyURI ~ 'IAO_0000136$|subject$|about$|keywords?$|theme$|discipline']/valueURI"
      when: 'not(@label = ../../keywordSet/keyword)'
      to: dct:subject
      use: annotated

  annotated:
    - { from: '@label', when: '. != ..', to: skos:prefLabel }
    - { to: schema:sameAs }

  rights:
    - from: licensed
      to: dct:license
      rules:
        - { from: [url, licenseName] }
        - { from: licenseName, when: '. != ../url', to: rdfs:label }
        - { from: identifier, to: skos:notation }
    - { from: intellectualRights/docbook(), to: 'dct:rights[dct:type=use]' }
    # Before 2.2 a licence was only named in the text.
    - from: intellectualRights/docbook()
      when: not(../licensed)
      extract: 'https?://(?:www\.)?(?:creativecommons|opendatacommons)\.org/(?:licenses|publicdomain)/[\w./-]*[\w/]'
      to: dct:license

  medium:
    - { from: mediumName, to: rdfs:label }
    - { from: mediumDensity, to: cl:density }
    - { from: mediumDensityUnits, to: schema:unitText }
    - { from: mediumFormat, to: cl:recordingFormat }
    - { from: mediumNote, to: rdfs:comment }
