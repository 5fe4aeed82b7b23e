# Tables and files. A file is a distribution, and what has attributes is also an entity, which shares a key with it.

blocks:
  entities:
    - from: dataTable | spatialRaster | spatialVector | storedProcedure | view | otherEntity
      rules:
        - when: "attributeList or name() != 'otherEntity'"
          to: cl:entity
          rules:
            - use: key
            - { from: entityName, to: schema:name }
            - { from: entityDescription, to: schema:description }
            - { from: [entityType, "name()[. != ('dataTable', 'otherEntity')]"], to: schema:additionalType }
            - { from: numberOfRecords, to: schema:numberOfItems }
        - from: (attributeList | attributeList/id(references))/attribute
          to: schema:variableMeasured
          use: attribute
          rules:
            - { from: ../.., use: key }
        - from: ['physical[not(references)] | physical/id(references)', ".[name() = 'otherEntity'][not(attributeList)]"]
          to: dcat:distribution
          use: file
          rules:
            - { from: '.. | .', when: entityName, use: entityAsFile }

  key:
    - { template: '{name()}-{position()}', to: cl:entityKey }

  entityAsFile:
    - { from: entityName, to: dct:title }
    - { from: entityDescription, to: dct:description }
    - { from: alternateIdentifier, to: adms:identifier, with: { scheme: '@system' } }
    - when: "attributeList or name() != 'otherEntity'"
      use: key
    - when: not(attributeList)
      rules:
        - { from: "entityType[. ~ '^\\w+/\\S+$']", to: dcat:mediaType }
        - { from: entityType, to: schema:additionalType, rest: true }

  file:
    - { from: objectName, when: '. != ../../entityName', to: cl:fileName }
    - { from: objectName, when: '. = ../../entityName', to: dct:title }
    - from: size
      first:
        - { when: "not(@unit) or @unit = ('byte', 'bytes')", as: size }
        - { template: '{.} {@unit}', as: size }
    - from: authentication
      to: spdx:checksum
      rules:
        - { to: spdx:checksumValue }
        - { from: '@method', to: spdx:algorithm }
    - { from: characterEncoding, to: cl:characterEncoding }
    - from: dataFormat/externallyDefinedFormat
      first:
        - { from: "formatName[. ~ '^\\w+/\\S+$'][not(../formatVersion)]", to: dcat:mediaType }
        - to: dct:format
          rules:
            - { from: formatName, to: rdfs:label }
            - { from: formatVersion, to: dcat:version }
    - from: dataFormat/textFormat[simpleDelimited]
      rules:
        - { from: "simpleDelimited/fieldDelimiter[. = ',']", value: text/csv, to: dcat:mediaType }
        - to: cl:textLayout
          rules:
            - { from: simpleDelimited/fieldDelimiter, to: cl:fieldDelimiter, as: verbatim }
            - { from: simpleDelimited/quoteCharacter, to: cl:quoteCharacter }
            - { from: simpleDelimited/collapseDelimiters, to: cl:collapsesDelimiters }
            - { from: recordDelimiter, to: cl:recordDelimiter }
            - { from: numHeaderLines, to: cl:headerLines }
            - { from: numFooterLines, to: cl:footerLines }
            - { from: attributeOrientation, to: cl:orientation }
    - from: distribution/online/url
      first:
        - { when: "@function = 'information'", to: dcat:accessURL }
        - { when: "@function = 'download' or .", to: dcat:downloadURL }
    - { from: distribution/offline, to: cl:offlineMedium, use: medium }
