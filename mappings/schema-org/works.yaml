# What the dataset shares with the works that it cites, and its links to them.

blocks:
  work:
    - { from: [name, headline, title], to: dct:title }
    - { from: name, to: datacite:hasTitle, rest: true }
    - { from: 'headline[. = ../name]', to: dct:title }
    - { from: alternateName | headline, to: dct:alternative, rest: true }
    - { from: alternativeHeadline, to: 'datacite:hasTitle[dct:type=subtitle]' }
    - { from: description | abstract, to: dct:description }
    - { from: identifier, to: adms:identifier, use: identifier }
    - { from: doi, to: adms:identifier }
    - { from: issn, to: adms:identifier, with: { scheme: "'ISSN'" } }
    - { from: isbn, to: adms:identifier, with: { scheme: "'ISBN'" } }
    # `additionalType` is the finer of the two, where it names a kind that the hub has.
    - { from: additionalType, to: dct:type }
    - { from: '@type', to: dct:type, table: resourceTypes }
    - { from: additionalType, to: schema:additionalType }
    - use: authors
    - { from: [datePublished, issued], to: dct:issued }
    - { from: [dateModified, modified], to: dct:modified }
    - { from: dateCreated, to: dct:created }
    - { from: [version, softwareVersion, bookEdition], to: dcat:version }

  # A PropertyValue spells one identifier in several ways, and those that agree are taken together.
  identifier:
    - from: [value, url, ., name]
      with: { scheme: '../propertyID[current()/*] | ../name[current()/value and not(../propertyID)]' }
    - { from: url | sameAs | ., rest: true }
    - { from: url | ., when: "not(current()/value ~ '^(doi:|ark:|https?:|10\\.\\d+/)')", to: schema:sameAs, rest: true }
    - { from: description | name, to: dct:description, rest: true }

  relations:
    - { from: 'citation[not(*)]', to: 'dcat:qualifiedRelation[dcat:hadRole=references]/dct:relation', rest: true }
    - { from: 'citation[*]', to: 'dcat:qualifiedRelation[dcat:hadRole=references]/dct:relation', use: resource }
    - { from: isPartOf, to: 'dcat:qualifiedRelation[dcat:hadRole=isPartOf]/dct:relation', use: resource }
    - { from: hasPart, to: 'dcat:qualifiedRelation[dcat:hadRole=hasPart]/dct:relation', use: resource }
    - from: isBasedOn | isBasedOnUrl | wasDerivedFrom | wasGeneratedBy/used
      to: dcat:qualifiedRelation[dcat:hadRole=isDerivedFrom]/dct:relation
      use: resource
    - from: wasGeneratedBy/hadPlan
      to: dcat:qualifiedRelation[dcat:hadRole=isCompiledBy]/dct:relation
      use: resource
    - from: wasRevisionOf | replaces
      to: dcat:qualifiedRelation[dcat:hadRole=isNewVersionOf]/dct:relation
      use: resource
    - from: isReplacedBy
      to: dcat:qualifiedRelation[dcat:hadRole=isPreviousVersionOf]/dct:relation
      use: resource
    - { from: exampleOfWork, to: 'dcat:qualifiedRelation[dcat:hadRole=isVersionOf]/dct:relation', use: resource }
    - { from: workExample, to: 'dcat:qualifiedRelation[dcat:hadRole=hasVersion]/dct:relation', use: resource }
    - from: translationOfWork
      to: dcat:qualifiedRelation[dcat:hadRole=isTranslationOf]/dct:relation
      use: resource
    - { from: workTranslation, to: 'dcat:qualifiedRelation[dcat:hadRole=hasTranslation]/dct:relation', use: resource }
    - { from: review, to: 'dcat:qualifiedRelation[dcat:hadRole=isReviewedBy]/dct:relation', use: resource }
    # science-on-schema.org links to metadata files as downloads that the dataset is the subject of.
    - from: "subjectOf[not(additionalType ~ 'CatalogRecord$')] | encoding | documentation"
      first:
        - when: "@type = ('DataDownload', 'MediaObject')"
          to: dcat:qualifiedRelation[dcat:hadRole=hasMetadata]/dct:relation
          use: resource
        - { to: 'dcat:qualifiedRelation[dcat:hadRole=isDocumentedBy]/dct:relation', use: resource }
    - {
        from: mentions | relatedLink | codeRepository | discussionUrl,
        to: dcat:qualifiedRelation/dct:relation,
        use: resource,
      }
    - from: includedInDataCatalog | includedDataCatalog | catalog
      to: schema:includedInDataCatalog
      use: resource
    - from: "conformsTo[not(. ~ 'mlcommons\\.org/croissant|bioschemas\\.org')]"
      to: dct:conformsTo
      use: resource

  resource:
    - use: work
    - { from: contentUrl, to: adms:identifier }
    - { from: ., as: reference }
    - { from: sameAs, to: adms:identifier }
    # The address identifies a work that has nothing better.
    - {
        from: url,
        when: "not(../identifier or ../contentUrl or .. ~ '.') or . = ../(. | identifier)",
        to: adms:identifier,
      }
    - { from: url, to: dcat:landingPage, rest: true }
    - { from: disambiguatingDescription, to: dct:description }
    - { from: text | bibliographicCitation, to: dct:bibliographicCitation }
    - { from: encodingFormat | fileFormat, to: dcat:mediaType }
    - { from: encodingFormat, when: ". ~ '^https?://'", to: cl:metadataSchemeIri, rest: true }
    - { from: isPartOf/(. | isPartOf | isPartOf/isPartOf)/name, to: cl:containerTitle }
    - { from: (. | isPartOf | isPartOf/isPartOf)/volumeNumber, to: bibo:volume }
    - { from: (. | isPartOf)/issueNumber, to: bibo:issue }
    - { from: temporalCoverage, to: dct:temporal }
    - { from: pageStart, to: bibo:pageStart }
    - { from: pageEnd, to: bibo:pageEnd }
    - { from: pagination, to: bibo:pages }

tables:
  resourceTypes:
    Dataset: dataset
    DataFeed: dataset
    Article: text
    AudioObject: sound
    BlogPosting: text
    Book: book
    Chapter: bookChapter
    Collection: collection
    CreativeWorkSeries: series
    DigitalDocument: text
    Event: event
    ImageObject: image
    Movie: audiovisual
    Periodical: journal
    Photograph: image
    Poster: poster
    PresentationDigitalDocument: presentation
    Report: report
    ScholarlyArticle: journalArticle
    Service: service
    SoftwareApplication: software
    SoftwareSourceCode: software
    Thesis: dissertation
    VideoObject: audiovisual
    WebAPI: service
