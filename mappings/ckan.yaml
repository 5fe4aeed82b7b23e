# A package of CKAN or DKAN. A site may have a field at the top or among the extras, so the rules see both as one.
# The well-known keys are those of ckanext-dcat, ckanext-spatial, ckanext-datajson and the larger portals.

include:
  - ckan/coverage.yaml
  - ckan/own-fields.yaml
  - ckan/parties.yaml
  - ckan/relations.yaml
  - ckan/resources.yaml

ignore:
  # What repeats another field, or is CKAN's default.
  - (tags | groups | organization)/display_name[. = ../(name | title)]
  - owner_org[. = ../organization/name]
  - private[. = 'false'] | type[. = 'dataset'] | organization/type[. = 'organization']

record:
  - from: pairs(extras)
    rules:
      - { from: id, to: dct:identifier }
      # DKAN writes dates as "Date changed Thu, 19/12/2019 - 03:00".
      - {
          from: metadata_created,
          to: dct:issued,
          extract: &date '^(?:Date changed\s*)?(?:\S+, (?=\d\d/))?(.*?)(?: - \d\d:\d\d)?$',
        }
      - { from: metadata_modified | metadata-date, to: dct:modified, extract: *date }
      - { from: metadata_contact/json(), when: '*', to: dcat:contactPoint, use: party }
      - { from: metadata-language, to: schema:inLanguage }
      - { from: (catalog_conformsTo | metadata_standard)/json(), to: dct:conformsTo }
      # Only a package with an organisation can be private. DKAN has none, and its "private" means published.
      - { from: "private[. = 'true']", when: ../owner_org or ../organization, to: dct:accessRights, value: non-public }

dataset:
  - from: pairs(extras)
    use: [texts, identity, dates, subjects, terms, parties, coverage, relations, federal]
    rules:
      - { from: resources, to: dcat:distribution, use: resource }
      - { from: download_url, to: dcat:distribution/dcat:downloadURL }
      - { from: format/json(), to: dct:format }
      - use: ownFields

