# Reference systems, resolution, and the structure of grids and vectors.

dataset:
  - from: referenceSystemInfo
    to: geodcatap:referenceSystem
    first:
      - { from: '*', use: referenceSystem }
      - use: remoteWork
  - from: spatialRepresentationInfo/*
    rules:
      - { from: topologyLevel, to: cl:topologyLevel }
      - from: geometricObjects/*
        to: cl:geometricObjects
        rules:
          - { from: geometricObjectType, to: cl:geometryType }
          - { from: geometricObjectCount, to: cl:count }
      - to: cl:grid
        rules:
          - { from: numberOfDimensions, to: cl:dimensionCount }
          - { from: cellGeometry, to: cl:cellGeometry }
          - { from: transformationParameterAvailability, to: cl:hasTransformation }
          - from: axisDimensionProperties/*
            to: cl:axis
            rules:
              - { from: dimensionName, to: schema:name }
              - { from: dimensionSize, to: cl:count }
              - { from: resolution/*, to: cl:resolution, use: quantity }

blocks:
  referenceSystem:
    - { from: referenceSystemIdentifier/*, to: adms:identifier, use: identifier }
    - { from: referenceSystemType, to: schema:additionalType }

  resolution:
    - { from: spatialRepresentationType, to: cl:spatialRepresentationType }
    - { from: spatialResolution/*/equivalentScale/*/denominator, to: cl:scaleDenominator }
    - from: spatialResolution/*/(distance | angularDistance)/*
      first:
        - when: "@uom = @uom[. ~ '(^|[#/])(m|met(er|re)s?)$|EPSG:.*:9001$']"
          to: dcat:spatialResolutionInMeters
        - when: "@uom = @uom[. ~ '(^|[#/])(km|kilomet(er|re)s?)$']"
          template: '{.}e3'
          to: dcat:spatialResolutionInMeters
        - { to: cl:spatialResolution, use: quantity }

  quantity:
    - { to: schema:value }
    - { from: '@uom', to: schema:unitText }

  unit:
    - {
        from: ['*/name', '*/catalogSymbol', '*/identifier', '@title', "@href/match('#(.+)')", '@href'],
        to: schema:unitText,
      }
