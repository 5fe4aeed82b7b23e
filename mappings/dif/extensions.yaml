# Additional attributes. Extended_Metadata is also where DIF 9 has the fields that it lacks, under the crosswalk's names.

dataset:
  - { from: Additional_Attributes, to: schema:additionalProperty, use: attribute }
  - to: cl:processingLevel
    rules:
      - from:
          - Product_Level_Id | Processing_Level_Id | Product_Level
          - (Extended_Metadata | ExtendedMetadata)/Metadata[Name = ('ProductLevelId', 'ProcessingLevelId', 'EMS_ProductLevel')]/Value
        to: skos:notation
      - {
          from: "(Extended_Metadata | ExtendedMetadata)/Metadata[Name = 'ProcessingLevelDescription']/Value",
          to: dct:description,
        }
  - from: (Extended_Metadata | ExtendedMetadata)/Metadata
    first:
      - { from: ".[Name = 'CollectionDataType']/Value", to: cl:collectionDataType }
      - { from: ".[Name = ('ProductFlag', 'EMS_Product_flag')]/Value", use: productFlag }
      - { from: ".[Name = 'GranuleSpatialRepresentation']/Value", to: cl:granuleRepresentation }
      - { from: ".[Name = 'SpatialCoverageType']/Value", use: coverageType }
      - { from: ".[Name = 'Geometry']/Value[. ~ '^(MULTI)?(POINT|LINESTRING|POLYGON) ?\\(']", to: dct:spatial }
      - when: >-
          not(Name ~ '^Restriction$' and Value ~ '^-?[\d.]+$')
          and not(Name ~ '^((Product|Processing)LevelId|EMS_ProductLevel|ProcessingLevelDescription)$')
        to: schema:additionalProperty
        use: attribute
        rules:
          - { from: Group, to: schema:category }
          - { from: [Type, Value/@type], to: cl:dataType }
          - { from: Update_Date, to: dct:modified }

blocks:
  productFlag:
    - first:
        - to: cl:productFlag
          table: { 1: DATA_PRODUCT_FILE, 2: INSTRUMENT_ANCILLARY_FILE, 3: SYSTEM/SPACECRAFT_FILE, 4: EXTERNAL_DATA }
        - { to: cl:productFlag }
