# Formats, distributors and the ways to get the data.

dataset:
  - from: distributionInfo/*
    rules:
      - { from: (distributionFormat | distributor/*/distributorFormat)/*, to: dct:format, use: format }
      - { from: transferOptions/*, use: transferOptions }
      - { from: (distributor | distributionFormat/*/formatDistributor)/*, use: distributor }
      - { from: distributorTransferOptions/*, use: transferOptions }
      - { from: description, to: 'datacite:hasDescription[dct:type=other]' }

blocks:
  distributor:
    - first:
        - to: prov:qualifiedAttribution[dcat:hadRole=distributor]
          rules:
            - from: distributorContact/(* | id(@href))
              when: "role = 'distributor' or ."
              rules:
                - from: '.[not(party)] | party/*'
                  to: prov:agent
                  use: body
                  rules: [{ when: "(role | ../../role) != 'distributor'", use: role }]
            - { from: distributorContact, when: 'not(*)', to: prov:agent, use: remoteParty }
            - { from: distributionOrderProcess/*, to: cl:orderProcess, use: orderProcess }
        - { from: distributionOrderProcess/*, to: cl:orderProcess, use: orderProcess }
    - { from: distributorTransferOptions/*, use: transferOptions }

  orderProcess:
    - { from: fees, to: cl:fees }
    - { from: plannedAvailableDateTime, to: dct:available }
    - { from: orderingInstructions, to: cl:orderingInstructions }
    - { from: turnaround, to: cl:turnaround }

  # Each address is a distribution. A size that several share is the size of the data as a whole.
  transferOptions:
    - from: onLine/*
      to: dcat:distribution
      use: [address, transfer]
      rules:
        - { when: 'not(../../onLine[2])', template: '{../../transferSize} MB', to: dct:extent }
    - from: offLine/*
      to: dcat:distribution
      use: transfer
      rules:
        - { to: cl:offlineMedium, use: medium }
    - { when: 'onLine[2] or not(onLine)', template: '{transferSize} MB', to: dct:extent }

  address:
    - first:
        - {
            from: linkage,
            when: "../function = 'download' or not(../function) and ../protocol ~ '^WWW:DOWNLOAD'",
            to: dcat:downloadURL,
          }
        - { from: linkage, to: dcat:accessURL }
    - use: linkDetails
    - { from: protocol/Anchor/@href, to: cl:protocolIri }
    - { from: applicationProfile/Anchor/@href, to: cl:applicationProfileIri }
    - from: [name/MimeFileType/@type, protocol]
      extract: '^(?:WWW:DOWNLOAD:)?((?:application|text|image|audio|video|model)/[\w.+-]+)$'
      to: dcat:mediaType

  transfer:
    - when: 'linkage or name or description or mediumNote or mediumFormat'
      rules:
        - { from: ../../unitsOfDistribution, to: cl:unitsOfDistribution }
        - { from: ../../distributionFormat/*, to: dct:format, use: format }
        - from: '../../../..[distributorContact][../../distributor[2]]/distributorContact/*'
          rules:
            - { from: [organisationName, individualName, party/*/name], to: cl:distributorName }

  medium:
    - { from: [name/*/title, name], to: rdfs:label }
    - { from: density, to: cl:density }
    - { from: densityUnits, to: schema:unitText }
    - { from: volumes, to: cl:count }
    - { from: mediumFormat, to: cl:recordingFormat }
    - { from: mediumNote, to: rdfs:comment }

  format:
    - { from: name, to: rdfs:label }
    - { from: name/Anchor/@href, to: schema:sameAs }
    - { from: version, to: dcat:version }
    - { from: specification/Anchor/@href | specification, to: cl:formatSpecification }
    - { from: amendmentNumber, to: cl:amendment }
    - { from: fileDecompressionTechnique, to: cl:decompression }
    # Records that were converted from ISO 19139 have the specification as title, and the name as alternate title.
    - from: formatSpecificationCitation/*
      rules:
        - { from: [alternateTitle, title], to: rdfs:label }
        - { from: title/Anchor/@href, to: schema:sameAs }
        - { from: edition, to: dcat:version }
        - {
            from: [onlineResource/*/linkage, otherCitationDetails, 'title[../alternateTitle]'],
            to: cl:formatSpecification,
          }
