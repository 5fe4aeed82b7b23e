# Section 5: entities, and their attributes as the dataset's variables.

dataset:
  - from: eainfo/detailed
    rules:
      - to: cl:entity
        rules:
          - { from: position(), to: cl:entityKey }
          - { from: [enttyp/enttypl, '@Name'], to: schema:name }
          - { from: enttyp/enttypd, to: schema:description }
          - { from: enttyp/enttypds, to: cl:definitionSource }
          - { from: enttyp/enttypt, to: schema:additionalType }
          - { from: enttyp/enttypc, to: schema:numberOfItems }
      # An attribute may stand inside another's domain.
      - { from: attr | attr/attrdomv//attr, to: schema:variableMeasured, use: attribute }
  # Some records put several summaries into one overview, each followed by its citations.
  - from: eainfo/overview
    rules:
      - to: cl:contentOverview
        rules:
          - { from: 'eaover[1]', to: dct:description }
          - { from: eadetcit, to: dct:bibliographicCitation }
      - { from: eaover, to: cl:contentOverview, rest: true }

blocks:
  attribute:
    - { from: attrlabl, to: schema:name }
    - { from: attrdef, to: schema:description }
    - { from: attrdefs, to: cl:definitionSource }
    - { from: "(.. | ../../../.. | ../../../../../../..)[name() = 'detailed']/position()", to: cl:entityKey }
    - { from: attrdomv/edom, to: cl:listedValue, use: listedValue }
    - { from: '(attrdomv/rdom)[1]', use: range }
    - { from: attrdomv/rdom, to: cl:furtherRange, use: range }
    - from: attrdomv/codesetd
      to: cl:codeSet
      rules:
        - { from: codesetn, to: schema:name }
        - { from: codesets, to: cl:definitionSource }
    - { from: attrdomv/udom, to: cl:valueDescription }
    - from: begdatea
      to: dct:temporal
      rules:
        - { as: periodStart }
        - { from: '../enddatea[before(begdatea) = current()]', as: periodEnd }
    - { from: attrvai/attrva, to: cl:valueAccuracy }
    - { from: attrvai/attrvae, to: cl:valueAccuracyNote }
    - { from: attrmfrq, to: cl:measurementFrequency }
    - use: esriField

  # A code such as "N/A" or "-" is no placeholder: it stands in the data.
  listedValue:
    - { from: edomv, when: "not(. ~ '^REQUIRED:')", to: rdf:value, as: verbatim }
    - from: edomvd
      first:
        - { to: skos:definition }
        - { when: "not(. ~ '^(unknown$|REQUIRED:)')", to: skos:definition, as: verbatim }
    - { from: edomvds, to: cl:definitionSource }

  range:
    - { from: rdommin, to: schema:minValue, rest: true }
    - { from: rdommax, to: schema:maxValue, rest: true }
    - { from: attrunit, to: schema:unitText, rest: true }
    - { from: attrmres, to: cl:valueResolution, rest: true }

  # Esri writes 0 for a size that does not apply.
  esriField:
    - { from: attalias, when: 'not(. = ../attrlabl)', to: schema:alternateName }
    - { from: attalias, when: '. = ../attrlabl', to: schema:name }
    - { from: attrtype, to: cl:dataType }
    - { from: "attwidth[. != '0']", to: cl:fieldWidth }
    - { from: "atprecis[. != '0']", to: cl:totalDigits }
    - { from: "(atnumdec | attscale)[. != '0']", to: cl:fractionDigits }
