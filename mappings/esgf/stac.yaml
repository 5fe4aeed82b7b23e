# What a STAC item has outside its properties.

ignore:
  - .[properties]/(type | stac_version | stac_extensions | extensions)
  # The box once more as a polygon, or as two at the antimeridian.
  - .[bbox]/geometry[not(coordinates/(. | item)/item[6])]/(. | coordinates//.)/*
  - .[bbox]/geometry/type
  - links[rel = ('self', 'cite-as')]/(rel | type)

blocks:
  item:
    - { from: id, to: adms:identifier }
    - { from: collection, to: schema:includedInDataCatalog/dct:title }
    - to: dct:spatial
      rules:
        - first:
            - {
                when: 'bbox[6]',
                as: box,
                with: { west: 'bbox[1]', south: 'bbox[2]', east: 'bbox[4]', north: 'bbox[5]' },
              }
            - { as: box, with: { west: 'bbox[1]', south: 'bbox[2]', east: 'bbox[3]', north: 'bbox[4]' } }
        - { from: '.[not(bbox) or geometry/coordinates/(. | item)/item[6]]/geometry/jsonText()', as: place }
    - { from: "links[rel = 'cite-as']/href", to: 'dcat:qualifiedRelation[dcat:hadRole=hasMetadata]/dct:relation' }
    - { from: "links[rel = 'about']/href", to: dcat:landingPage }
    - { from: assets/*/(. | alternate/*), to: dcat:distribution, use: asset }

  asset:
    - first:
        - { from: href, when: "../roles = 'data' and not(../type ~ 'html|xml$')", to: dcat:downloadURL }
        - { from: href, to: dcat:accessURL }
    - { from: [title, name()], to: dct:title }
    - { from: description, to: dct:description }
    - { from: type, to: dcat:mediaType }
    - { from: roles, to: schema:additionalType }
    - { from: protocol, to: cl:protocol }
    - { from: size, to: dcat:byteSize }
    - { from: local_path, to: cl:localPath }
    - { from: tracking_id, to: adms:identifier }
    - { from: created, to: dct:issued }
    - { from: updated, to: dct:modified }
    - { from: name | node, to: cl:distributorName }
    # A multihash starts with the code of its algorithm and its length.
    - from: checksum
      first:
        - { to: 'spdx:checksum[spdx:algorithm=SHA-256]/spdx:checksumValue', extract: '^1220(\w{64})$' }
        - { to: spdx:checksum/spdx:checksumValue }
