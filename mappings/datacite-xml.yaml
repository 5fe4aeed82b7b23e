# DataCite XML, kernels 2.2 to 4.7.

record:
  - { from: '@lastMetadataUpdate', to: dct:modified }

dataset:
  - from: identifier
    to: adms:identifier
    with: { scheme: '@identifierType' }
  - from: alternateIdentifiers/alternateIdentifier
    to: adms:identifier
    with: { scheme: '@alternateIdentifierType' }
  - use: citation
  - from: publisher
    to: dct:publisher
    rules:
      - { to: foaf:name }
      - from: '@publisherIdentifier'
        to: adms:identifier
        rules:
          - with: { scheme: ../@publisherIdentifierScheme }
          - { from: ../@schemeURI, to: cl:schemeIri }
  - { from: resourceType/@resourceTypeGeneral, to: dct:type }
  - { from: resourceType, to: schema:additionalType }
  - { from: version, to: dcat:version }
  - { from: language, to: schema:inLanguage, split: ',' }
  - { from: sizes/size, to: dct:extent }
  - { from: formats/format, to: dct:format/rdfs:label }

  - from: subjects/subject
    to: dct:subject
    rules:
      - { to: skos:prefLabel }
      - { from: '@valueURI', to: schema:sameAs }
      - { from: '@classificationCode', to: skos:notation }
      - to: skos:inScheme
        rules:
          - { from: '@subjectScheme', to: dct:title }
          - { from: '@schemeURI', to: adms:identifier }

  - from: descriptions/description
    first:
      - { when: "@descriptionType = 'Abstract' or not(@descriptionType)", to: dct:description }
      - { when: "@descriptionType = 'Methods'", to: dct:provenance }
      - { when: "@descriptionType = 'Abstract'", to: datacite:hasDescription }
      # Many repositories give their only description the type Other.
      - {
          when: "@descriptionType = 'Other' and not(../description[@descriptionType = 'Abstract'][. ~ '.'])",
          to: dct:description,
        }
      - to: datacite:hasDescription
        rules:
          - { to: rdf:value }
          - { from: '@descriptionType', to: dct:type }

  - from: dates/date
    use: date
  # Kernel 2 gives the two ends of the covered period as two dates.
  - to: dct:temporal
    rules:
      - { from: "dates/date[@dateType = 'StartDate']", as: periodStart }
      - { from: "dates/date[@dateType = 'EndDate']", as: periodEnd }
  - { from: publicationYear, to: cl:publicationYear }
  - { from: publicationYear, to: dct:issued }

  - from: rightsList/rights | rights
    use: rights
  - from: geoLocations/geoLocation
    use: geoLocation

  - from: fundingReferences/fundingReference
    to: schema:funding
    rules:
      - to: schema:funder
        rules:
          - { from: funderName, to: foaf:name }
          - from: funderIdentifier
            to: adms:identifier
            rules:
              - with: { scheme: '@funderIdentifierType' }
              - { from: '@schemeURI', to: cl:schemeIri }
      - { from: awardNumber, to: schema:identifier }
      - { from: awardNumber/@awardURI, to: schema:url }
      - { from: awardTitle, to: schema:name }
  # Before kernel 4, a funder was a contributor.
  - from: "contributors/contributor[@contributorType = 'Funder']"
    to: schema:funding/schema:funder
    use: agent

  - from: relatedIdentifiers/relatedIdentifier
    to: dcat:qualifiedRelation
    use: relation
    rules:
      - to: dct:relation
        use: metadataScheme
        rules:
          - { to: adms:identifier, with: { scheme: '@relatedIdentifierType' } }
          - { from: '@resourceTypeGeneral', to: dct:type }
  - from: relatedItems/relatedItem
    to: dcat:qualifiedRelation
    use: relation
    rules:
      - to: dct:relation
        use: relatedItem
  - from: "contributors/contributor[@contributorType = 'ContactPerson']"
    to: dcat:contactPoint
    use: agent
  - from: "contributors/contributor[@contributorType != ('ContactPerson', 'Funder')]"
    use: contributor

