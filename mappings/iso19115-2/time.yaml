# What a period has beyond its two ends. GML has no place for cycles or geologic time, so they are packed into its description.

blocks:
  periodFlags:
    - when: beginPosition or endPosition or timePosition
      rules:
        - { from: ../../../../../../extent/*/description/*/TemporalRangeType, to: cl:rangeType }
        - { from: ../../../../../../extent/*/description/*/TimeType, to: cl:timeSystem }
        - { from: "(. | *)/@frame[not(. ~ 'ISO-8601')]", to: cl:calendar }
        - from: /dataQualityInfo/*/report/*[measureIdentification/*/code = 'PrecisionOfSeconds']
          rules:
            - { from: [result/*/value/Record/*, result/*/value], to: cl:secondsPrecision }
    - from: >-
        description/labelled('(Periodic|Paleo)[A-Z]\w+|(PeriodCycle)?Duration(Unit|Value)|ChronostratigraphicUnit|EndsAtPresentFlag')
      rules:
        - { from: PeriodicName, to: schema:name }
        - to: cl:activeDuration
          rules: [{ from: DurationValue, to: schema:value }, { from: DurationUnit, to: schema:unitText }]
        - to: cl:cycleDuration
          rules:
            - { from: PeriodCycleDurationValue, to: schema:value }
            - { from: PeriodCycleDurationUnit, to: schema:unitText }
        - { from: PaleoStartDate, to: cl:paleoStart }
        - { from: PaleoStopDate, to: cl:paleoEnd }
        - {
            from: ChronostratigraphicUnit,
            to: cl:chronostratigraphicUnit,
            as: gcmdKeyword,
            with: { list: "'chronounits'" },
          }
        - { from: EndsAtPresentFlag, to: cl:ongoing }
        - { from: lead, when: current()/../(beginPosition | endPosition), to: rdfs:comment }
        - { from: lead, to: rdfs:label, rest: true }

  extentFlags:
    - { from: "/dataQualityInfo/*/report/*/measureIdentification/*/code[. = 'PrecisionOfSeconds']", as: skip }
    - from: extent/*/temporalElement/*/extent/*/timeInterval
      first:
        - { when: "@unit = 'year'", template: 'P{.}Y', to: dcat:temporalResolution }
        - { when: "@unit = 'month'", template: 'P{.}M', to: dcat:temporalResolution }
        - { when: "@unit = 'day'", template: 'P{.}D', to: dcat:temporalResolution }
        - { when: "@unit = 'hour'", template: 'PT{.}H', to: dcat:temporalResolution }
        - { when: "@unit = 'minute'", template: 'PT{.}M', to: dcat:temporalResolution }
        - { when: "@unit = 'second'", template: 'PT{.}S', to: dcat:temporalResolution }
        - { template: '{.} {@unit}', to: cl:timeStep }
    - { from: "extent/*/temporalElement/*/extent/TimeInstant[@id ~ '_resolution$']/timePosition", to: cl:timeStep }
