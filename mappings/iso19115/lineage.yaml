# How the data was made. Each source of the data as a whole is a work that it is derived from.

dataset:
  - from: (dataQualityInfo/*/lineage | resourceLineage)/*
    rules:
      - { from: statement, to: dct:provenance }
      - { from: source/*, to: dct:source, use: source }
      - { from: processStep/* | source/*/sourceStep/*, to: prov:wasGeneratedBy, use: processStep }
      - { from: additionalDocumentation/*, to: foaf:page, use: linkedWork }
  - from: (dataQualityInfo | resourceLineage | acquisitionInformation)/*/scope/*/levelDescription/*/(dataset | other)
    to: cl:qualityScope

# A scope that is the record's own says nothing new.
ignore:
  - (dataQualityInfo | resourceLineage | acquisitionInformation)/*/scope/*/level[. = (/hierarchyLevel | /metadataScope/*/resourceScope | 'dataset')]//@codeListValue

blocks:
  source:
    - { from: description, to: dct:description }
    - { from: sourceCitation/*, use: linkedWork }
    - { from: sourceCitation, use: remoteWork }
    - { from: (sourceExtent | scope/*/extent)/*, use: extent }
    - { from: (scaleDenominator | sourceSpatialResolution/*/equivalentScale)/*/denominator, to: cl:scaleDenominator }
    - { from: sourceReferenceSystem/*, to: geodcatap:referenceSystem, use: referenceSystem }
    - { from: processedLevel/*, to: cl:processingLevel, use: identifier }

  processStep:
    - { from: description, to: dct:description }
    - { from: rationale, to: cl:rationale }
    - {
        from: [dateTime, stepDateTime/*/timePosition, stepDateTime/*/endPosition, stepDateTime/*/beginPosition],
        to: dct:date,
      }
    - { from: 'processor/(* | id(@href))/(.[not(party)] | party/*)', to: prov:wasAssociatedWith, use: [party, role] }
    - { from: source/(* | id(@href)), to: prov:used, use: source }
    - { from: source, to: prov:used, use: remoteWork }
    - { from: output/(* | id(@href)), to: prov:generated, use: source }
    - { from: reference/*, to: cl:documentation, use: citedWork }
    - from: report/*
      to: cl:documentation
      rules:
        - { from: name, to: dct:title }
        - { from: description, to: dct:description }
    - from: processingInformation/*
      rules:
        - { from: identifier/*, to: adms:identifier, use: identifier }
        - { from: softwareReference/*, to: cl:software, use: citedWork }
        - { from: procedureDescription, to: cl:procedure }
        - { from: documentation/*, to: cl:documentation, use: citedWork }
        - { from: runTimeParameters, to: cl:runTimeParameters }
        - from: algorithm/*
          to: cl:algorithm
          rules:
            - { from: citation/*, use: citedWork }
            - { from: description, to: dct:description }
            - { from: version, to: dcat:version }
