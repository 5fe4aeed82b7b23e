# DataCite JSON: the plain form, and the attributes of a REST answer.
# Its rules follow those of datacite-xml.yaml, where the judgements are explained.

ignore:
  - schemaVersion | prefix | suffix
  # The API works these out from the general resource type.
  - types/(ris | bibtex | citeproc | schemaOrg)

language: ../lang

record:
  - { from: created, to: dct:issued }
  - { from: updated, to: dct:modified }

dataset:
  - { from: "doi | id[. ~ '10\\.\\d+/']", to: adms:identifier }
  - from: identifiers/identifier
    to: adms:identifier
    with: { scheme: ../identifierType }
  - from: alternateIdentifiers/alternateIdentifier
    to: adms:identifier
    with: { scheme: ../alternateIdentifierType }
  - use: citation
  - from: publisher
    to: dct:publisher
    rules:
      - { from: [name, .], to: foaf:name }
      - from: publisherIdentifier
        to: adms:identifier
        rules:
          - with: { scheme: ../publisherIdentifierScheme }
          - { from: ../schemeUri, to: cl:schemeIri }
  - { from: types/resourceTypeGeneral, to: dct:type }
  - { from: types/resourceType, to: schema:additionalType }
  - { from: version, to: dcat:version }
  - { from: language, to: schema:inLanguage, split: ',' }
  - { from: sizes, to: dct:extent }
  - { from: formats, to: dct:format/rdfs:label }
  - { from: url, to: dcat:landingPage }
  - { from: contentUrl, to: dcat:distribution/dcat:downloadURL }

  - from: subjects
    to: dct:subject
    rules:
      - { from: [subject, .], to: skos:prefLabel }
      - { from: valueUri, to: schema:sameAs }
      - { from: classificationCode, to: skos:notation }
      - to: skos:inScheme
        rules:
          - { from: subjectScheme, to: dct:title }
          - { from: schemeUri, to: adms:identifier }

  - from: descriptions
    first:
      - {
          from: [description, .],
          when: "current()/descriptionType = 'Abstract' or not(current()/descriptionType)",
          to: dct:description,
        }
      - { from: description, when: "../descriptionType = 'Methods'", to: dct:provenance }
      - { from: description, when: "../descriptionType = 'Abstract'", to: datacite:hasDescription }
      - from: description
        when: "../descriptionType = 'Other' and not(/descriptions[descriptionType = 'Abstract']/description)"
        to: dct:description
      - to: datacite:hasDescription
        rules:
          - { from: description, to: rdf:value }
          - { from: descriptionType, to: dct:type }

  - from: dates/date
    use: date
  - to: dct:temporal
    rules:
      - { from: "dates[dateType = 'StartDate']/date", as: periodStart }
      - { from: "dates[dateType = 'EndDate']/date", as: periodEnd }
  - { from: publicationYear | published, to: cl:publicationYear }
  - { from: publicationYear, to: dct:issued }

  - from: rightsList
    use: rights
  - from: geoLocations
    use: geoLocation

  - from: fundingReferences
    to: schema:funding
    rules:
      - to: schema:funder
        rules:
          - { from: funderName, to: foaf:name }
          - from: funderIdentifier
            to: adms:identifier
            rules:
              - with: { scheme: ../funderIdentifierType }
              - { from: ../schemeUri, to: cl:schemeIri }
      - { from: awardNumber, to: schema:identifier }
      - { from: awardUri, to: schema:url }
      - { from: awardTitle, to: schema:name }
  - from: "contributors[contributorType = 'Funder']"
    to: schema:funding/schema:funder
    use: agent

  - from: relatedIdentifiers
    to: dcat:qualifiedRelation
    use: relation
    rules:
      - to: dct:relation
        use: metadataScheme
        rules:
          - { from: relatedIdentifier, to: adms:identifier, with: { scheme: ../relatedIdentifierType } }
          - { from: resourceTypeGeneral, to: dct:type }
  - from: relatedItems
    to: dcat:qualifiedRelation
    use: relation
    rules:
      - to: dct:relation
        use: relatedItem
  - from: "contributors[contributorType = 'ContactPerson']"
    to: dcat:contactPoint
    use: agent
  - from: "contributors[contributorType != ('ContactPerson', 'Funder')]"
    use: contributor

