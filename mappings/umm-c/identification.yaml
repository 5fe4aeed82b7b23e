# What the collection is, its dates and its keywords.

blocks:
  identification:
    - { from: EntryTitle, to: dct:title }
    - { from: Abstract, to: dct:description }
    - { from: Purpose, to: 'datacite:hasDescription[dct:type=purpose]' }
    # Before version 1.9, the DOI is in the citation.
    - { from: [DOI, CollectionCitations/DOI], to: adms:identifier, use: doi }
    - { from: DOI/MissingReason, to: cl:missingDoiReason, as: verbatim, table: { Not Applicable: Not Applicable } }
    - { from: DOI/Explanation, to: cl:missingDoiExplanation }
    - { from: ShortName, to: cl:shortName }
    - from: OtherIdentifiers
      first:
        - {
            from: Identifier,
            to: adms:identifier,
            when: "../Type = 'Other'",
            with: { scheme: ../DescriptionOfOtherType },
          }
        - { from: Identifier, to: adms:identifier, with: { scheme: ../Type } }
    - { from: Version, to: dcat:version }
    - { from: VersionDescription, to: adms:versionNotes }
    - { from: DataLanguage, to: schema:inLanguage }
    - {
        from: "(DataDates | MetadataLineages[Scope = 'DATA']/Dates)[Type = 'CREATE']/Date",
        to: dct:created,
        as: changeDate,
      }
    - {
        from: "descending((DataDates | MetadataLineages[Scope = 'DATA']/Dates)[Type = 'UPDATE']/Date)",
        to: dct:modified,
        as: changeDate,
      }
    - { from: "DataDates | MetadataLineages[Scope = 'DATA']/Dates", use: laterDates }
    - { from: CollectionProgress, to: adms:status }
    - from: ProcessingLevel
      to: cl:processingLevel
      rules:
        - { from: Id, to: skos:notation }
        - { from: ProcessingLevelDescription, to: dct:description }
    - { from: CollectionDataType, to: cl:collectionDataType }
    - { from: StandardProduct, to: cl:standardProduct }
    - { from: DataMaturity, to: cl:maturity }
    - from: DirectoryNames
      to: schema:includedInDataCatalog
      rules:
        - { from: ShortName, to: cl:shortName }
        - { from: LongName, to: dct:title }

  doi:
    - { from: [DOI, .], as: identifier, with: { scheme: "'DOI'" } }
    - { from: Authority, to: adms:schemaAgency }

  # Dates beside the first creation and the last update.
  laterDates:
    - { from: ".[Type = 'UPDATE']/Date", to: 'cl:date[dct:type=updated]', when: "not(. ~ '^1970-01-01')", rest: true }
    - { from: ".[Type = 'REVIEW']/Date", to: 'cl:date[dct:type=nextUpdate]', use: day }
    - { from: ".[Type = 'DELETE']/Date", to: 'cl:date[dct:type=withdrawn]', use: day }

  day:
    - { to: dcat:startDate, as: changeDate }
    - { to: dcat:endDate, as: changeDate }

  keywords:
    # CMR marks the lack of a keyword with a category whose topic is not provided.
    - from: ScienceKeywords[Topic]
      to: dct:subject
      as: gcmdKeyword
      with:
        list: "'sciencekeywords'"
        levels: Category | Topic | Term | VariableLevel1 | VariableLevel2 | VariableLevel3
        detail: DetailedVariable
    - from: LocationKeywords
      to: dct:subject
      as: gcmdKeyword
      with:
        list: "'locations'"
        levels: Category | Type | Subregion1 | Subregion2 | Subregion3
        detail: DetailedLocation
    - { from: SpatialKeywords, to: 'dct:subject[cl:keywordType=place]' }
    - { from: TemporalKeywords, to: 'dct:subject[cl:keywordType=temporal]' }
    - { from: AncillaryKeywords, to: dcat:keyword }
    - { from: ISOTopicCategories, to: cl:topicCategory }
    - { from: ISOTopicCategories, to: dcat:keyword, rest: true }

ignore:
  # The type of a date that is only a placeholder.
  - "(. | umm)/(DataDates | MetadataDates)[Date ~ '^1970-01-01']/Type"