blocks:
  texts:
    # The plain title and notes repeat one of the translations, which tells their language.
    - { from: title, to: dct:title, language: '/pairs(extras)/title_translated/json()/*[. = /title]/name()' }
    - { from: (title_translated/json() | title)/*, to: dct:title, language: name() }
    - { from: alternative_title/json(), to: dct:alternative }
    - from: notes | description
      to: dct:description
      language: '/pairs(extras)/notes_translated/json()/*[. = /notes]/name()'
    - { from: (notes_translated/json() | notes | description)/*, to: dct:description, language: name() }
    - { from: purpose/json(), to: 'datacite:hasDescription[dct:type=purpose]' }
    - { from: supplemental_information/json(), to: 'datacite:hasDescription[dct:type=other]' }
    - { from: (provenance | lineage)/json(), to: dct:provenance }
    - { from: measurement_technique/json(), to: schema:measurementTechnique }
    - { from: version, to: dcat:version }
    - { from: version_notes/json(), to: adms:versionNotes }
    - { from: (bibliographic_citation | dataset_citation)/json(), to: dct:bibliographicCitation }

  identity:
    - { from: name, to: cl:slug }
    # What a harvested package was called at home comes before its id here.
    - { from: (doi | identifier | guid | alternate_identifier)/json(), to: adms:identifier }
    - { from: id, to: adms:identifier }
    - { from: uri, to: cl:iri }
    - { from: (landingPage | landing_page | url | ckan_url)/json(), to: dcat:landingPage }
    - { from: "resource-type | resource_type_general | dcat_type | type[. != 'dataset']", to: dct:type }
    - {
        from: "(resource-type | resource_type | dcat_type | type)/json()[. != 'dataset']",
        to: schema:additionalType,
        rest: true,
      }
    - { from: language/json(), to: schema:inLanguage, split: ',' }

  dates:
    - { from: issued | date_released | date-released, to: dct:issued }
    - { from: modified | last_modified | date_updated | date-updated, to: dct:modified }
    - { from: created, to: dct:created }
    - { from: available, to: dct:available }
    - from: dataset-reference-date/json()
      first:
        - { from: value, when: "../type = 'publication'", to: dct:issued }
        - { from: value, when: "../type = 'revision'", to: dct:modified }
        - { from: value, when: "../type = 'creation'", to: dct:created }
        - to: cl:date
          rules:
            - { from: value, as: period }
            - { from: type, to: dct:type }
    # EnviDat's citation.
    - { from: publication/json()/publication_year, to: dct:issued }
    - from: frequency | accrualPeriodicity | accrual_periodicity | frequency-of-update | update_frequency | update_freq
      first:
        - { to: dct:accrualPeriodicity }
        - { to: cl:updateInterval }
    - { from: progress/json(), to: adms:status }

  subjects:
    - { from: 'tags[*]/name | tags[listed()] | keywords/json()', to: dct:subject }
    - { from: tags | tag_string, to: dct:subject, split: ',', rest: true }
    - { from: keywords/*, to: dct:subject, language: name() }
    # DKAN's groups are publishers.
    - from: "groups[not(name ~ '^group/')]"
      to: dcat:theme
      rules:
        - { from: [title, display_name, title/*, name, .], to: skos:prefLabel }
        - { from: [name, .], to: cl:slug }
        - { from: description, to: skos:definition }
        - { from: image_display_url, to: schema:logo }
    - from: (theme | theme-primary | theme-secondary)/json()
      first:
        - { when: ". ~ '^https?://'", to: dcat:theme/schema:sameAs }
        - { to: dcat:theme }
    - { from: hvd_category/json(), to: dcatap:hvdCategory/schema:sameAs }
    - { from: topic-category/json(), to: cl:topicCategory }
    - from: variables/json()
      to: schema:variableMeasured
      rules:
        - { from: [name, .], to: schema:name }
        - { from: description, to: schema:description }
        - { from: unit | units, to: schema:unitText }
    - to: schema:image
      when: graphic-preview-file
      rules:
        - { from: graphic-preview-file, to: schema:contentUrl }
        - { from: graphic-preview-description, to: schema:caption }
        - { from: graphic-preview-type, to: schema:encodingFormat }

  terms:
    - when: "not(license_id = 'notspecified')"
      to: dct:license
      rules:
        - { from: [license_title, /license], when: ". ~ '^https?://\\S+$'", as: license }
        - { from: license_title | /license, to: rdfs:label, rest: true }
        - { from: 'license_url | license/json()[. = /license_url]', to: schema:sameAs }
        - { from: 'license/json()[. = /license_title]', to: rdfs:label, rest: true }
        - from: license_id
          when: "not(../license_title ~ '^https?://')"
          rules:
            - { to: skos:notation }
            - { value: CKAN, to: cl:scheme }
    - { from: license/json(), to: dct:license, rest: true }
    - to: dct:license
      rules:
        - { from: licence_url, as: license }
        - { from: licence_url_title, to: rdfs:label }
    - { from: accessLevel | access_level | access_rights, to: dct:accessRights }
    - { from: "private[. = 'true']", when: ../owner_org or ../organization, to: dct:accessRights, value: non-public }
    - { from: (access_rights | access_constraints)/json(), to: 'dct:rights[dct:type=access]', rest: true }
    # ckanext-spatial puts ISO's limitations of use under "licence".
    - { from: (use_constraints | licence)/json(), to: 'dct:rights[dct:type=use]' }
    - { from: rights/json(), to: dct:rights }

  federal:
    - { from: (bureauCode | bureau_code)/json(), to: pod:bureauCode, split: ',' }
    - { from: (programCode | program_code)/json(), to: pod:programCode, split: ',' }
    - { from: dataQuality | data_quality, to: pod:dataQuality }
    - { from: primaryITInvestmentUII | primary_it_investment_uii, to: pod:primaryITInvestmentUII }
    - { from: systemOfRecords | system_of_records, to: pod:systemOfRecords }
