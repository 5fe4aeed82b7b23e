# A dataset, a component or a database in XML. The database and Crossref's own items stand above the record.

blocks:
  xmlRecord:
    # Crossref's items are the children of the query, five to seven steps up.
    - from: '(../../.. | ../../../.. | ../../../../..)/crm-item'
      rules:
        - { when: "@name = 'created'", to: dct:issued }
        - { when: "@name = 'last-update'", to: dct:modified }

  xmlWork:
    - { from: '. | database_metadata', use: [citationDetails, xmlContent] }
    - { when: "name() ~ 'dataset$'", value: dataset, to: dct:type }
    - { when: "name() ~ 'database$'", value: collection, to: dct:type }
    - { when: "name() ~ 'component$'", use: component }
    - { from: '@dataset_type', when: ". != 'record'", to: schema:additionalType }
    - { from: '@dataset_type', when: ". = 'record'", value: dataset, to: dct:type }

    - from: (. | .. | ../..)/database_metadata
      rules:
        - { from: publisher/publisher_name, to: dct:publisher/foaf:name }
        - { from: publisher/publisher_place, to: cl:publicationPlace }
        - {
            from: institution,
            to: 'prov:qualifiedAttribution[dcat:hadRole=hostingInstitution]/prov:agent',
            use: institution,
          }
    - {
        from: "(../../.. | ../../../.. | ../../../../..)/crm-item[@name = 'publisher-name']",
        to: dct:publisher/foaf:name,
      }
    - { from: ../database_metadata, to: schema:includedInDataCatalog, use: citationDetails }

  component:
    - { value: component, to: schema:additionalType }
    - { from: '@language', to: schema:inLanguage }
    - to: dcat:qualifiedRelation
      rules:
        - from: ../..
          to: dct:relation
          rules:
            - { from: '@parent_doi | doi_data/doi', to: adms:identifier }
            - { from: database_metadata, use: citationDetails }
        - { from: '@parent_relation', to: dcat:hadRole }
        - { value: isPartOf, to: dcat:hadRole }
    - {
        from: "../../../../../crm-item[@claim = 'hasComponent']",
        when: 'not(current()/../../@parent_doi)',
        to: dct:isPartOf,
      }

  # What a database and a part have too.
  citationDetails:
    - { from: doi_data/doi | doi, to: adms:identifier }
    - { from: doi_data/resource, to: dcat:landingPage }
    - { from: titles/title, to: dct:title }
    - { from: titles/subtitle, to: 'datacite:hasTitle[dct:type=subtitle]/rdf:value' }
    - { from: titles/original_language_title, to: dct:alternative, language: '@language' }
    - { from: description, to: dct:description, language: '@language' }
    - { from: contributors/*, use: xmlContributor }
    - { from: (database_date | .)/publication_date, to: dct:issued, with: &date { year: year, month: month, day: day } }
    - { from: database_date/creation_date, to: dct:created, with: *date }
    - { from: database_date/update_date, to: dct:modified, with: *date }

  xmlContent:
    - { from: publisher_item/item_number, to: adms:identifier, with: { scheme: '@item_number_type' } }
    - { from: publisher_item/identifier, to: adms:identifier, with: { scheme: "@id_type[. != 'other']" } }
    - to: dcat:distribution
      rules:
        - { from: format/@mime_type, to: dcat:mediaType }
        - { from: format, when: ". ~ '^[a-z]+/[\\w.+-]+$'", to: dcat:mediaType }
        - { from: format, to: dct:format, rest: true }
        - { from: '@component_size', to: dcat:byteSize }
    - from: doi_data/collection/item/resource
      to: dcat:distribution
      rules:
        - first:
            - { when: "../../@property = ('text-mining', 'crawler-based')", to: dcat:downloadURL }
            - { to: dcat:accessURL }
        - { from: '@mime_type', to: dcat:mediaType }
        - { from: ../@label, to: dct:title }
    # Crossmark takes the programs into itself.
    - from: (. | crossmark/custom_metadata)/program
      rules:
        - { from: license_ref, to: dct:license }
        - { from: free_to_read, when: 'not(@*)', value: 'true', to: schema:isAccessibleForFree }
        - { from: ". | assertion[@name = 'fundgroup']", use: xmlFunding }
        - { from: related_item, use: xmlRelation }
    - {
        from: citation_list/citation,
        to: 'dcat:qualifiedRelation[dcat:hadRole=references]/dct:relation',
        use: citation,
      }
    - {
        from: component_list/component,
        to: 'dcat:qualifiedRelation[dcat:hadRole=hasPart]/dct:relation',
        use: citationDetails,
      }
    - { from: archive_locations/archive/@name, to: 'prov:qualifiedAttribution[dcat:hadRole=custodian]/prov:agent' }
