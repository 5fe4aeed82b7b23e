# OSTI's records, as XML or JSON: E-Link 241.6, E-Link 2, the answers of OSTI.GOV's search, and IAD.
# One mapping reads all, since real submissions mix their names. Those of ESS-DIVE's crosswalk are read too.

include: [doe/references.yaml, osti/people.yaml, osti/organizations.yaml, osti/subjects.yaml]

record:
  - { from: ["(osti_id | id)[. != '0']", accession_num, accession_number, site_unique_id], to: dct:identifier }
  - from: [date_metadata_added, date_added, date_record_added, entry_date, "date_first_submitted[. != 'none']"]
    to: dct:issued
  - from: "(date_metadata_updated | date_updated | date_record_updated | date_last_submitted)[. != 'none']"
    to: dct:modified
  # Only these three limitations let OSTI show a record to all.
  - from: "access_limitations[. != ('UNL', 'OPN', 'CPY')]"
    rules:
      - { from: ., to: dct:accessRights, value: restricted public }
      - { to: 'dct:rights[dct:type=access]' }
  - { from: "(hidden | hidden_flag)[. = ('true', 'Y')]", to: dct:accessRights, value: non-public }
  - {
      from: "access_limitations[. = ('UNL', 'OPN', 'CPY')] | (hidden | hidden_flag)[. = 'false']",
      to: dct:accessRights,
      value: public,
    }
  - { from: "links/(. | link)[(rel | @rel) = 'citation']/(href | @href)", to: cl:onlineResource }
  - { from: "persons[type = 'RELEASE']", to: dcat:contactPoint, use: person }

dataset:
  - use: identifiers
  - { from: title, to: dct:title }
  - { from: description, to: dct:description }
  - { from: dataset_content, to: 'datacite:hasDescription[dct:type=tableOfContents]' }
  - { from: other_information, to: 'datacite:hasDescription[dct:type=other]' }
  - { from: software_needed | format_information, to: cl:technicalPrerequisites }
  - { from: product_type, to: dct:type, table: productTypes }
  - { from: dataset_type, to: schema:additionalType, table: datasetTypes }
  - { from: product_type_specific | product_type_other, to: schema:additionalType }
  - use: publicationDate
  - { from: site_url, to: dcat:landingPage }
  - { from: "links/(. | link)[(rel | @rel) = 'fulltext']/(href | @href)", to: dcat:distribution/dcat:accessURL }
  - { from: 'media/files/url[. != /site_url]', to: dcat:distribution/dcat:accessURL }
  - { from: site_ownership_code | site_input_code | site_code, to: cl:siteCode }
  - { from: doi_infix, to: cl:doiInfix }
  - { from: country | country_publication_code | country_publication, to: cl:publicationPlace }
  - { from: language | languages, to: schema:inLanguage, split: ';' }
  - { from: file_extension | format, to: dct:format/rdfs:label, split: ';' }
  - { from: dataset_size | product_size, to: dct:extent }
  - { from: edition, to: dcat:version }
  - { from: availability, to: 'dct:rights[dct:type=access]' }
  - use: people
  - use: organizations
  - use: subjects
  - use: relations
  - { from: 'geolocations[not(geolocation)] | geolocations/geolocation | geolocation', to: dct:spatial, use: place }

