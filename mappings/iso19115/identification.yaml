# What the resource is. The first identification that is not empty is the resource's own.

dataset:
  - from: identificationInfo[*][1]/*
    use: identification
  - { from: dataSetURI, use: ownAddress }
  - { from: hierarchyLevel | metadataScope/*/resourceScope, to: dct:type }
  - { when: 'identificationInfo[*][1]/SV_ServiceIdentification', to: dct:type, value: service }
  - { from: hierarchyLevelName | metadataScope/*/name, to: schema:additionalType }
  - { from: hierarchyLevel | metadataScope/*/resourceScope, to: schema:additionalType, rest: true }

  - from: parentIdentifier | parentMetadata
    to: dcat:qualifiedRelation[dcat:hadRole=isPartOf]/dct:relation
    rules:
      - { from: ['@uuidref', ., '*/identifier/*/code'], to: cl:recordKey }
      - { from: Anchor/@href | @href, to: adms:identifier }
      - { from: CI_Citation, use: citedWork }
      # Other formats know a work by an identifier, and have no place for a catalogue's key.
      - { from: ['@uuidref', .], when: 'not(current()/(Anchor/@href | @href | CI_Citation))', to: adms:identifier }

  # Any further identification of data is about something else: a specification, or in NASA's records an alias.
  - from: 'identificationInfo[before(identificationInfo[*])]/*[not(serviceType or containsOperations)]'
    to: dcat:qualifiedRelation[dcat:hadRole=other]/dct:relation
    rules:
      - { from: citation/*, use: citedWork }
      - { from: abstract, to: dct:description }
      - { from: extent/*, use: extent }
      - { from: aggregationInfo/*/aggregateDataSetIdentifier/*, when: 'not(../associationType)', use: identifiers }

blocks:
  identification:
    - from: citation/*
      rules:
        - { from: "date/*[dateType = 'released']/date", to: dct:available }
        - use: citation
    - { from: abstract, to: dct:description }
    - { from: purpose, to: 'datacite:hasDescription[dct:type=purpose]' }
    - { from: credit, to: 'datacite:hasDescription[dct:type=credit]' }
    - { from: environmentDescription, to: 'datacite:hasDescription[dct:type=technicalInfo]' }
    - { from: supplementalInformation, to: 'datacite:hasDescription[dct:type=other]' }
    - from: citation/*/series/*
      to: dcat:qualifiedRelation[dcat:hadRole=inSeries]/dct:relation
      rules:
        - { from: name, to: dct:title }
        - { from: issueIdentification, to: bibo:issue }
        - { from: page, to: bibo:pages }
    - { from: citation/*/collectiveTitle, to: dct:isPartOf/dct:title }
    - { from: status, to: adms:status }
    - { from: pointOfContact, use: [contacts, contactsAsCited] }
    - { from: language | (defaultLocale | otherLocale)/*/language, to: schema:inLanguage }
    - { from: characterSet | (defaultLocale | otherLocale)/*/characterEncoding, to: cl:characterEncoding }
    - { from: topicCategory, to: cl:topicCategory }
    - { from: (descriptiveKeywords | keywords)/*/keyword, to: dct:subject, use: keyword }
    # Records put words of their own into the closed list of topics.
    - { from: topicCategory, to: dcat:keyword, rest: true }
    - { from: resourceMaintenance/*, use: maintenance }
    - { from: graphicOverview/* | citation/*/graphic/*, to: schema:image, use: graphic }
    - { from: resourceFormat/*, to: cl:nativeFormat, use: format }
    - { from: (resourceConstraints | restrictions)/*, use: [constraints, accessLevel] }
    - { from: extent/(* | id(@href)), use: [extent, verticalExtent] }
    - { from: temporalResolution, to: dcat:temporalResolution }
    - { from: processingLevel/*, to: cl:processingLevel, use: identifier }
    - { from: (aggregationInfo | associatedResource)/*, to: dcat:qualifiedRelation, use: association }
    - { from: additionalDocumentation/*, to: foaf:page, use: linkedWork }
    - from: resourceSpecificUsage/*
      to: cl:usage
      rules:
        - { from: specificUsage, to: dct:description }
        - { from: [usageDateTime/*/timePosition, usageDateTime], to: dct:date }
        - { from: userDeterminedLimitations, to: cl:limitations }
        - { from: 'userContactInfo/*/(.[not(party)] | party/*)', to: prov:wasAssociatedWith, use: [party, role] }
    - use: [resolution, service]

  ownAddress:
    - { from: . | Anchor/@href, to: adms:identifier }
    - { when: ". ~ '^https?://' and not(. ~ '^https?://(dx\\.)?doi\\.org/')", to: dcat:landingPage }

  keyword:
    - { to: skos:prefLabel }
    - { from: Anchor/@href, to: schema:sameAs }
    - { from: ../type, to: cl:keywordType }
    - from: ../thesaurusName
      to: skos:inScheme
      first:
        - { from: '* | id(@href)', use: citedWork }
        - use: remoteWork

  graphic:
    - { from: [fileName/*/@src, "fileName[. ~ '^\\w+://|^www\\.']", linkage/*/linkage], to: schema:contentUrl }
    - { from: fileName, to: schema:name, rest: true }
    - { from: [fileDescription, linkage/*/description], to: schema:caption }
    - { from: [fileType, fileType/*/@type], to: schema:encodingFormat }

  association:
    - { from: associationType, to: dcat:hadRole }
    - { from: associationType, to: rdfs:comment, rest: true }
    - { from: initiativeType, to: cl:initiativeType }
    - to: dct:relation
      rules:
        - { from: aggregateDataSetIdentifier/*, use: identifiers }
        - { from: (aggregateDataSetName | name)/*, use: linkedWork }
        - { from: metadataReference/*, when: 'not(../../name)', use: linkedWork }
        - { from: metadataReference/@uuidref, to: cl:recordKey }
        - { from: aggregateDataSetName | name | metadataReference, use: remoteWork }
