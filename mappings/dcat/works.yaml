# What a dataset shares with the works that it mentions: identifiers, kinds, dates and pages.

ignore:
  - identifier[notation] | identifier[notation]/seeAlso
  - .//identifier[not(notation)][. = ../(identifier | otherIdentifier)/(notation | seeAlso)]
  - (. | qualifiedRelation/relation)/(type | status)[. ~ ':']/prefLabel

blocks:
  # A dct:identifier comes first. Where an adms:Identifier repeats it, that is read in its place, since it says more.
  identifiers:
    - from: (identifier | otherIdentifier)[notation][(notation | seeAlso) = ../identifier[not(notation)]]
      to: adms:identifier
      use: identifier
    - from: identifier[not(notation)][not(. = ../(identifier | otherIdentifier)/(notation | seeAlso))]
      to: adms:identifier
    - from: (identifier | otherIdentifier)[notation][not((notation | seeAlso) = ../identifier[not(notation)])]
      to: adms:identifier
      use: identifier
    - { from: 'otherIdentifier[not(notation)]', to: adms:identifier }

  identifier:
    - { from: notation, with: { scheme: ../type } }
    - { from: seeAlso, to: schema:sameAs }
    - { from: inScheme, to: cl:schemeIri }
    - { from: [schemaAgency, schemeAgency, creator/name, creator], to: adms:schemaAgency }
    - { from: version, to: dcat:version }
    - { from: description, to: dct:description }

  kind:
    - first:
        - { to: dct:type }
        - { from: [., prefLabel, label], to: schema:additionalType }

  dates:
    - { from: issued, to: dct:issued }
    - { from: modified | updated, to: dct:modified }
    - { from: created, to: dct:created }
    - { from: version | versionInfo, to: dcat:version }

  landingPage:
    - { from: 'url | accessURL | .', to: dcat:landingPage }
    - when: title or description
      to: cl:onlineResource
      rules:
        - { from: [url, accessURL, .], to: schema:url }
        - { from: title, to: dct:title }
        - { from: description, to: dct:description }

  work:
    - { from: downloadURL | accessURL, to: adms:identifier }
    - { as: reference }
    - { from: sameAs | url, to: adms:identifier }
    # A dataset that RDF names and describes is a record of its own.
    - when: "not(@type ~ '^Dataset' and . ~ ':' and (title or description)) or @id"
      use: citation

  citation:
    - use: [identifiers, dates]
    - { from: [title, label, prefLabel, name], to: dct:title }
    - { from: alternative | prefLabel, rest: true, to: dct:alternative }
    - { from: description | abstract, to: dct:description }
    - { from: "type[not(. ~ 'ReferenceSystem$')]", use: kind }
    - { from: creator | corporateCreator, to: dct:creator, use: agent }
    - { from: publisher, to: dct:publisher, use: agent }
    - { from: landingPage | homepage, to: dcat:landingPage }
    - { from: bibliographicCitation, to: dct:bibliographicCitation }
    - { from: mediaType, to: dcat:mediaType }
    - { from: "isPartOf[not(. ~ ':')]/title", to: cl:containerTitle }
    - { from: volume, to: bibo:volume }
    - { from: issue, to: bibo:issue }
    - { from: number, to: bibo:number }
    - { from: pageStart, to: bibo:pageStart }
    - { from: pageEnd, to: bibo:pageEnd }
    - { from: pages, to: bibo:pages }
