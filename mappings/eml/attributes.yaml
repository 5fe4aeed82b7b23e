# The columns of a table, as the dataset's variables.

blocks:
  attribute:
    - from: [id(references), .]
      rules:
        - { from: attributeName, to: schema:name, as: verbatim }
        - { from: attributeLabel, to: schema:alternateName }
        - { from: attributeDefinition, to: schema:description }
        - { from: storageType, to: cl:dataType }
        - { from: missingValueCode, to: cl:missingValue, use: code }
        - { from: accuracy/attributeAccuracyReport, to: cl:valueAccuracyNote }
        - { from: accuracy//attributeAccuracyValue, to: cl:valueAccuracy }
        - { from: (methods | method)/methodStep/description/docbook(), to: schema:measurementTechnique }
        - from: "annotation[propertyURI ~ 'containsMeasurementsOfType$']/valueURI"
          rules:
            - { to: schema:propertyID }
            - { when: '@label != .', to: dct:subject, use: annotated }
        - { from: "annotation[propertyURI ~ 'hasUnit$']/valueURI", to: schema:unitCode }
        - from: measurementScale/*
          use: scale
          rules:
            - {
                from: name(),
                table: { nominal: nominal, ordinal: ordinal, interval: interval, ratio: ratio, datetime: dateTime },
                to: cl:measurementScale,
              }

  scale:
    - { from: unit/(standardUnit | customUnit), to: schema:unitText }
    - { from: precision, to: cl:valueResolution }
    - { from: formatString, to: cl:dateFormat }
    - { from: dateTimePrecision, to: cl:datePrecision }
    - from: (numericDomain | nonNumericDomain | dateTimeDomain)/(. | id(references))
      rules:
        - { from: numberType, to: cl:numberSet }
        - { from: 'bounds[1]', use: bounds }
        - { from: bounds, to: cl:furtherRange, use: furtherBounds }
        - { from: enumeratedDomain/codeDefinition, to: cl:listedValue, use: code }
        - from: enumeratedDomain/externalCodeSet
          to: cl:codeSet
          rules:
            - { from: codesetName, to: schema:name }
            - { from: [codesetURL, citation/title], to: cl:definitionSource }
        - { from: textDomain/definition, to: cl:valueDescription }
        - { from: textDomain/pattern, to: schema:valuePattern, as: verbatim }
        - { from: textDomain/source, to: cl:definitionSource }

  # The hub's bounds are inclusive, so the report names one that is not.
  bounds:
    - { from: "minimum[@exclusive = 'false' or .]", to: schema:minValue }
    - { from: "maximum[@exclusive = 'false' or .]", to: schema:maxValue }

  furtherBounds:
    - { when: "position() != '1'", use: bounds }

  # A code such as "N/A" or "-" is no placeholder: it stands in the data. Nor is "not available" as what it means.
  code:
    - { from: code, to: rdf:value, as: verbatim }
    - from: definition | codeExplanation
      first: [{ to: skos:definition }, { when: "not(. ~ '^Not provided$')", to: skos:definition, as: verbatim }]
    - { from: source, to: cl:definitionSource }
