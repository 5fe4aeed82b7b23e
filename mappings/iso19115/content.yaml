# What the data holds: feature catalogues, bands and imagery.

dataset:
  - from: contentInfo/*
    rules:
      - from: featureCatalogueCitation
        to: cl:dataDictionary
        rules:
          - { from: '*', use: linkedWork }
          - { from: '@uuidref', to: cl:recordKey }
          - use: remoteWork
      - { from: includedWithDataset, to: cl:includesDataDictionary }
      - { from: [featureTypes/*/featureTypeName, featureTypes], to: cl:entity/schema:name }
      - { from: featureCatalogue/*/featureType/*, use: featureType }

      - { from: (dimension | attributeGroup/*/attribute)/*, to: schema:variableMeasured, use: band }
      # A coverage with no bands is the one thing that it describes.
      - when: '(attributeDescription or attributeDescription/*/@href) and not(dimension or attributeGroup/*/attribute)'
        to: schema:variableMeasured
        rules:
          - { from: [attributeDescription, attributeDescription/*/@title], to: schema:name }
          - { from: attributeDescription/*/@href, to: schema:propertyID }
          - { from: contentType | attributeGroup/*/contentType, to: cl:contentType }
      - from: rangeElementDescription/*
        to: cl:rangeElement
        rules:
          - { from: name, to: schema:name }
          - { from: definition, to: schema:description }
          - { from: [rangeElement/Record/*, rangeElement], to: schema:value }

      - { from: processingLevelCode/*, to: cl:processingLevel, use: identifier }
      - { from: cloudCoverPercentage, to: cl:cloudCover }
      - { from: imagingCondition, to: cl:imagingCondition }
      - { from: illuminationElevationAngle, to: cl:illuminationElevation }
      - { from: illuminationAzimuthAngle, to: cl:illuminationAzimuth }
  - { from: applicationSchemaInfo/*/name/*, to: cl:applicationSchema, use: citedWork }
  - { from: portrayalCatalogueInfo/*/portrayalCatalogueCitation/*, to: cl:portrayalCatalogue, use: citedWork }

blocks:
  band:
    - { from: [sequenceIdentifier/*/aName, name/*/code], to: schema:name }
    - { from: name/*/code, to: schema:alternateName, rest: true }
    - { from: (sequenceIdentifier/*/aName | name/*/code)/Anchor/@href, to: schema:propertyID }
    - { from: sequenceIdentifier/*/attributeType/*/aName, to: cl:dataType }
    - { from: [descriptor, description, name/*/description], to: schema:description }
    - { from: units, use: unit }
    - { from: "units/(@href | */identifier)[. ~ '^(https?|urn):']", to: schema:unitCode }
    - { from: minValue, to: schema:minValue }
    - { from: maxValue, to: schema:maxValue }
    - { from: peakResponse, to: cl:peakResponse }
    - { from: bitsPerValue, to: cl:bitsPerValue }
    - { from: scaleFactor, to: cl:scaleFactor }
    - { from: offset, to: cl:offset }
    - when: 'sequenceIdentifier or name or descriptor or description or units or minValue or maxValue'
      rules:
        - { from: ../../contentType, to: cl:contentType }
        - { from: (../.. | ../../../..)/attributeDescription, to: cl:coverageName }

  # A feature catalogue of ISO 19110, within the record.
  featureType:
    - to: cl:entity
      rules:
        - { from: typeName, to: schema:name }
        - { from: typeName, to: cl:entityKey }
        - { from: definition, to: schema:description }
    - from: carrierOfCharacteristics/*
      to: schema:variableMeasured
      rules:
        - { from: memberName, to: schema:name }
        - { from: definition, to: schema:description }
        - { from: valueType/*/aName, to: cl:dataType }
        - { from: valueMeasurementUnit, use: unit }
        - { from: ../../typeName, to: cl:entityKey }
