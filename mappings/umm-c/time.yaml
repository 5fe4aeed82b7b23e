# Temporal extents. Each range, date and recurring period is a period of its own in the hub.

blocks:
  time:
    - from: TemporalExtents
      rules:
        - from: RangeDateTimes
          to: dct:temporal
          use: extentFields
          rules:
            - { from: BeginningDateTime, to: dcat:startDate }
            - { from: EndingDateTime, to: dcat:endDate }
            - when: not(EndingDateTime) or not(../RangeDateTimes[2])
              rules: [{ from: "../EndsAtPresentFlag[. = 'true']", to: cl:ongoing }]
        - from: SingleDateTimes
          to: dct:temporal
          use: extentFields
          rules: [{ to: dcat:startDate }, { to: dcat:endDate }]
        - from: PeriodicDateTimes
          to: dct:temporal
          use: extentFields
          rules:
            - { from: Name, to: schema:name }
            - { from: StartDate, to: dcat:startDate }
            - { from: EndDate, to: dcat:endDate }
            - { from: "../EndsAtPresentFlag[. = 'true']", to: cl:ongoing }
            - to: cl:activeDuration
              rules: [{ from: DurationValue, to: schema:value }, { from: DurationUnit, to: schema:unitText }]
            - to: cl:cycleDuration
              rules:
                - { from: PeriodCycleDurationValue, to: schema:value }
                - { from: PeriodCycleDurationUnit, to: schema:unitText }
        - { from: TemporalResolution, use: timeStep }
    - from: PaleoTemporalCoverages | PaleoTemporalCoverage
      to: dct:temporal
      rules:
        - { from: StartDate, to: cl:paleoStart }
        - { from: EndDate, to: cl:paleoEnd }
        - from: ChronostratigraphicUnits
          to: cl:chronostratigraphicUnit
          as: gcmdKeyword
          with: { list: "'chronounits'", levels: Eon | Era | Period | Epoch | Stage, detail: DetailedClassification }
        # Other formats have room for this time in words only.
        - first:
            - { template: '{StartDate} to {EndDate}', to: rdfs:label }
            - { from: [StartDate, EndDate], to: rdfs:label }
            - {
                from: 'ChronostratigraphicUnits[1]',
                rules: [{ from: [Stage, Epoch, Period, Era, Eon], to: rdfs:label }],
              }

  extentFields:
    - { from: ../PrecisionOfSeconds, to: cl:secondsPrecision }
    - { from: ../TemporalRangeType, to: cl:rangeType }

  timeStep:
    - first:
        - when: "Value ~ '^\\d+$'"
          first:
            - { when: "Unit = 'Second'", template: 'PT{Value}S', to: dcat:temporalResolution }
            - { when: "Unit = 'Minute'", template: 'PT{Value}M', to: dcat:temporalResolution }
            - { when: "Unit = 'Hour'", template: 'PT{Value}H', to: dcat:temporalResolution }
            - { when: "Unit = 'Day'", template: 'P{Value}D', to: dcat:temporalResolution }
            - { when: "Unit = 'Week'", template: 'P{Value}W', to: dcat:temporalResolution }
            - { when: "Unit = 'Month'", template: 'P{Value}M', to: dcat:temporalResolution }
            - { when: "Unit = 'Year'", template: 'P{Value}Y', to: dcat:temporalResolution }
        - { template: '{Value} {Unit}', to: cl:timeStep }
        - { from: Unit, to: cl:timeStep }

ignore:
  # A period that does not say that it runs to the present does not.
  - "(. | umm)/TemporalExtents/EndsAtPresentFlag[. = 'false']"
