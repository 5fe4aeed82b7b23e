# Ranges, single dates, recurring periods and geologic time.

# A period that does not run to the present needs no flag.
ignore:
  - Temporal_Coverage/Ends_At_Present_Flag[. ~ '^(false|0)$']

dataset:
  - from: Temporal_Coverage | TemporalCoverage
    rules:
      - to: dct:temporal
        rules:
          - { from: Start_Date, as: periodStart }
          - { from: Stop_Date | End_Date, as: periodEnd }
      - from: Range_DateTime[*]
        to: dct:temporal
        use: timeDetails
        rules:
          - { from: Beginning_Date_Time, as: periodStart }
          - { from: "Ending_Date_Time[not(. ~ '^(unbounded|future)$')]", as: periodEnd }
      - from: Single_DateTime[.]
        to: dct:temporal
        use: timeDetails
        rules:
          - { as: period }
      - from: Periodic_DateTime
        to: dct:temporal
        use: timeDetails
        rules:
          - { from: Name, to: schema:name }
          - { from: Start_Date, as: periodStart }
          - { from: End_Date, as: periodEnd }
          - to: cl:activeDuration
            rules:
              - { from: Duration_Value, to: schema:value }
              - { from: Duration_Unit, to: schema:unitText }
          - to: cl:cycleDuration
            rules:
              - { from: Period_Cycle_Duration_Value, to: schema:value }
              - { from: Period_Cycle_Duration_Unit, to: schema:unitText }
      - { from: Temporal_Info/Temporal_Resolution, use: timeStep }
  - from: Paleo_Temporal_Coverage | (Temporal_Coverage | Paleo_Temporal_Coverage)/Paleo_DateTime
    to: dct:temporal
    rules:
      - { from: Paleo_Start_Date, to: cl:paleoStart }
      - { from: Paleo_Stop_Date, to: cl:paleoEnd }
      - from: Chronostratigraphic_Unit
        to: cl:chronostratigraphicUnit
        use: keywordKey
        rules:
          - as: gcmdKeyword
            with: { list: "'chronounits'", levels: Eon | Era | Period | Epoch | Stage, detail: Detailed_Classification }
      # The same in words, for the formats that know no geologic time.
      - first:
          - { template: '{Paleo_Start_Date} to {Paleo_Stop_Date}', to: rdfs:label }
          - { from: [Paleo_Start_Date, Paleo_Stop_Date], to: rdfs:label }
          - { from: 'Chronostratigraphic_Unit[1]/(Stage | Epoch | Period | Era | Eon)[.][1]', to: rdfs:label }

blocks:
  timeDetails:
    - { from: ../Time_Type, to: cl:timeSystem }
    - { from: ../Date_Type, to: cl:calendar }
    - { from: ../Temporal_Range_Type, to: cl:rangeType }
    - { from: ../Precision_Of_Seconds, to: cl:secondsPrecision }
    - { from: "../Ends_At_Present_Flag[not(. ~ '^(false|0)$')]", to: cl:ongoing }