blocks:
  citation:
    - from: titles/title
      first:
        - { when: not(@titleType), to: dct:title }
        - to: datacite:hasTitle
          rules:
            - { to: rdf:value }
            - { from: '@titleType', to: dct:type }
    # A record whose titles all have a type still has a title.
    - { from: 'titles[not(title[not(@titleType)])]/title[1]', to: dct:title }
    - from: creators/creator
      rules:
        - { to: dct:creator, use: agent }
        # Some records put several people into one creator.
        - { from: creatorName, to: dct:creator/foaf:name, rest: true }

  contributor:
    - to: prov:qualifiedAttribution
      rules:
        - { to: prov:agent, use: agent }
        - { from: '@contributorType', to: dcat:hadRole }
        - { from: '@contributorType', to: schema:roleName, rest: true }

  agent:
    - { from: creatorName | contributorName, to: foaf:name }
    - { from: (creatorName | contributorName)/@nameType, to: cl:agentType }
    - { from: givenName, to: schema:givenName }
    - { from: familyName, to: schema:familyName }
    - from: nameIdentifier
      to: adms:identifier
      rules:
        - with: { scheme: '@nameIdentifierScheme' }
        - { from: '@schemeURI', to: cl:schemeIri }
    - from: affiliation
      to: schema:affiliation
      rules:
        - { to: foaf:name }
        - from: '@affiliationIdentifier'
          to: adms:identifier
          rules:
            - with: { scheme: ../@affiliationIdentifierScheme }
            - { from: ../@schemeURI, to: cl:schemeIri }

  # A plain date goes where DCAT has a place for it. A range, a repeat or a date with a remark is an event.
  date:
    - when: "@dateType != ('StartDate', 'EndDate')"
      first:
        - when: "@dateType = 'Coverage'"
          to: dct:temporal
          rules:
            - { as: period }
            - { from: '@dateInformation', to: rdfs:comment }
        # Until kernel 4.6 added Coverage, the time of collection was how to say what the data covers.
        - when: "@dateType = 'Collected'"
          rules:
            - { to: cl:date, use: event }
            - { when: "not(../date[@dateType = 'Coverage'])", to: dct:temporal }
        - rules:
            - { when: "not(. ~ '/')", use: plainDate }
            - { when: '@dateInformation', to: cl:date, use: event }
            - { when: not(@dateInformation), to: cl:date, use: furtherEvent }

  plainDate:
    - { when: "@dateType = 'Issued'", to: dct:issued }
    - { when: "@dateType = 'Created'", to: dct:created }
    - { when: "@dateType = 'Updated'", to: dct:modified }
    - { when: "@dateType = 'Available'", to: dct:available }

  event:
    - { as: period }
    - { from: '@dateType', to: dct:type }
    - { from: '@dateInformation', to: rdfs:comment }

  furtherEvent:
    - { as: period, rest: true }
    - { from: '@dateType', to: dct:type }

  rights:
    - first:
        - when: "@rightsURI ~ '^info:eu-repo/semantics/|purl\\.org/coar/access_right'"
          rules:
            - { from: '@rightsURI', to: dct:accessRights }
            - to: dct:rights[dct:type=access]
              rules:
                - { to: rdfs:label }
                - { from: '@rightsURI', to: schema:sameAs }
        - when: '@rightsURI or @rightsIdentifier'
          to: dct:license
          rules:
            - { from: '@rightsURI', when: ". ~ '^https?://'" }
            - { from: '@rightsURI', to: schema:sameAs }
            - { to: rdfs:label }
            - { from: '@rightsIdentifier', to: skos:notation }
            - { from: '@rightsIdentifierScheme', to: cl:scheme }
            - { from: '@schemeURI', to: cl:schemeIri }
        - { when: ". ~ '^https?://\\S+$|^CC[ -]?(0|BY)|^Creative Commons'", to: dct:license }
        - { to: dct:rights }

  # One geoLocation may hold several boxes and points, and the hub's location one of each.
  geoLocation:
    - to: dct:spatial
      rules:
        - { from: geoLocationPlace, to: skos:prefLabel }
        - { from: 'geoLocationBox[1]', use: box }
        - { from: 'geoLocationPoint[1]', use: point }
        - from: geoLocationPolygon | geoLocationPolygons/geoLocationPolygon
          rules:
            - { as: polygon, with: { longitude: polygonPoint/pointLongitude, latitude: polygonPoint/pointLatitude } }
            - {
                from: inPolygonPoint,
                to: cl:interiorPoint,
                with: { longitude: pointLongitude, latitude: pointLatitude },
              }
    - { from: geoLocationPlace, to: dct:spatial/skos:prefLabel, rest: true }
    - { from: geoLocationBox, to: dct:spatial, use: box }
    - { from: geoLocationPoint, to: dct:spatial, use: point }

  # Kernel 3 has the coordinates as text, latitude first.
  box:
    - as: latLonBox
      with: { west: westBoundLongitude, south: southBoundLatitude, east: eastBoundLongitude, north: northBoundLatitude }
      rest: true
  point:
    - { as: latLonPoint, with: { longitude: pointLongitude, latitude: pointLatitude }, rest: true }

  relation:
    - { from: '@relationType', to: dcat:hadRole }
    - { from: '@relationTypeInformation', to: rdfs:comment }

  metadataScheme:
    - { from: '@relatedMetadataScheme', to: cl:metadataScheme }
    - { from: '@schemeURI', to: cl:metadataSchemeIri }
    - { from: '@schemeType', to: cl:metadataSchemeType }

  relatedItem:
    - { from: relatedItemIdentifier, to: adms:identifier, with: { scheme: '@relatedItemIdentifierType' } }
    - { from: relatedItemIdentifier, use: metadataScheme }
    - { from: '@relatedItemType', to: dct:type }
    - use: citation
    - { from: contributors/contributor, use: contributor }
    - { from: publicationYear, to: dct:issued }
    - { from: publisher, to: dct:publisher/foaf:name }
    - { from: edition, to: dcat:version }
    - { from: volume, to: bibo:volume }
    - { from: issue, to: bibo:issue }
    - { from: number, to: bibo:number }
    - { from: number/@numberType, to: cl:numberType }
    - { from: firstPage, to: bibo:pageStart }
    - { from: lastPage, to: bibo:pageEnd }
