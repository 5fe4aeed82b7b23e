# Keywords, attributes, and what the data was collected and made with.

dataset:
  - from: ScienceKeywords/ScienceKeyword
    to: dct:subject
    as: gcmdKeyword
    with:
      list: "'sciencekeywords'"
      levels: >-
        CategoryKeyword | TopicKeyword | TermKeyword | VariableLevel1Keyword/Value
        | VariableLevel1Keyword/VariableLevel2Keyword/(Value | VariableLevel3Keyword)
      detail: DetailedVariableKeyword
  - from: SpatialKeywords/Keyword
    first:
      - { when: ". ~ '>'", to: dct:subject, as: gcmdKeyword, with: { list: "'locations'" } }
      - { to: 'dct:subject[cl:keywordType=place]' }
  - { from: TemporalKeywords/Keyword, to: 'dct:subject[cl:keywordType=temporal]' }
  - { from: AdditionalAttributes/AdditionalAttribute, to: schema:additionalProperty, use: attribute }

  - from: Platforms/Platform[ShortName | LongName]
    to: cl:platform
    use: named
    rules:
      - { from: Type, to: schema:additionalType }
      - { from: Instruments/Instrument, to: sosa:hosts, use: instrument }
  - { from: 'Platforms/Platform[not(ShortName | LongName)]/Instruments/Instrument', to: cl:instrument, use: instrument }
  - from: Campaigns/Campaign
    to: cl:project
    use: named
    rules:
      - to: dct:temporal
        rules:
          - { from: StartDate, as: periodStart }
          - { from: EndDate, as: periodEnd }

  - from: CSDTDescriptions/CSDTDescription
    to: cl:dataStructure
    rules:
      - { from: PrimaryCSDT, to: schema:name }
      - { from: Implementation, to: cl:implementation }
      - { from: CSDTComments, to: rdfs:comment }
      - { from: IndirectReference, to: cl:indirectReference }
  - from: AlgorithmPackages/AlgorithmPackage
    to: prov:wasGeneratedBy/cl:algorithm
    rules:
      - { from: Name, to: dct:title }
      - { from: Version, to: dcat:version }
      - { from: Description, to: dct:description }

blocks:
  named:
    - { from: ShortName, to: cl:shortName }
    - { from: LongName, to: schema:name }
    - { from: Characteristics/Characteristic, to: schema:additionalProperty, use: attribute }

  instrument:
    - { use: named }
    - { from: Technique, to: schema:measurementTechnique }
    - { from: NumberOfSensors, to: cl:count }
    - { from: OperationModes/OperationMode, to: cl:operationalMode }
    - { from: Sensors/Sensor, to: ssn:hasSubSystem, use: instrument }
