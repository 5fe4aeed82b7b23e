# Platforms, instruments and projects. DIF 9 lists platforms and instruments side by side, with no link between them.

dataset:
  - { from: Source_Name, to: cl:platform, use: named }
  - { from: Sensor_Name, to: cl:instrument, use: named }
  - from: Platform[Short_Name | Long_Name]
    to: cl:platform
    use: equipment
    rules:
      - { from: Type, to: schema:additionalType }
      - { from: Instrument, to: sosa:hosts, use: instrument }
  - { from: 'Platform[not(Short_Name | Long_Name)]/Instrument', to: cl:instrument, use: instrument }
  - from: Project
    to: cl:project
    use: named
    rules:
      - { from: Campaign, to: cl:campaign }
      - to: dct:temporal
        rules:
          - { from: Start_Date, as: periodStart }
          - { from: End_Date, as: periodEnd }

blocks:
  named:
    - { from: Short_Name, to: cl:shortName }
    - { from: Long_Name, to: schema:name }
    - { when: Short_Name | Long_Name, use: uuid }

  equipment:
    - { use: named }
    - { from: Characteristics, to: schema:additionalProperty, use: attribute }

  instrument:
    - { use: equipment }
    - { from: Technique, to: schema:measurementTechnique }
    - { from: NumberOfSensors, to: cl:count }
    - { from: OperationalMode, to: cl:operationalMode }
    - { from: Sensor, to: ssn:hasSubSystem, use: instrument }
