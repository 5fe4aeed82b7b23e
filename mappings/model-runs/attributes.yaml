# The attributes that the model intercomparison projects define. Files and indexes call them by the same names.
# Where a rule has a chain of names, the later ones are those of CMIP5 and of the indexes.

blocks:
  modelOutput:
    - { to: cl:modelRun, use: modelRun }
    - to: dct:creator[cl:agentType=Organization]
      rules:
        - { from: [institution, institution_id, institute_id, institute], to: foaf:name }
        - { from: '.[institution]/(institution_id | institute_id)', to: schema:alternateName }
    # ESS-DIVE's crosswalk has the project as the publisher.
    - from: [project, project_id, mip_era]
      rules:
        - { to: cl:project/cl:shortName }
        - { to: dct:publisher/foaf:name }
    - { from: tracking_id, to: adms:identifier }
    - { from: further_info_url, to: foaf:page }
    - { from: creation_date, to: dct:created }
    - from: [frequency, time_frequency]
      rules:
        - { to: cl:timeStep }
        - { to: dcat:temporalResolution, table: timeSteps }
    - { from: nominal_resolution, to: dcat:spatialResolutionInMeters, table: metres }
    - { use: searchTerms }

  modelRun:
    - { from: mip_era, to: cl:mipEra }
    - { from: activity_drs | activity_id, to: cl:mipActivity, split: '\s+' }
    - to: cl:institution
      rules:
        - { from: [institution_id, institute_id, institute], to: cl:shortName }
        - { from: institution, to: schema:name }
    - to: cl:model
      rules:
        - { from: ['.[not(mip_era)]/model', source_id, model_id], to: cl:shortName }
        - { from: source, to: dct:description }
    - { from: source_type, to: cl:modelType, split: '\s+' }
    - to: cl:experiment
      rules:
        - { from: [experiment_id, experiment], to: cl:shortName }
        - { from: [experiment_title, '.[experiment_id]/experiment'], to: schema:name }
    - to: cl:subExperiment
      rules:
        - { from: sub_experiment_id, to: cl:shortName }
        - { from: sub_experiment, to: schema:name }
    - { from: [variant_label, ensemble], to: cl:variantLabel }
    - { from: variant_info, to: cl:variantInfo }
    - { from: [realization_index, realization], to: cl:realizationIndex }
    - { from: [initialization_index, initialization_method], to: cl:initializationIndex }
    - { from: [physics_index, physics_version], to: cl:physicsIndex }
    - { from: forcing_index, to: cl:forcingIndex }
    - to: cl:parentRun
      rules:
        - { from: parent_mip_era, to: cl:mipEra }
        - { from: parent_activity_id, to: cl:mipActivity }
        - { from: parent_source_id, to: cl:model }
        - { from: parent_experiment_id, to: cl:experiment }
        - { from: parent_sub_experiment_id, to: cl:subExperiment }
        - { from: [parent_variant_label, parent_experiment_rip], to: cl:variantLabel }
        - { from: parent_time_units, to: cl:timeUnits }
    - { from: branch_method, to: cl:branchMethod }
    - { from: branch_time_in_child, to: cl:branchTimeInChild }
    - { from: [branch_time_in_parent, branch_time], to: cl:branchTimeInParent }
    - { from: product, to: cl:outputProduct }
    - { from: [realm, modeling_realm], to: cl:realm, split: '\s+' }
    - { from: [table_id, cmor_table], to: cl:mipTable }
    - { from: data_specs_version, to: cl:dataSpecsVersion }
    - { from: external_variables, to: cl:externalVariable, split: '\s+' }
    - to: cl:outputGrid
      rules:
        - { from: grid_label, to: cl:shortName }
        - { from: grid, to: dct:description }
    - { from: nominal_resolution, to: cl:nominalResolution }
    - { from: tracking_id, to: cl:trackingId }
    - { from: further_info_url, to: cl:furtherInfo }

  # What people search model output by is also a keyword, which every format has a place for.
  searchTerms:
    - { from: activity_id, to: dct:subject, split: '\s+' }
    - { from: ['.[not(mip_era)]/model', source_id, model_id], to: dct:subject }
    - { from: [experiment_id, experiment], to: dct:subject }
    - { from: [realm, modeling_realm], to: dct:subject, split: '\s+' }

tables:
  timeSteps:
    {
      1hr: PT1H,
      1hrPt: PT1H,
      3hr: PT3H,
      3hrPt: PT3H,
      6hr: PT6H,
      6hrPt: PT6H,
      day: P1D,
      mon: P1M,
      monPt: P1M,
      yr: P1Y,
      yrPt: P1Y,
      dec: P10Y,
    }
  metres:
    0.5 km: '500'
    1 km: '1000'
    2.5 km: '2500'
    5 km: '5000'
    10 km: '10000'
    25 km: '25000'
    50 km: '50000'
    100 km: '100000'
    250 km: '250000'
    500 km: '500000'
    1000 km: '1000000'
    2500 km: '2500000'
    5000 km: '5000000'
    10000 km: '10000000'
