# The global attributes of CMIP6. The header of a file has its variables too, under `netcdf`.
include: [model-runs/attributes.yaml, cmip6/header.yaml, cmip6/citation.yaml]

record:
  - { from: id, to: dct:identifier }

dataset:
  - { when: not(creators/creatorName), use: attributes }
  - { when: creators/creatorName, use: citationService }

blocks:
  attributes:
    - { from: id, to: adms:identifier }
    - { from: title, to: dct:title }
    - { from: description | summary, to: dct:description }
    - { from: [timestamp, date_issued], to: dct:issued }
    - { from: keywords, to: dcat:keyword, split: ',' }
    - { from: version, to: dcat:version }
    - { from: comment, to: 'datacite:hasDescription[dct:type=other]/rdf:value' }
    - { from: history, to: dct:provenance }
    - { from: Conventions, to: dct:conformsTo/dct:title }
    - { from: doi, to: adms:identifier }
    - { from: contact, use: contact }
    - from: license
      to: dct:license
      first:
        - { when: ". ~ '^\\S+$'" }
        - rules:
            - { to: rdfs:label }
            - { extract: 'https?://creativecommons\.org/(?:licenses|publicdomain)/[a-z-]+/\d\.\d/?', to: schema:sameAs }
    - from: references
      to: dcat:qualifiedRelation[dcat:hadRole=references]/dct:relation
      first:
        - { when: ". ~ '^(https?:|doi:|10\\.)\\S+$'", to: adms:identifier }
        - rules:
            - { to: dct:bibliographicCitation }
            # With two DOIs, the text cites two works, and neither identifies it.
            - {
                when: "not(. ~ '10\\.\\d{4,}/[^]*10\\.\\d{4,}/')",
                extract: '(10\.\d{4,9}/\S*[\w])',
                to: adms:identifier,
              }

    - first:
        - when: 'mip_era or experiment_id or source_id or model_id or variant_label or table_id'
          use: modelOutput
        # CF has these for any data, which need not come from a model.
        - rules:
            - { from: [creator_name, institution], to: dct:creator/foaf:name }
            - { from: source, to: dct:provenance }
            - { from: project, to: cl:project/schema:name }
            - { from: [publisher_name, project], to: dct:publisher/foaf:name }
            - { from: [creation_date, date_created], to: dct:created }
            - { from: tracking_id, to: adms:identifier }
    - { use: [variables, coverage, access] }

    # A standard attribute that could not be read is reported, and not passed on as the producer's own.
    - from: '*'
      when: "not(name() ~ '^(_.*|netcdf|timestamp|creation_date|datetime_st(art|op)|further_info_url|\\w+_index)$')"
      to: schema:additionalProperty
      use: ownAttribute

  ownAttribute:
    - { to: schema:value, rest: true }
    - { from: name(), to: schema:name }

  # Mostly "Name (address)". Any other text with an address in it is kept whole.
  contact:
    - first:
        - when: ". ~ '^[^@(),;<]+[(<][^\\s@]+@[^\\s@]+[)>]$'"
          to: dcat:contactPoint
          rules:
            - { extract: '^[^(<]+', to: foaf:name }
            - { extract: '[(<](.+)[)>]', to: vcard:hasEmail }
        - { when: ". ~ '^[^\\s@]+@[^\\s@]+$|^[^@]+$'", to: dcat:contactPoint }
        - to: dcat:contactPoint
          rules:
            - { to: cl:contactInstructions }
            - { extract: '[\w.+-]+@[\w-]+(?:\.[\w-]+)+', to: vcard:hasEmail }
