# Platforms, instruments, projects and attributes. Before version 1.9, an instrument is composed of `Sensors`.

blocks:
  acquisition:
    - from: Platforms[ShortName or LongName]
      to: cl:platform
      use: equipment
      rules:
        - { from: Type, to: schema:additionalType }
        - { from: Instruments, to: sosa:hosts, use: instrument }
    # Instruments with no known platform stand on one that is "Not provided".
    - { from: 'Platforms[not(ShortName or LongName)]/Instruments', to: cl:instrument, use: instrument }
    - from: Projects
      to: cl:project
      use: names
      rules:
        - { from: Campaigns, to: cl:campaign }
        - to: dct:temporal
          rules: [{ from: StartDate, to: dcat:startDate }, { from: EndDate, to: dcat:endDate }]
    - { from: AdditionalAttributes, to: schema:additionalProperty, use: attribute }

  names:
    - { from: ShortName, to: cl:shortName }
    - { from: LongName, to: schema:name }

  equipment:
    - use: names
    - { from: Characteristics, to: schema:additionalProperty, use: attribute }

  instrument:
    - use: equipment
    - { from: Technique, to: schema:measurementTechnique }
    - { from: NumberOfInstruments | NumberOfSensors, to: cl:count }
    - { from: OperationalModes, to: cl:operationalMode }
    - { from: ComposedOf | Sensors, to: ssn:hasSubSystem, use: instrument }

  attribute:
    - { from: Name, to: schema:name }
    - { from: Description, to: schema:description }
    - { from: Value, to: schema:value }
    - { from: DataType, to: cl:dataType }
    - { from: Group, to: schema:category }
    - { from: Unit | ParameterUnitsOfMeasure, to: schema:unitText }
    - { from: ParameterRangeBegin, to: schema:minValue }
    - { from: ParameterRangeEnd, to: schema:maxValue }
    - { from: "MeasurementResolution[. ~ '^\\d+(\\.\\d+)?$']", to: cl:valueResolution }
    - { from: MeasurementResolution, to: cl:valueResolutionNote, rest: true }
    - { from: ParameterValueAccuracy, to: cl:valueAccuracy }
    - { from: ValueAccuracyExplanation, to: cl:valueAccuracyNote }
    - { from: UpdateDate, to: dct:modified }
