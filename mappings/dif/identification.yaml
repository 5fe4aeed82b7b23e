# Names, texts, the product, associations, and the record itself.

# GCMD's keys for the entries of two code lists, which say no more than the entries.
ignore:
  - ISO_Topic_Category/@uuid
  - Related_URL/URL_Content_Type/@uuid

record:
  - first:
      - { template: '{Entry_ID/Short_Name}_{Entry_ID/Version}', to: dct:identifier }
      - { from: [Entry_ID/Short_Name, Entry_ID], to: dct:identifier }
  - to: dct:conformsTo
    rules:
      - { from: Metadata_Name, to: dct:title }
      - { from: Metadata_Version, to: dcat:version }
  - { from: DIF_Creation_Date | Metadata_Dates/Metadata_Creation, to: dct:issued }
  - { from: Last_DIF_Revision_Date | Metadata_Dates/Metadata_Last_Revision, to: dct:modified }
  - {
      from: Future_DIF_Review_Date | Metadata_Dates/Metadata_Future_Review,
      to: 'cl:date[dct:type=nextUpdate]',
      use: day,
    }
  - { from: Metadata_Dates/Metadata_Delete, to: 'cl:date[dct:type=withdrawn]', use: day }
  # The crosswalk's draft of DIF 10 names this element, and not what it holds.
  - from: Data_Provider_Timestamps
    rules:
      - { from: "*[name() ~ 'insert|creat']", to: dct:issued }
      - { from: "*[name() ~ 'update|revis']", to: dct:modified }
      - { from: "*[name() ~ 'delet']", to: 'cl:date[dct:type=withdrawn]', use: day }
  - { from: DIF_Revision_History, to: cl:maintenanceNote }
  - { from: Originating_Metadata_Node, to: cl:originatingNode }
  - { from: Private, to: dct:accessRights, table: { 'true': NON_PUBLIC, 'false': PUBLIC } }

dataset:
  - { from: Entry_Title, to: dct:title }
  - { from: [Summary/Abstract, Summary], to: dct:description }
  - { from: Summary/Purpose, to: 'datacite:hasDescription[dct:type=purpose]' }

  - from: (Data_Set_Citation | Dataset_Citation)[1]
    use: workIdentifiers
  # DIF 9 has no field for the version, so NASA appends it to the short name.
  - from:
      - Entry_ID/Short_Name
      - "Entry_ID[match('_([^_]+)$') = /Data_Set_Citation/Version]/match('^(.+)_')"
      - Entry_ID
    to: cl:shortName
  - from: Other_Identifiers/Identifier
    to: adms:identifier
    with: { scheme: [../Description_Of_Other_Type, ../Type] }
  - from: (Data_Center/Data_Set_ID | Organization/Dataset_ID)
    to: adms:identifier
    rules:
      - { with: { scheme: "'DataCenterID'" } }
      - { from: ../(Data_Center_Name | Organization_Name)/Short_Name, to: adms:schemaAgency }
  - { from: [Entry_ID/Version, Version, (Data_Set_Citation | Dataset_Citation)/Version], to: dcat:version }
  - { from: Version_Description, to: adms:versionNotes }

  - from: Metadata_Dates
    rules:
      - { from: Data_Creation, to: dct:created }
      - { from: Data_Last_Revision, to: dct:modified }
      - { from: Data_Future_Review, to: 'cl:date[dct:type=nextUpdate]', use: day }
      - { from: Data_Delete, to: 'cl:date[dct:type=withdrawn]', use: day }
  - { from: Data_Set_Language | Dataset_Language, to: schema:inLanguage }
  - { from: Data_Set_Progress | Dataset_Progress, to: adms:status }
  - { from: Collection_Data_Type | Collection_DataType, to: cl:collectionDataType }
  - { from: Product_Flag, to: cl:productFlag }
  - { from: Data_Maturity, to: cl:maturity }
  - { from: Quality, use: quality }
  - { from: File_Naming_Convention, to: cl:fileNaming, use: fileNaming }
  - from: IDN_Node
    to: schema:includedInDataCatalog
    rules:
      - { from: Short_Name, to: cl:shortName }
      - { from: Long_Name, to: dct:title }
      - { use: uuid }

  - { from: Parent_DIF | Parent_Metadata, to: dct:isPartOf/cl:shortName }
  - from: Metadata_Association | MetadataAssociation
    to: dcat:qualifiedRelation
    rules:
      - { from: Type, use: associationType }
      - to: dct:relation
        rules:
          - { from: [Entry_ID/Short_Name, Entry_ID], to: cl:shortName }
          - { from: [Entry_ID/Version, Version], to: dcat:version }
          - { from: Description, to: dct:description }
  - { from: Associated_DOIs, to: dcat:qualifiedRelation, use: associatedDoi }
  - from: Dataset_Citation/Persistent_Identifier/Previous_Version
    to: dcat:qualifiedRelation[dcat:hadRole=isNewVersionOf]/dct:relation
    use: previousVersion

blocks:
  uuid:
    - { from: '@uuid', to: adms:identifier, with: { scheme: "'UUID'" } }
