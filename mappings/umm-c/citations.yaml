# How to cite the collection, the publications that go with it, and the collections that it is tied to.

tables:
  associations:
    PARENT: isPartOf
    LARGER CITATION WORKS: isPartOf
    CHILD: hasPart
    INPUT: isDerivedFrom
    DEPENDENT: isSourceOf
    SCIENCE ASSOCIATED: other
    RELATED: other
    Parent Dataset: isPartOf
    Child Dataset: hasPart
    Related Dataset: other
    Field Campaign: other
    Collaborative/Other Agency: other

blocks:
  citations:
    # The first citation is the dataset's own.
    - from: CollectionCitations[1]
      use: citedFields
      rules:
        - { from: 'Title[. = ../../EntryTitle]', to: dct:title }
        - { from: Title, to: cl:citedTitle, rest: true }
        - { from: 'Version[. = ../../Version]', to: dcat:version }
        - { from: Version, to: cl:citedVersion, rest: true }
        - to: dcat:qualifiedRelation[dcat:hadRole=inSeries]/dct:relation
          rules: [{ from: SeriesName, to: dct:title }, { from: IssueIdentification, to: bibo:issue }]
        - from: OnlineResource/Linkage
          when: "not(../../../RelatedUrls/Type = 'DATA SET LANDING PAGE')"
          to: dcat:landingPage
    - from: CollectionCitations[position() != '1']
      to: cl:furtherCitation
      use: citedFields
      rules:
        - { from: Title, to: dct:title }
        - { from: Version, to: dcat:version }
        - { from: SeriesName, to: cl:containerTitle }
        - { from: IssueIdentification, to: bibo:issue }
        - { from: DOI, to: adms:identifier, use: doi }
    - from: PublicationReferences
      to: dct:references
      use: citedFields
      rules:
        - { from: Title, to: dct:title }
        - { from: DOI, to: adms:identifier, use: doi }
        - { from: ISBN, to: 'adms:identifier[cl:scheme=ISBN]/skos:notation' }
        - { from: Series, to: cl:containerTitle }
        - { from: Edition, to: dcat:version }
        - { from: Volume, to: bibo:volume }
        - { from: Issue, to: bibo:issue }
        - { from: ReportNumber, to: bibo:number }
        - { from: Pages, to: bibo:pages }

  citedFields:
    - { from: Creator | Author, to: dct:creator/foaf:name, split: ';\s' }
    - { from: Editor, to: 'prov:qualifiedAttribution[dcat:hadRole=editor]/prov:agent/foaf:name', split: ';\s' }
    - { from: Publisher, to: dct:publisher/foaf:name }
    - { from: ReleaseDate | PublicationDate, to: dct:issued, as: changeDate }
    - { from: ReleasePlace | PublicationPlace, to: cl:publicationPlace }
    - { from: DataPresentationForm, to: cl:presentationForm }
    - { from: OtherCitationDetails | OtherReferenceDetails, to: cl:citationDetails }
    - { from: RelatedUrl, to: cl:onlineResource, use: address }
    # CMR marks the lack of an address with the address "Not%20provided".
    - from: "OnlineResource[Linkage != 'Not%20provided']"
      to: cl:onlineResource
      rules:
        - { from: Linkage, to: schema:url }
        - { from: Name, to: dct:title }
        - { from: Description, to: dct:description }
        - { from: Protocol, to: cl:protocol }
        - { from: ApplicationProfile, to: cl:applicationProfile }
        - { from: Function, to: cl:function }
        - { from: MimeType, to: dcat:mediaType }

  associations:
    - from: MetadataAssociations
      to: dcat:qualifiedRelation
      use: associationType
      rules:
        - to: dct:relation
          rules:
            - { from: EntryId, to: cl:shortName }
            - { from: Version, to: dcat:version }
            - { from: Description, to: dct:description }
    - from: AssociatedDOIs
      to: dcat:qualifiedRelation
      use: associationType
      rules:
        - { to: dct:relation, rules: [{ to: adms:identifier, use: doi }, { from: Title, to: dct:title }] }
    - from: DOI/PreviousVersion
      to: dcat:qualifiedRelation[dcat:hadRole=isNewVersionOf]/dct:relation
      rules:
        - { to: adms:identifier, use: doi }
        - { from: Version, to: dcat:version }
        - { from: Description, to: dct:description }
        - { from: Published, to: dct:issued }

  associationType:
    - first:
        - { from: ".[Type = 'Other']/DescriptionOfOtherType", to: dcat:hadRole }
        - { from: Type, to: dcat:hadRole, table: associations }
        - { from: Type, to: dcat:hadRole }
    # The hub has no codes for these kinds, so their words are kept.
    - from: "Type[. = ('SCIENCE ASSOCIATED', 'LARGER CITATION WORKS', 'Field Campaign', 'Collaborative/Other Agency')]"
      to: rdfs:comment
    - { from: DescriptionOfOtherType, to: rdfs:comment, rest: true }
