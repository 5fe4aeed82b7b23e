# NASA's ECHO 10 collection: names, texts, the product and associations. The other topics are in the parts.

include:
  - echo10/parties.yaml
  - echo10/content.yaml
  - echo10/coverage.yaml
  - echo10/access.yaml
  - nasa/dialect-terms.yaml
  - nasa/dialect-coverage.yaml

# The crosswalk has all four of ECHO's dates as dates of the record.
record:
  - first:
      - { template: '{ShortName}_{VersionId}', to: dct:identifier }
      - { from: ShortName, to: dct:identifier }
  - to: dct:conformsTo
    rules:
      - { from: MetadataStandardName, to: dct:title }
      - { from: MetadataStandardVersion, to: dcat:version }
  - { from: InsertTime, to: dct:issued }
  - { from: [LastUpdate, RevisionDate], to: dct:modified }
  - { from: RevisionDate, to: 'cl:date[dct:type=lastRevision]', use: day }
  - { from: DeleteTime, to: 'cl:date[dct:type=withdrawn]', use: day }

dataset:
  # DataSetId is meant to be the long name with the version, and is then the title that NASA shows. Some archives put a key there.
  - { from: ['DataSetId[. contains ../LongName]', LongName, DataSetId], to: dct:title }
  - { from: 'LongName[. = ../DataSetId]', to: dct:title }
  - { from: LongName, to: dct:alternative, rest: true }
  - { from: Description, to: dct:description }
  - { from: SuggestedUsage, to: 'datacite:hasDescription[dct:type=purpose]' }
  - { from: CitationForExternalPublication, to: cl:citationDetails }

  - from: DOI
    rules:
      - to: adms:identifier
        rules:
          - { from: [DOI, .], with: { scheme: "'DOI'" } }
          - { from: Authority, to: adms:schemaAgency }
      - { from: "MissingReason[. = 'Not Applicable']", to: cl:missingDoiReason, as: verbatim }
      - { from: Explanation, to: cl:missingDoiExplanation }
      - {
          from: PreviousVersion,
          to: 'dcat:qualifiedRelation[dcat:hadRole=isNewVersionOf]/dct:relation',
          use: previousVersion,
        }
  # Before ECHO had a field for the DOI, NASA's archives gave it as an attribute, a link or the short name.
  - from:
      - AdditionalAttributes/AdditionalAttribute[Name ~ '^identifier_product_doi$']/Value[. ~ '^(doi:)?10\.']
      - (OnlineResources/OnlineResource[Type ~ '^DOI( URL)?$']/URL[. ~ 'doi\.org/10\.'])[1]
      - ShortName[. ~ '^doi:10\.']
    when: not(/DOI/DOI)
    to: adms:identifier
  - { from: ShortName, to: cl:shortName }
  - { from: DataSetId, to: adms:identifier, with: { scheme: "'DataSetId'" }, rest: true }
  - {
      from: OtherIdentifiers/OtherIdentifier/Identifier,
      to: adms:identifier,
      with: { scheme: [../DescriptionOfOtherType, ../Type] },
    }
  - { from: AssociatedDIFs/DIF/EntryId, to: 'adms:identifier[cl:scheme=DIF]/skos:notation' }
  - { from: VersionId, to: dcat:version }
  - { from: VersionDescription, to: adms:versionNotes }

  - to: cl:processingLevel
    rules:
      - { from: ProcessingLevelId, to: skos:notation }
      - { from: ProcessingLevelDescription, to: dct:description }
  - { from: CollectionDataType, to: cl:collectionDataType }
  - { from: ProductFlag, to: cl:productFlag }
  - { from: StandardProduct, to: cl:standardProduct }
  - { from: DataMaturity, to: cl:maturity }
  - { from: CollectionState, to: adms:status }
  - first:
      - { from: MaintenanceAndUpdateFrequency, to: dct:accrualPeriodicity }
      - { from: MaintenanceAndUpdateFrequency, to: cl:updateInterval }
  - { from: Quality, use: quality }
  - { from: FileNamingConvention, to: cl:fileNaming, use: fileNaming }

  - from: CollectionAssociations/CollectionAssociation
    to: dcat:qualifiedRelation
    rules:
      - { from: CollectionType, use: associationType }
      - to: dct:relation
        rules:
          - { from: ShortName, to: cl:shortName }
          - { from: VersionId, to: dcat:version }
          - { from: CollectionUse, to: dct:description }
  - { from: AssociatedDOIs/AssociatedDOI, to: dcat:qualifiedRelation, use: associatedDoi }
