# Platforms, instruments and operations, with NASA's EOS extension: sensors and additional attributes.

dataset:
  - from: acquisitionInformation/(MI_AcquisitionInformation | EOS_AcquisitionInformation | .[instrument | platform])
    rules:
      - { from: platform/* | operation/*/platform/* | instrument/*/mountedOn/*, to: cl:platform, use: platform }
      # An instrument that a platform points to, or that points to a platform, is found from that platform.
      - from: (instrument | sensor)/*
        when: >-
          not(mountedOn/* or id(mountedOn/@href)[../../platform])
          and not(@id and @id = ../../platform/*/instrument/@href/match('#(.+)'))
        to: cl:instrument
        use: instrument
      - { from: operation/*, to: cl:project, use: operation }
      - { from: acquisitionPlan/*/citation/*, to: foaf:page, use: linkedWork }
  - from: (contentInfo | dataQualityInfo)//(AdditionalAttribute | EOS_AdditionalAttribute)
    to: schema:additionalProperty
    use: additionalAttribute

blocks:
  named:
    - { from: identifier/*/code, to: cl:shortName }
    - { from: identifier/*/code/Anchor/@href, to: adms:identifier }
    - { from: identifier/*/description, to: schema:name }
    - from: identifier/*
      to: skos:inScheme
      rules:
        - { from: authority/*, use: citedWork }
        - { from: codeSpace, to: adms:identifier }
    - { from: type, to: schema:additionalType }
    - { from: description, to: dct:description }
    - { from: (citation | plan/*/citation)/*, to: cl:documentation, use: citedWork }
    - from: otherProperty//(AdditionalAttribute | EOS_AdditionalAttribute)
      to: schema:additionalProperty
      use: additionalAttribute

  platform:
    - use: named
    - { from: 'sponsor/*/(.[not(party)] | party/*)', to: schema:sponsor, use: [body, role] }
    - from: >-
        instrument/(* | id(@href)) | ..[../mountedOn]/..
        | ../../instrument/*[mountedOn/@href/match('#(.+)') = current()/@id]
      to: sosa:hosts
      use: instrument

  instrument:
    - use: named
    - { from: sensor/*, to: ssn:hasSubSystem, use: instrument }
    - { from: 'sensor/id(@href)[not(sensor/@href)]', to: ssn:hasSubSystem, use: named }

  operation:
    - use: named
    - { from: status, to: adms:status }
    - { from: childOperation/*, to: cl:campaign, use: operation }

  additionalAttribute:
    - from: reference/*
      rules:
        - { from: name, to: schema:name }
        - { from: description, to: schema:description }
        - { from: type, to: schema:category }
        - { from: identifier/*/code, to: schema:propertyID }
        - { from: dataType, to: cl:dataType }
        - { from: parameterUnitsOfMeasure, to: schema:unitText }
        - { from: parameterRangeBegin, to: schema:minValue }
        - { from: parameterRangeEnd, to: schema:maxValue }
        - { from: measurementResolution, to: cl:valueResolution }
        - { from: parameterValueAccuracy, to: cl:valueAccuracy }
        - { from: valueAccuracyExplanation, to: cl:valueAccuracyNote }
    - { from: value, to: schema:value }
