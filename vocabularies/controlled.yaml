# The lists of terms that a user may load, and the hub's values that each one controls.
# A `field` is the end of a chain of hub properties. Several properties of one node, in `levels`, make one path.

gcmd:
  title: GCMD keywords
  profiles: [umm-c, dif9, dif10, echo10]
  # GCMD retires and moves keywords, so a record that was right when it was written is not refused.
  severity: warning
  ignoresCase: true
  lists:
    sciencekeywords:
      - { field: skos:prefLabel, when: { cl:gcmdList: sciencekeywords }, freeEnding: cl:detailedTerm }
      # As formats that know nothing of GCMD carry them. The seventh level is free text.
      - { field: dct:subject/skos:prefLabel, unless: cl:gcmdList, matching: '^EARTH SCIENCE( SERVICES)? *>', depth: 6 }
    locations:
      - { field: skos:prefLabel, when: { cl:gcmdList: locations }, freeEnding: cl:detailedTerm }
    chronounits:
      - { field: skos:prefLabel, when: { cl:gcmdList: chronounits }, freeEnding: cl:detailedTerm }
    temporalresolutionrange:
      - { field: skos:prefLabel, when: { cl:gcmdList: temporalresolutionrange } }
    horizontalresolutionrange:
      - { field: skos:prefLabel, when: { cl:gcmdList: horizontalresolutionrange } }
    verticalresolutionrange:
      - { field: skos:prefLabel, when: { cl:gcmdList: verticalresolutionrange } }
    platforms:
      - { field: cl:platform/cl:shortName }
    instruments:
      - { field: cl:instrument/cl:shortName }
      - { field: sosa:hosts/cl:shortName }
      - { field: ssn:hasSubSystem/cl:shortName }
    projects:
      - { field: cl:project/cl:shortName }
    providers:
      - { field: prov:qualifiedAttribution/prov:agent/cl:shortName }
    idnnode:
      - { field: schema:includedInDataCatalog/cl:shortName }
    rucontenttype:
      # DIF and ECHO have no first level, so the path is sought at the end of the list's paths.
      - { field: cl:urlType, levels: [cl:urlContentType, cl:urlType, cl:urlSubtype], mayLackTop: true }
    dataformat:
      - { field: dct:format/rdfs:label }
      - { field: cl:nativeFormat/rdfs:label }
    productlevelid:
      - { field: cl:processingLevel/skos:notation }

cmip6:
  title: CMIP6 vocabularies
  profiles: [cmip6]
  severity: violation
  # What CMIP6 has a run say when it has no parent.
  exempt: [no parent]
  lists:
    mip_era: [{ field: cl:mipEra }]
    activity_id: [{ field: cl:mipActivity }]
    institution_id: [{ field: cl:modelRun/cl:institution/cl:shortName }]
    source_id: [{ field: cl:model/cl:shortName }]
    source_type: [{ field: cl:modelType }]
    experiment_id: [{ field: cl:experiment/cl:shortName }]
    sub_experiment_id: [{ field: cl:subExperiment/cl:shortName }]
    realm: [{ field: cl:realm }]
    table_id: [{ field: cl:mipTable }]
    grid_label: [{ field: cl:outputGrid/cl:shortName }]
    nominal_resolution: [{ field: cl:nominalResolution }]
    frequency: [{ field: dataset/cl:timeStep }]
