# What NASA's XML dialects say in the same words, though one spells its elements with underscores and one without.

tables:
  centerRoles:
    archiver: custodian
    archive: custodian
    distributor: distributor
    processor: processor
    producer: processor
    originator: originator
    data originator: originator
  contactTypes:
    data center contact: Data Center Contact
    technical contact: Technical Contact
    investigator, technical contact: Technical Contact
    metadata author, technical contact: Technical Contact
    science contact: Science Contact
    investigator: Investigator
    metadata author: Metadata Author
    dif author: Metadata Author
    user services: User Services
    science software development: Science Software Development
  coverageTypes:
    earth/global: EARTH/GLOBAL
    horizontal: HORIZONTAL
    vertical: VERTICAL
    orbit: ORBITAL
    horizontalvertical: HORIZONTAL_VERTICAL
    horizon&vert: HORIZONTAL_VERTICAL
    horiz&vert: HORIZONTAL_VERTICAL
    orbital_vertical: ORBITAL_VERTICAL
    horizontal_orbital: HORIZONTAL_ORBITAL
    horizontal_vertical_orbital: HORIZONTAL_VERTICAL_ORBITAL
    lunar: LUNAR
  associationRoles:
    parent: isPartOf
    parent association: isPartOf
    parent dataset: isPartOf
    child: hasPart
    child dataset: hasPart
    input: isDerivedFrom
    dependent: isSourceOf
    ispreviousversionof: isPreviousVersionOf
    isnewversionof: isNewVersionOf
    isdescribedby: isDescribedBy

blocks:
  # A date that software stamps, where 1970-01-01 means that it had none.
  day:
    - { to: dcat:startDate, as: changeDate }
    - { to: dcat:endDate, as: changeDate }

  contactType:
    - first:
        - { to: schema:contactType, table: contactTypes }
        - { to: schema:contactType }

  phone:
    - first:
        - { from: ".[Type = 'Fax']/Number", to: schema:faxNumber }
        - { from: ".[Type = 'TDD/TTY Phone']/Number", to: cl:textTelephone }
        - { from: ".[Type = ('Telephone', 'Phone', 'Voice') or not(Type)]/Number", to: schema:telephone }
        - rules:
            - { from: Number, to: schema:telephone }
            - to: cl:contactChannel
              rules:
                - { from: Number, to: rdf:value }
                - { from: Type, to: schema:additionalType }

  associationType:
    - first:
        - { to: dcat:hadRole, table: associationRoles }
        - rules:
            - { to: rdfs:comment }
            - { when: ". ~ '^LARGER'", value: isPartOf, to: dcat:hadRole }
            - { value: other, to: dcat:hadRole }

  associatedDoi:
    - from: [DescriptionOfOtherType | Description_Of_Other_Type, Type]
      use: associationType
    - { when: "Type = 'Other'", value: other, to: dcat:hadRole }
    - to: dct:relation
      rules:
        - to: adms:identifier
          rules:
            - { from: DOI, with: { scheme: "'DOI'" } }
            - { from: Authority, to: adms:schemaAgency }
        - { from: Title, to: dct:title }

  previousVersion:
    - { from: DOI, to: adms:identifier, with: { scheme: "'DOI'" } }
    - { from: Version, to: dcat:version }
    - { from: Description, to: dct:description }
    - { from: Published, to: dct:issued }

  # An additional attribute, or a characteristic of a platform, an instrument or a sensor.
  attribute:
    - { from: Name, to: schema:name }
    - { from: Description, to: schema:description }
    - { from: DataType, to: cl:dataType }
    - { from: Unit | ParameterUnitsOfMeasure, to: schema:unitText }
    - { from: Value, to: schema:value }
    - { from: ParameterRangeBegin, to: schema:minValue }
    - { from: ParameterRangeEnd, to: schema:maxValue }
    - { from: 'MeasurementResolution[. ~ ''^\d*\.?\d+$'']', to: cl:valueResolution }
    - { from: MeasurementResolution, to: cl:valueResolutionNote, rest: true }
    - { from: ParameterValueAccuracy, to: cl:valueAccuracy }
    - { from: ValueAccuracyExplanation, to: cl:valueAccuracyNote }

  quality:
    - { from: [Summary, .], to: dqv:hasQualityMeasurement/dct:description }
    - from: QualityContentDetails
      rules:
        - { from: Strengths, to: 'dqv:hasQualityMeasurement[cl:qualityTopic=strengths]/dct:description' }
        - { from: Limitations, to: 'dqv:hasQualityMeasurement[cl:qualityTopic=limitations]/dct:description' }
        - { from: KnownIssues, to: 'dqv:hasQualityMeasurement[cl:qualityTopic=knownIssues]/dct:description' }
        - { from: Other, to: 'dqv:hasQualityMeasurement[cl:qualityTopic=other]/dct:description' }

  useConstraints:
    - { from: [Description, .], to: 'dct:rights[dct:type=use]/rdfs:label' }
    - { from: FreeAndOpenData | Free_And_Open_Data, to: schema:isAccessibleForFree }
    - { from: EULAIdentifier | EULA_Identifier, to: cl:eulaIdentifier }
    - from: LicenseURL | License_URL
      to: dct:license
      rules:
        - { from: URL, to: schema:sameAs }
        - { from: Title | Type, to: rdfs:label }
        - { from: Description, to: dct:description }
        - { from: MimeType | Mime_Type, to: dcat:mediaType }
    - { from: LicenseText | License_Text, to: dct:license/rdfs:label }

  fileNaming:
    - { from: Convention, to: rdf:value }
    - { from: Description, to: dct:description }

  cloudAccess:
    - { from: Region, to: cl:cloudRegion }
    - { from: S3BucketAndObjectPrefixName, to: cl:bucketPrefix }
    - { from: S3CredentialsAPIEndpoint, to: cl:credentialsEndpoint }
    - { from: S3CredentialsAPIDocumentationURL, to: cl:credentialsDocumentation }
