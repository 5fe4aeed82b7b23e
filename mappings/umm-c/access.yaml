# Addresses, formats and terms. Before version 1.9, a link has `URLs` and a `Relation` of one or two levels.

blocks:
  links:
    - from: RelatedUrls/(URL | URLs)
      when: ". != 'Not%20provided'"
      first:
        - when: "../URLContentType = 'DistributionURL' or not(../URLContentType) and ../(Type | Relation[1]) ~ '^(GET (DATA|SERVICE)|USE SERVICE)'"
          to: dcat:distribution
          rules:
            - { when: "../(Subtype | Relation) = 'DIRECT DOWNLOAD'", to: dcat:downloadURL }
            - { when: "not(../(Subtype | Relation) = 'DIRECT DOWNLOAD')", to: dcat:accessURL }
            - { from: .., use: [describedLink, linkType, linkedData] }
        - when: "../URLContentType = 'PublicationURL' or not(../URLContentType) and ../(Type | Relation[1]) = 'VIEW RELATED INFORMATION'"
          to: foaf:page
          rules:
            - { to: adms:identifier }
            - { from: .., use: [describedLink, linkType] }
        # With another subtype, a visualisation is a viewer and no picture.
        - when: >-
            ../(Type | Relation[1]) = 'GET RELATED VISUALIZATION'
            and (not(../(Subtype | Relation[2])) or ../Subtype ~ 'Image$' or . ~ '\.(png|jpe?g|gif)$')
          to: schema:image
          rules:
            - { to: schema:contentUrl }
            - { from: [../Description, ../Title], to: schema:caption }
            - { from: ../MimeType, to: schema:encodingFormat }
            - { from: .., use: linkType }
        - to: cl:onlineResource
          rules:
            - { to: schema:url }
            - { from: .., use: [describedLink, linkType] }
    - { from: "RelatedUrls[(Type | Relation[1]) = 'DATA SET LANDING PAGE']/(URL | URLs)", to: dcat:landingPage }

  address:
    - { from: URL | URLs, to: schema:url }
    - use: describedLink

  describedLink:
    - { from: Title, to: dct:title }
    - { from: Description, to: dct:description }
    - { from: (. | GetData | GetService)/MimeType, to: dcat:mediaType }

  linkType:
    - { from: URLContentType, to: cl:urlContentType }
    - { from: 'Type | Relation[1]', to: cl:urlType }
    - { from: 'Subtype | Relation[2]', to: cl:urlSubtype }

  linkedData:
    - { from: (GetData | GetService)/Format, to: dct:format }
    # CMR marks the lack of a size with a size of zero.
    - { from: "(GetData | FileSize)[Size ~ '[1-9]']", template: '{Size} {Unit}', to: dct:extent }
    - { from: GetData/Fees, to: cl:fees }
    - { from: GetData/Checksum, to: spdx:checksum }
    - { from: GetService/Protocol, to: cl:protocol }
    - from: GetService
      to: dcat:accessService
      rules:
        - { from: FullName, to: dct:title }
        - { from: DataID, to: adms:identifier }
        - { from: DataType, to: schema:additionalType }
        - { from: URI, to: dcat:endpointURL }

  files:
    - from: ArchiveAndDistributionInformation/FileArchiveInformation
      first: [{ to: cl:nativeFormat, use: format }, { use: withoutFormat }]
    # Before version 1.13, these are `Distributions`.
    - from: ArchiveAndDistributionInformation/FileDistributionInformation | Distributions
      rules:
        - first: [{ to: dct:format, use: format }, { use: withoutFormat }]
        - { from: Fees, to: cl:orderProcess/cl:fees }
        - {
            from: Sizes,
            template: '{Size} {Unit}',
            to: dct:extent,
            when: "position() != '1' or not(../DistributionFormat)",
          }
    - from: DirectDistributionInformation
      to: cl:cloudAccess
      rules:
        - { from: Region, to: cl:cloudRegion }
        - { from: S3BucketAndObjectPrefixNames, to: cl:bucketPrefix }
        - { from: S3CredentialsAPIEndpoint, to: cl:credentialsEndpoint }
        - { from: S3CredentialsAPIDocumentationURL, to: cl:credentialsDocumentation }
    - from: FileNamingConvention
      to: cl:fileNaming
      rules: [{ from: Convention, to: rdf:value }, { from: Description, to: dct:description }]

  format:
    - when: Format or DistributionFormat
      rules:
        - { from: Format | DistributionFormat, to: rdfs:label }
        - { from: FormatType, to: cl:formatType }
        - { from: FormatDescription, to: cl:formatSpecification }
        - { from: Description, to: dct:description }
        - { from: Media | DistributionMedia, to: dct:medium }
        - to: cl:averageFileSize
          rules:
            - { from: 'AverageFileSize | Sizes[1]/Size', to: schema:value }
            - { from: 'AverageFileSizeUnit | Sizes[1]/Unit', to: schema:unitText }
        - to: cl:totalSize
          rules:
            - { from: TotalCollectionFileSize, to: schema:value }
            - { from: TotalCollectionFileSizeUnit, to: schema:unitText }
        - { from: TotalCollectionFileSizeBeginDate, to: cl:totalSizeSince }
        - { from: Fees, to: cl:fees }

  withoutFormat:
    - { from: Media | DistributionMedia, to: dct:medium }
    - { template: '{TotalCollectionFileSize} {TotalCollectionFileSizeUnit}', to: dct:extent }
    - { template: '{AverageFileSize} {AverageFileSizeUnit} a file', to: dct:extent }

  constraints:
    - { from: Quality | Quality/Summary, to: dqv:hasQualityMeasurement }
    - from: Quality/QualityContentDetails
      rules:
        - { from: Strengths, to: 'dqv:hasQualityMeasurement[cl:qualityTopic=strengths]' }
        - { from: Limitations, to: 'dqv:hasQualityMeasurement[cl:qualityTopic=limitations]' }
        - { from: KnownIssues, to: 'dqv:hasQualityMeasurement[cl:qualityTopic=knownIssues]' }
        - { from: Other, to: 'dqv:hasQualityMeasurement[cl:qualityTopic=other]' }
    - from: UseConstraints
      rules:
        # The text has stood at each of these depths in some version.
        - { from: . | Description | Description/Description, to: 'dct:rights[dct:type=use]/rdfs:label' }
        - from: LicenseURL
          to: dct:license
          rules:
            - { from: Linkage, to: schema:sameAs }
            - { from: Name, to: rdfs:label }
            - { from: Description, to: dct:description }
            - { from: MimeType, to: dcat:mediaType }
        - { from: LicenseText, to: dct:license/rdfs:label }
        - { from: FreeAndOpenData, to: schema:isAccessibleForFree }
        - { from: EULAIdentifiers, to: cl:eulaIdentifier }
    - from: AccessConstraints
      to: dct:rights[dct:type=access]
      rules:
        - { from: . | Description, to: rdfs:label }
        - { from: Value, to: cl:restrictionFlag }

ignore:
  - "(. | umm)/RelatedUrls/GetData[not(Size ~ '[1-9]')]/(Size | Unit)"
