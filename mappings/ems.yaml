# A flat file of the ESDIS Metrics System: one product a row, with the fields that NASA's crosswalk names.

columns:
  discipline: { split: ',' }
  mission: { split: ',' }
  instrument: { split: ',' }

tables:
  # EMS numbers the kinds in the order in which the crosswalk lists them.
  productFlags:
    '1': DATA_PRODUCT_FILE
    '2': INSTRUMENT_ANCILLARY_FILE
    '3': SYSTEM/SPACECRAFT_FILE
    '4': EXTERNAL_DATA

dataset:
  - { from: product, to: cl:shortName }
  - { from: metaDataLongName, to: dct:title }
  - { from: productLevel, to: cl:processingLevel/skos:notation }
  - first:
      - { from: productFlag, to: cl:productFlag, extract: '^(\d)(\.0*)?$', table: productFlags }
      - { from: productFlag, to: cl:productFlag }
  - { from: discipline, to: dcat:keyword }
  - { from: archiveCenter, to: 'prov:qualifiedAttribution[dcat:hadRole=custodian]/prov:agent', use: center }
  - { from: processingCenter, to: 'prov:qualifiedAttribution[dcat:hadRole=processor]/prov:agent', use: center }

  # The crosswalk maps a mission to both the project and the platform. Only a lone one is known to carry the instruments.
  - { from: mission, to: cl:project }
  - from: mission
    when: .
    to: cl:platform
    rules:
      - { to: cl:shortName }
      - { from: ../instrument, when: 'not(../mission[2])', to: sosa:hosts }
  - { from: instrument, to: cl:instrument, rest: true }

blocks:
  center:
    - { to: cl:shortName }
    - { to: foaf:name }
    - { when: ., to: cl:agentType, value: Organization }
