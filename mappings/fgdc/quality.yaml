# Section 2: quality and lineage. Each report takes the nearest aspect of ISO 19157.

dataset:
  - from: dataqual
    rules:
      - from: attracc/(attraccr | qattracc)
        to: dqv:hasQualityMeasurement[dqv:inDimension=quantitativeAttributeAccuracy]
        use: accuracy
      - { from: logic, to: 'dqv:hasQualityMeasurement[dqv:inDimension=conceptualConsistency]' }
      - { from: complete, to: 'dqv:hasQualityMeasurement[dqv:inDimension=completenessOmission]' }
      - from: posacc/horizpa/(horizpar | qhorizpa)
        to: dqv:hasQualityMeasurement[dqv:inDimension=horizontalPositionalAccuracy]
        use: accuracy
      - from: posacc/vertacc/(vertaccr | qvertpa)
        to: dqv:hasQualityMeasurement[dqv:inDimension=verticalPositionalAccuracy]
        use: accuracy
      - { from: lineage/method, to: dct:provenance, use: method }
      - { from: lineage/srcinfo, to: dct:source, use: source }
      - { from: lineage/procstep, to: prov:wasGeneratedBy, use: processStep }
      - { from: cloud, to: cl:cloudCover }

blocks:
  accuracy:
    - { to: dct:description }
    - { from: attraccv | horizpav | vertaccv, to: dqv:value }
    # CSDGM defines a positional accuracy in metres.
    - { when: "(horizpav | vertaccv) ~ '^[\\d.]+$'", to: schema:unitText, value: m }
    - { from: attracce | horizpae | vertacce, to: cl:evaluationMethod }

  method:
    - { from: methdesc, to: rdfs:label }
    - { from: methtype, to: cl:methodType }
    - { from: methodid/methkey, to: dct:subject, use: keyword }
    - { from: methcite/citeinfo, to: cl:documentation, use: citedWork }

  source:
    - { from: srccite/citeinfo, use: citedWork }
    - { from: srcscale, to: cl:scaleDenominator, extract: '^(?:1\s*:)?(.*)' }
    - { from: typesrc, to: dct:medium }
    - { from: srctime/timeinfo, use: coveredTime }
    - { from: srccitea, to: dct:alternative }
    - { from: srccontr, to: dct:description }

  # A step names its sources by the abbreviations that are their alternative titles.
  processStep:
    - { from: procdesc, to: dct:description }
    - from: procdate
      first:
        - { to: dct:date, with: { time: ../proctime } }
        - { to: dct:temporal }
    - { from: srcused, to: prov:used/dct:title }
    - { from: srcprod, to: prov:generated/dct:title }
    - { from: proccont/cntinfo, to: prov:wasAssociatedWith, use: contact }
