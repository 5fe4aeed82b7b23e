# ESGF's records: a Solr document as JSON or XML, or a STAC item. All three call their fields by the same names.

include: [model-runs/attributes.yaml, esgf/links.yaml, esgf/stac.yaml]

ignore:
  # The index's own bookkeeping, and the box once more in Solr's notation.
  - (. | .[*/@name]/pairs(*))/(_version_ | score | geo | geo_units)

record:
  - { from: ['.[*/@name]/pairs(*)', .], use: entry }

dataset:
  - { when: properties, use: item }
  - { from: ['.[*/@name]/pairs(*)', properties, .], use: fields }

blocks:
  entry:
    - { from: id, to: dct:identifier }
    - { from: _timestamp | properties/updated, to: dct:modified }
    - { from: "metadata_url | links[rel = 'self']/href", to: cl:onlineResource }

  fields:
    - { from: id, to: adms:identifier }
    - { from: instance_id, to: adms:identifier, with: { scheme: "'ESGF instance'" } }
    - { from: master_id | base_id, to: adms:identifier, with: { scheme: "'ESGF master'" } }
    - { from: drs_id, to: adms:identifier, with: { scheme: "'DRS'" } }
    - { from: pid | doi, to: adms:identifier }
    - { from: title, to: dct:title }
    - { from: [joined(description), short_description], to: dct:description }
    - { from: "type[. = 'Dataset']", to: dct:type }
    - { from: "type[. != 'Dataset']", to: schema:additionalType }
    - from: dataset_id
      to: dcat:qualifiedRelation[dcat:hadRole=isPartOf]/dct:relation
      rules:
        - { to: adms:identifier }
        - { to: cl:recordKey }
    - { from: version, to: dcat:version }
    - { from: [timestamp, created], to: dct:issued }
    - { from: format, to: dct:format/rdfs:label }
    - { from: Conventions, to: dct:conformsTo/dct:title }
    - { from: license, to: dct:license }
    - { from: processing_level, to: cl:processingLevel }
    - use: modelOutput
    - from:
        - zip(variable | variable_id | variable_long_name | cf_standard_name | variable_cf_standard_name | variable_units)
        - zip(variable_id | variable_long_name | cf_standard_name | variable_cf_standard_name | variable_units)
      to: schema:variableMeasured
      rules:
        - { from: variable | variable_id, to: schema:name }
        - { from: variable_long_name, to: schema:description }
        - { from: cf_standard_name | variable_cf_standard_name, to: schema:propertyID }
        - { from: variable_units, to: schema:unitText }
    - use: coverage
    - use: links
    - to: cl:holding
      rules:
        - { from: data_node, to: cl:dataNode }
        - { from: index_node, to: cl:indexNode }
        - { from: replica, to: cl:isReplica }
        - { from: latest, to: cl:isLatestVersion }
        - { from: retracted, to: cl:isRetracted }
        - { from: number_of_files, to: cl:fileCount }
        - { from: number_of_aggregations, to: cl:aggregationCount }
    - { when: "retracted = 'true'", to: adms:status, value: withdrawn }
    - use: ownFacets

  coverage:
    - to: dct:temporal
      rules:
        - { from: [datetime_start, start_datetime, datetime], as: periodStart }
        - { from: [datetime_stop, end_datetime, datetime], as: periodEnd }
    - when: west_degrees or east_degrees
      to: dct:spatial
      as: box
      with: { west: west_degrees, south: south_degrees, east: east_degrees, north: north_degrees }
    # Pressure falls with height.
    - to: cl:verticalExtent
      first:
        - when: "height_units ~ 'Pa$|bar$|^mb$'"
          rules:
            - { from: height_top, to: schema:minValue }
            - { from: height_bottom, to: schema:maxValue }
            - { from: height_units, to: schema:unitText }
        - rules:
            - { from: height_bottom, to: schema:minValue }
            - { from: height_top, to: schema:maxValue }
            - { from: height_units, to: schema:unitText }

  # Each project defines further facets, such as CORDEX's domain. A field of ESGF's own is never one.
  ownFacets:
    - from: '*'
      when: >-
        not((@name | ../@name | name()) ~ '^_|_$|^(score|geo|geo_units|updated|xlink|url|metadata_url|size|checksum.*|.*_degrees|.*datetime.*)$')
      to: schema:additionalProperty[schema:category=facet]
      rules:
        - { from: ['@name', ../@name, name()], to: schema:name, extract: '[^:]+$' }
        - { to: schema:value, rest: true }
