# Project Open Data 1.1, also called DCAT-US 1.1: a member of the "dataset" array of a data.json file.

include: [pod/dataset.yaml]

dataset:
  - { from: '@id', to: cl:iri }
  - from: keyword
    use: keyword
  - { from: license, to: dct:license }

  # The parent is named by the "identifier" of its own record, and the two must stay equal.
  - from: isPartOf
    to: dcat:qualifiedRelation[dcat:hadRole=isPartOf]/dct:relation
    rules:
      - { to: cl:recordKey }
      - { to: adms:identifier }

  - from: distribution
    to: dcat:distribution
    use: documentation
    rules:
      - { from: title, to: dct:title }
      - { from: description, to: dct:description }
      - { from: downloadURL, to: dcat:downloadURL }
      - { from: accessURL, to: dcat:accessURL }
      - { from: mediaType, to: dcat:mediaType }
      - { from: [format, mediaType], rest: true, to: dct:format }
      # Not in the schema, which lets publishers add DCAT's other properties.
      - { from: '@id', to: cl:iri }
      - { from: identifier, to: adms:identifier }
      - { from: issued, to: dct:issued }
      - { from: modified, to: dct:modified }
      - { from: temporal, to: dct:temporal }
      - { from: byteSize, to: dcat:byteSize }
      - { from: size, as: size }
      - { from: license, to: dct:license }
      - { from: rights, to: dct:rights }