blocks:
  citation:
    - from: titles
      first:
        - { from: [title, .], when: not(current()/titleType), to: dct:title }
        - to: datacite:hasTitle
          rules:
            - { from: [title, .], to: rdf:value }
            - { from: titleType, to: dct:type }
    - { from: 'titles[1]/title', when: 'not(../../titles[not(titleType)])', to: dct:title }
    - from: creators
      to: dct:creator
      use: agent

  contributor:
    - to: prov:qualifiedAttribution
      rules:
        - { to: prov:agent, use: agent }
        - { from: contributorType, to: dcat:hadRole }
        - { from: contributorType, to: schema:roleName, rest: true }

  agent:
    - { from: [name, .], to: foaf:name }
    - { from: [nameType, type], to: cl:agentType }
    - { from: givenName, to: schema:givenName }
    - { from: familyName, to: schema:familyName }
    - from: nameIdentifiers
      to: adms:identifier
      rules:
        - { from: [nameIdentifier, .], with: { scheme: ../nameIdentifierScheme } }
        - { from: schemeUri, to: cl:schemeIri }
    - { from: id, to: adms:identifier }
    - from: affiliation | affiliations
      to: schema:affiliation
      rules:
        - { from: [name, affiliation, .], to: foaf:name }
        - from: affiliationIdentifier
          to: adms:identifier
          rules:
            - with: { scheme: ../affiliationIdentifierScheme }
            - { from: ../schemeUri, to: cl:schemeIri }

  date:
    - when: "../dateType != ('StartDate', 'EndDate')"
      first:
        - when: "../dateType = 'Coverage'"
          to: dct:temporal
          rules:
            - { as: period }
            - { from: ../dateInformation, to: rdfs:comment }
        - when: "../dateType = 'Collected'"
          rules:
            - { to: cl:date, use: event }
            - { when: "not(/dates[dateType = 'Coverage'])", to: dct:temporal }
        - rules:
            - { when: "not(. ~ '/')", use: plainDate }
            - { when: ../dateInformation, to: cl:date, use: event }
            - { when: not(../dateInformation), to: cl:date, use: furtherEvent }

  plainDate:
    - { when: "../dateType = 'Issued'", to: dct:issued }
    - { when: "../dateType = 'Created'", to: dct:created }
    - { when: "../dateType = 'Updated'", to: dct:modified }
    - { when: "../dateType = 'Available'", to: dct:available }

  event:
    - { as: period }
    - { from: ../dateType, to: dct:type }
    - { from: ../dateInformation, to: rdfs:comment }

  furtherEvent:
    - { as: period, rest: true }
    - { from: ../dateType, to: dct:type }

  rights:
    - first:
        - when: "rightsUri ~ '^info:eu-repo/semantics/|purl\\.org/coar/access_right'"
          rules:
            - { from: rightsUri, to: dct:accessRights }
            - to: dct:rights[dct:type=access]
              rules:
                - { from: rights, to: rdfs:label }
                - { from: rightsUri, to: schema:sameAs }
        - when: rightsUri or rightsIdentifier
          to: dct:license
          rules:
            - { from: rightsUri, when: ". ~ '^https?://'" }
            - { from: rightsUri, to: schema:sameAs }
            - { from: rights, to: rdfs:label }
            - { from: rightsIdentifier, to: skos:notation }
            - { from: rightsIdentifierScheme, to: cl:scheme }
            - { from: schemeUri, to: cl:schemeIri }
        - { from: [rights, .], when: ". ~ '^https?://\\S+$|^CC[ -]?(0|BY)|^Creative Commons'", to: dct:license }
        - { from: [rights, .], to: dct:rights }

  geoLocation:
    - to: dct:spatial
      rules:
        - { from: geoLocationPlace, to: skos:prefLabel }
        - from: geoLocationBox
          as: latLonBox
          with:
            { west: westBoundLongitude, south: southBoundLatitude, east: eastBoundLongitude, north: northBoundLatitude }
        - { from: geoLocationPoint, as: latLonPoint, with: { longitude: pointLongitude, latitude: pointLatitude } }
        # One polygon is a list of points, and several are a list of such lists.
        - as: polygon
          with:
            {
              longitude: geoLocationPolygon/polygonPoint/pointLongitude,
              latitude: geoLocationPolygon/polygonPoint/pointLatitude,
            }
        - from: geoLocationPolygon | geoLocationPolygons
          as: polygon
          with:
            {
              longitude: (item/polygonPoint | polygonPoints)/pointLongitude,
              latitude: (item/polygonPoint | polygonPoints)/pointLatitude,
            }
        - from: (geoLocationPolygon | geoLocationPolygon/item | geoLocationPolygons)/inPolygonPoint
          to: cl:interiorPoint
          with: { longitude: pointLongitude, latitude: pointLatitude }

  relation:
    - { from: relationType, to: dcat:hadRole }
    - { from: relationTypeInformation, to: rdfs:comment }

  metadataScheme:
    - { from: relatedMetadataScheme, to: cl:metadataScheme }
    - { from: schemeUri, to: cl:metadataSchemeIri }
    - { from: schemeType, to: cl:metadataSchemeType }

  relatedItem:
    - {
        from: relatedItemIdentifier/relatedItemIdentifier,
        to: adms:identifier,
        with: { scheme: ../relatedItemIdentifierType },
      }
    - { from: . | relatedItemIdentifier, use: metadataScheme }
    - { from: [relatedItemType, resourceTypeGeneral], to: dct:type }
    - use: citation
    - { from: contributors, use: contributor }
    - { from: publicationYear, to: dct:issued }
    - { from: publisher, to: dct:publisher/foaf:name }
    - { from: edition, to: dcat:version }
    - { from: volume, to: bibo:volume }
    - { from: issue, to: bibo:issue }
    - { from: number, to: bibo:number }
    - { from: numberType, to: cl:numberType }
    - { from: firstPage, to: bibo:pageStart }
    - { from: lastPage, to: bibo:pageEnd }