blocks:
  identifiers:
    - { from: doi, to: adms:identifier }
    - from: other_identifying_numbers | other_identifiers | other_number | identifier
      to: adms:identifier
      split: ';'
    - { from: "identifiers[type = 'OTHER_ID']/value", to: adms:identifier }
    - from: "(product_nos | product_number | report_number | identifiers[type = 'RN']/value)[. != 'None']"
      to: adms:identifier
      split: ';'
      with: { scheme: "'report number'" }
    - from: accession_num | accession_number | site_unique_id
      to: adms:identifier
      with: { scheme: "'accession number'" }
    - from: "identifiers[type != ('OTHER_ID', 'RN', 'CN_DOE', 'CN_NONDOE')]/value"
      to: adms:identifier
      with: { scheme: ../type }
    - { from: "(osti_id | id)[. != '0']", to: adms:identifier, with: { scheme: "'OSTI ID'" } }

  # E-Link 2 pads a partial date, and has the true one as text. The search pads it with a time too.
  publicationDate:
    - first:
        - from: "publication_date_text[. ~ '^([a-z]+ )?\\d\\d\\d\\d( [a-z]+|-\\d\\d)?$']"
          when: /publication_date ~ '-01$'
          to: dct:issued
        - from: "publication_date[. ~ '^\\d\\d?/\\d\\d?/\\d\\d\\d\\d$']"
          to: dct:issued
          template: "{match('(\\d+)$')}-{match('^(\\d+)')}-{match('/(\\d+)/')}"
        - { from: publication_date, to: dct:issued, extract: '^(.*?)(T\d.*)?$' }

  relations:
    - from: related_identifiers/(. | detail | related_identifier[*] | match('\{.*')/json()) | relidentifiersblock/*
      to: dcat:qualifiedRelation
      rules:
        - { from: relation | relation_type | @relationType, to: dcat:hadRole }
        - { from: relation | relation_type, to: rdfs:comment, rest: true }
        - to: dct:relation
          rules:
            - from: value | identifier_value | related_identifier
              to: adms:identifier
              with: { scheme: ../(type | identifier_type | related_identifier_type | @relatedIdentifierType) }
            - from:
                - title
                - /(related_resource | related_doc_info)/split('\n\s*\n')[. ~ '\s'][. contains current()/(value | related_identifier)]
              to: dct:title
            - { from: source_name, to: cl:containerTitle }
            - { from: publication_date, to: dct:issued, extract: '^[\d-]+' }
    - from: (related_resource | related_doc_info)/split('\n\s*\n')
      when: not(. contains /related_identifiers/(. | detail)/(value | related_identifier))
      use: citedWork

  place:
    - { from: place | label, to: skos:prefLabel }
    - {
        from: 'point | .[not(points[2])]/points',
        as: point,
        with: { longitude: [longitude, '@longitude'], latitude: [latitude, '@latitude'] },
      }
    - when: points[2] and not(points[3])
      as: box
      with:
        {
          west: 'points[1]/longitude',
          north: 'points[1]/latitude',
          east: 'points[2]/longitude',
          south: 'points[2]/latitude',
        }
    - from: boundingBox
      as: box
      with:
        west: westLongitude | @westLongitude
        south: southLatitude | @southLatitude
        east: eastLongitude | @eastLongitude
        north: northLatitude | @northLatitude
    - from: .[points[3]] | polygon
      as: polygon
      with:
        longitude: (points | point)/(longitude | @longitude)
        latitude: (points | point)/(latitude | @latitude)

ignore:
  - (product_nos | product_number | identifiers/value)[. = 'None'] | identifiers[value = 'None']/type
  - related_resource/split('\n\s*\n')[. ~ '^\S+$'][. contains /related_identifiers/detail/related_identifier]
  - media/files/url[. = /site_url]
  - geolocations/type
  - publication_date[. ~ '-01$'][. contains ../publication_date_text/match('\d\d\d\d')]

tables:
  productTypes:
    DA: dataset
    Dataset: dataset
    Collection: collection
    DC: collection
    B: book
    Book: book
    CO: conferencePaper
    Conference: conferencePaper
    JA: journalArticle
    Journal Article: journalArticle
    TD: dissertation
    Thesis/Dissertation: dissertation
    TR: report
    Technical Report: report
    AR: report
    FS: text
    PD: text
    SM: text
    Software: software
    MI: other
    OT: other
  datasetTypes:
    AS: Animations/Simulations
    GD: Genome/Genetic Data
    IM: Interactive Data Map
    ND: Numeric Data
    IP: Still Images or Photos
    FP: Figures/Plots
    SM: Specialized Mix
    MM: Multimedia
    I: Instrument
    Instrument: Instrument
