# Reports on quality. A specification that the data passed is one that it conforms to.

dataset:
  - from: dataQualityInfo/*
    rules:
      - { from: report/*, to: dqv:hasQualityMeasurement, use: report }
      - { from: "report/*/result/*[pass ~ '^(true|1)$']/specification", to: dct:conformsTo, use: specification }
      - { from: standaloneQualityReport/*/reportReference/*, to: foaf:page, use: linkedWork }

blocks:
  report:
    - from: . | measure/*
      to: dqv:isMeasurementOf
      rules:
        - { from: nameOfMeasure, to: skos:prefLabel }
        - { from: measureDescription, to: skos:definition }
        - { from: measureIdentification/*, use: identifiers }
    - from: . | evaluationMethod/*
      rules:
        - { from: evaluationMethodType, to: cl:evaluationType }
        - { from: evaluationMethodDescription, to: cl:evaluationMethod }
        - { from: (evaluationProcedure | referenceDoc)/*, to: cl:documentation, use: citedWork }
        - { from: dateTime, to: dct:date }
    - from: result/*
      rules:
        - { from: statement, to: dct:description }
        - { from: [value/Record/*, value], to: dqv:value }
        - { from: valueUnit, use: unit }
        - { from: errorStatistic, to: cl:errorStatistic }
        - to: cl:conformance
          rules:
            - { from: specification, to: cl:specification, use: specification }
            - { from: explanation, to: dct:description }
            - { from: pass, to: cl:passed }
    - { from: name()/match('DQ_\w+'), to: dqv:inDimension }

  specification:
    - { from: '* | id(@href)', use: citedWork }
    - use: remoteWork
