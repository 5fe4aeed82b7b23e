# Downloads, pictures, and the terms on which the data comes.

blocks:
  files:
    - { from: distribution | associatedMedia, to: dcat:distribution, use: distribution }
    # DataCite puts these on the dataset.
    - { from: contentUrl | downloadUrl, to: dcat:distribution/dcat:downloadURL }
    - { from: encodingFormat | fileFormat, to: dct:format }
    - { from: 'contentSize | size[not(*)]', to: dct:extent }
    - { from: size, to: dct:extent, template: '{value} {unitText}' }
    - from: image | thumbnail | thumbnailUrl | logo
      to: schema:image
      rules:
        - { from: [contentUrl | url, .], to: schema:contentUrl }
        - { from: name, to: schema:name }
        - { from: caption | description, to: schema:caption }
        - { from: encodingFormat, to: schema:encodingFormat }

  distribution:
    - { when: '*', to: cl:iri }
    - { when: 'not(*)', to: dcat:accessURL }
    - { from: name, to: dct:title }
    - { from: description | disambiguatingDescription, to: dct:description }
    - { from: identifier, to: adms:identifier, use: identifier }
    # Google requires a contentUrl, so a page stands there too, as its own url and with no type of file.
    - from: contentUrl | downloadURL
      first:
        - { when: ". = ../url and not(../(encodingFormat | fileFormat)[not(. ~ 'html')])", to: dcat:accessURL }
        - { to: dcat:downloadURL }
    - {
        from: 'url[. = ../contentUrl]',
        when: "../(encodingFormat | fileFormat)[not(. ~ 'html')]",
        to: dcat:downloadURL,
      }
    - { from: url | accessURL | endpointURL | potentialAction/target/urlTemplate, to: dcat:accessURL, rest: true }
    - { from: "(encodingFormat | fileFormat)[. ~ '^[\\w-]+/[\\w.+-]+\\s*(;|$)|/media-types/']", to: dcat:mediaType }
    - { from: encodingFormat | fileFormat, to: dct:format, rest: true }
    - { from: contentSize | fileSize, as: size }
    - { from: md5, to: 'spdx:checksum[spdx:algorithm=md5]' }
    - { from: sha256, when: ". ~ '^[\\w+/=]+$'", to: 'spdx:checksum[spdx:algorithm=sha256]' }
    - from: checksum
      to: spdx:checksum
      rules:
        - { from: checksumValue, to: spdx:checksumValue }
        - { from: algorithm | checksumAlgorithm, to: spdx:algorithm, extract: '(?:md|sha)-?\d+$' }
    - { from: datePublished | uploadDate, to: dct:issued }
    - { from: dateModified, to: dct:modified }
    - { from: inLanguage, use: language }
    - { from: temporalCoverage, to: dct:temporal }
    - { from: conformsTo, to: dct:conformsTo, use: resource }
    - use: licences

  terms:
    - use: licences
    - { from: isAccessibleForFree, to: schema:isAccessibleForFree }
    - { from: conditionsOfAccess | accessRights, to: dct:accessRights, table: accessLevels }
    - { from: accessRights, to: dct:accessRights }

  licences:
    - from: license
      to: dct:license
      rules:
        - { from: url | license | sameAs | ., when: ". ~ '^https?://\\S+$'", as: license }
        - { from: name | text | ., as: license, rest: true }
        - { from: name | text, to: rdfs:label, rest: true }
        - { from: description | text, to: dct:description, rest: true }
        - { from: identifier, to: skos:notation }
    - {
        from: conditionsOfAccess,
        when: "not(. ~ '^(public|restricted|non-public)$')",
        to: 'dct:rights[dct:type=access]',
      }
    - { from: copyrightNotice, to: 'dct:rights[dct:type=copyright]' }
    - from: usageInfo | publishingPrinciples | acquireLicensePage
      to: dct:rights[dct:type=use]
      rules:
        - { from: [text, description, name], to: rdfs:label }
        - { from: url | ., as: label }

tables:
  accessLevels:
    public: public
    open: public
    open access: public
    unrestricted: public
    restricted: restricted
    restricted access: restricted
    non-public: non-public
    closed: non-public
