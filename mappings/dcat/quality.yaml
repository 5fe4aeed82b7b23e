# Lineage, quality and conformity, as DQV, PROV and GeoDCAT-AP state them.

ignore:
  - provenance[label or description] | hasQualityMeasurement[value] | wasUsedBy/used
  - hasQualityMeasurement/isMeasurementOf[. ~ '/930/spatialResolutionAs']
  - wasUsedBy/generated/type[. ~ '/notEvaluated$']

blocks:
  quality:
    - from: provenance
      to: dct:provenance
      rules: [{ from: [label, description, title, value, .], to: rdfs:label }]

    - from: wasGeneratedBy[not(@type ~ 'Project$')]
      to: prov:wasGeneratedBy
      rules:
        - { from: '. | identifier', to: adms:identifier }
        - { from: [description, label, title], to: dct:description }
        - { from: comment, to: cl:rationale }
        - { from: [date, endedAtTime, startedAtTime], to: dct:date }
        - { from: wasAssociatedWith, to: prov:wasAssociatedWith, use: agent }
        - { from: used, to: prov:used, use: work }
        - { from: generated, to: prov:generated, use: work }
        - { from: page | seeAlso, to: cl:documentation, use: work }

    - from: hasQualityMeasurement
      first:
        - {
            when: "isMeasurementOf ~ '/930/spatialResolutionAsScale$'",
            rules: [{ from: value, as: denominator, to: cl:scaleDenominator }],
          }
        - to: dqv:hasQualityMeasurement
          rules:
            - { from: inDimension | isMeasurementOf/inDimension, to: dqv:inDimension }
            - { from: description, to: dct:description }
            - { from: value, to: dqv:value }
            - { from: unitMeasure | unitText, to: schema:unitText }
            - { from: date, to: dct:date }
            - { from: measurementTechnique, to: cl:evaluationMethod }
            - from: isMeasurementOf
              to: dqv:isMeasurementOf
              rules:
                - { from: '. | identifier', to: adms:identifier }
                - { from: prefLabel | label, to: skos:prefLabel }
                - { from: definition, to: skos:definition }

    - from: wasUsedBy
      to: dqv:hasQualityMeasurement/cl:conformance
      rules:
        - { from: qualifiedAssociation/hadPlan/wasDerivedFrom, to: cl:specification, use: work }
        - { from: generated/description, to: dct:description }
        - {
            from: generated/type,
            extract: '\w+$',
            table: { conformant: 'true', notConformant: 'false' },
            to: cl:passed,
          }
