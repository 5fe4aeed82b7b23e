# A Solr document's `url` is "address|media type|service", and its `xlink` is "address|title|kind".

blocks:
  links:
    - first:
        - when: "type = 'File' and url ~ '\\|HTTPServer$'"
          to: dcat:distribution
          rules:
            - { from: "url[. ~ '\\|HTTPServer$']", use: address }
            - { from: size, to: dcat:byteSize }
            - to: spdx:checksum
              rules:
                - { from: checksum, to: spdx:checksumValue }
                - { from: checksum_type, to: spdx:algorithm }
        - rules:
            - { from: "url[. ~ '\\|HTTPServer$']", to: dcat:distribution, use: address }
            - { template: '{size} bytes', to: dct:extent }
    - { from: "url[not(. ~ '\\|HTTPServer$')]", to: dcat:distribution, use: address }
    - { from: citation_url, to: 'dcat:qualifiedRelation[dcat:hadRole=hasMetadata]/dct:relation' }
    - from: xlink
      first:
        - { when: ". ~ '\\|(pid|landing)$'", to: dcat:landingPage, extract: '^[^|]+' }
        - when: ". ~ '\\|citation$'"
          to: dcat:qualifiedRelation[dcat:hadRole=hasMetadata]/dct:relation
          extract: '^[^|]+'
        - when: "not(. ~ '\\|citation$')"
          to: dcat:qualifiedRelation[dcat:hadRole=isDocumentedBy]
          rules:
            - { to: rdfs:comment, extract: '\|.*\|(.+)' }
            - to: dct:relation
              rules:
                - { to: adms:identifier, extract: '^[^|]+' }
                - { to: dct:title, extract: '\|([^|]+)' }

  address:
    - first:
        - { when: ". ~ '\\|HTTPServer$'", to: dcat:downloadURL, extract: '^[^|]+' }
        # Globus names a file by its endpoint and path, which is no URL.
        - { to: cl:localPath, extract: '^globus:[^|]+' }
        - { to: dcat:accessURL, extract: '^[^|]+' }
    - first:
        - { to: dcat:mediaType, extract: '\|([^|]+/[^|]+)\|' }
        - { to: dct:format/rdfs:label, extract: '\|([^|]+)\|' }
    - { to: cl:protocol, extract: '\|.*\|(.+)' }
