# What NASA packs into the descriptions and geographic identifiers of an extent: flags, heights, orbits and tiles.

tables:
  coverageTypes:
    horizontal: HORIZONTAL
    vertical: VERTICAL
    orbit: ORBITAL
    horizontalvertical: HORIZONTAL_VERTICAL
    horiz&vert: HORIZONTAL_VERTICAL
    horizon&vert: HORIZONTAL_VERTICAL

blocks:
  packedPlaces:
    - from: extent/*/geographicElement/*/geographicIdentifier/*
      first:
        - when: >-
            codeSpace ~ 'umm\.tilingidentificationsystem$' or description and code ~ '^c[12]-m(in|ax):'
            or description and code ~ '^(o[-\d.,]+p|p[-\d.]+[br]|h[-\d.]+v|x[-\d.]+y)[-\d.,]+$'
          to: cl:tilingSystem
          use: tiling
        - when: codeSpace ~ 'umm\.orbitparameters$' or description ~ '^OrbitParameters$'
          to: cl:orbit
          use: [packedOrbit, skipLabels]
        - { when: codeSpace ~ 'umm\.zoneidentifier$', rules: [{ from: code, to: cl:gridZone }, { use: skipLabels }] }
        - { when: codeSpace ~ 'umm\.horizontalresolutionandcoordinatesystem', use: [horizontalSystem, skipLabels] }
        - when: codeSpace ~ 'umm\.verticalspatialdomain$' and code/*/labelled('Type|Value')
          use: skipLabels
        - when: codeSpace ~ 'umm\.granulespatialrepresentation$' or ../../@id = 'GranuleSpatialRepresentation'
          rules: [{ from: code, to: cl:granuleRepresentation }, { use: skipLabels }]
    - { from: "extent/*/description[. ~ '^Tiling Identit?fication System$']", as: skip }
    # ECHO's orbit is among the attributes of each platform.
    - from: /acquisitionInformation/*/platform/*/otherProperty//AdditionalAttributes[*/reference/*/name = 'NumberOfOrbits']
      to: cl:orbit
      rules:
        - {
            from: "*[reference/*/name ~ '^SwathWidth$'][not(reference/*/dataType)]/value",
            to: cl:swathWidth,
            use: kilometres,
          }
        - from: '*[not(reference/*/dataType)]'
          when: reference/*/name ~ '^(SwathWidth|Period|InclinationAngle|NumberOfOrbits|StartCircularLatitude)$'
          rules:
            - { from: ".[reference/*/name = 'Period']/value", to: cl:orbitPeriod }
            - { from: ".[reference/*/name = 'InclinationAngle']/value", to: cl:inclination }
            - { from: ".[reference/*/name = 'NumberOfOrbits']/value", to: cl:orbitCount }
            - { from: ".[reference/*/name = 'StartCircularLatitude']/value", to: cl:startCircularLatitude }
            - { from: reference/*/(name | type), as: skip }

  extentFlags:
    - from: >-
        extent/*/description/*[. ~ '^[\w ]+=']/labelled('Spatial(Info)?CoverageType|SpatialGranuleSpatialRepresentation|CoordinateSystem|Temporal ?Range ?Type|Time ?Type|VerticalSpatialDomain(Type|Value)')
      rules:
        - from: SpatialCoverageType | SpatialInfoCoverageType
          first: [{ to: cl:spatialCoverageType, table: coverageTypes }, { to: cl:spatialCoverageType }]
        - { from: SpatialGranuleSpatialRepresentation, to: cl:granuleRepresentation }
        - { from: CoordinateSystem, to: cl:geometrySystem }
    - from: /referenceSystemInfo/*/referenceSystemIdentifier/*/code[. ~ '^(CARTESIAN|GEODETIC)$']
      to: cl:geometrySystem
    - use: verticalDomains

  # Each bound is a type and a value. The numbers among them are in the vertical element too.
  verticalDomains:
    - to: cl:verticalExtent[cl:systemType=altitude]
      rules:
        - as: verticalExtent
          with:
            minimum: extent/*/(description | geographicElement/*/*/*/code)/*/*[before(*) ~ '^Minimum Altitude$']
            maximum: extent/*/(description | geographicElement/*/*/*/code)/*/*[before(*) ~ '^Maximum Altitude$']
        - { from: "extent/*/(description | geographicElement/*/*/*/code)/*/*[. ~ '^M..imum Altitude$']", as: skip }
        - use: sameHeights
    - to: cl:verticalExtent[cl:systemType=depth]
      rules:
        - as: verticalExtent
          with:
            minimum: extent/*/(description | geographicElement/*/*/*/code)/*/*[before(*) ~ '^Minimum Depth$']
            maximum: extent/*/(description | geographicElement/*/*/*/code)/*/*[before(*) ~ '^Maximum Depth$']
        - { from: "extent/*/(description | geographicElement/*/*/*/code)/*/*[. ~ '^M..imum Depth$']", as: skip }
        - use: sameHeights
    - from: extent/*/(description | geographicElement/*/*/*/code)/*/*[before(*) = 'Atmosphere Layer']
      to: cl:verticalExtent/rdfs:label

  sameHeights:
    - from: extent/*/verticalElement/*/(minimumValue | maximumValue)
      when: . = current()/extent/*/(description | geographicElement/*/*/*/code)/*/(Value | VerticalSpatialDomainValue)/match('^[-+]?[\d.]+')
      as: skip

  # The letters before the two ranges differ with the system, as in `h12v14` and `o29309,29310p171,171`.
  tiling:
    - { from: description, to: schema:name }
    - { from: codeSpace, as: skip }
    - first:
        - from: code/*/labelled('c[12]-m(in|ax)')
          rules:
            - {
                to: cl:firstCoordinate,
                rules: [{ from: c1-min, to: schema:minValue }, { from: c1-max, to: schema:maxValue }],
              }
            - {
                to: cl:secondCoordinate,
                rules: [{ from: c2-min, to: schema:minValue }, { from: c2-max, to: schema:maxValue }],
              }
        - from: code
          rules:
            - to: cl:firstCoordinate
              rules:
                - { extract: '^[a-z](-?[\d.]+)', to: schema:minValue }
                - { extract: '^[a-z]-?[\d.]+[-,](-?[\d.]+)', to: schema:maxValue }
            - to: cl:secondCoordinate
              rules:
                - { extract: '.[a-z](-?[\d.]+)', to: schema:minValue }
                - { extract: '.[a-z]-?[\d.]+[-,](-?[\d.]+)', to: schema:maxValue }

  packedOrbit:
    - from: code/*/labelled('(SwathWidth|(Orbit)?Period|InclinationAngle|StartCircularLatitude)(Unit)?|NumberOfOrbits')
      rules:
        - {
            from: SwathWidth,
            to: cl:swathWidth,
            rules: [{ from: ../SwathWidthUnit, to: schema:unitText }, { use: kilometres }],
          }
        - { from: OrbitPeriod | Period, to: cl:orbitPeriod }
        - { from: InclinationAngle, to: cl:inclination }
        - { from: NumberOfOrbits, to: cl:orbitCount }
        - { from: StartCircularLatitude, to: cl:startCircularLatitude }
        - { from: "*[. = ('Decimal Minute', 'Degree')]", as: skip }
    - from: ../../../../geographicElement/*/geographicIdentifier/*[codeSpace ~ 'umm\.orbitparameters_footprint$']
      to: cl:footprint
      use: skipLabels
      rules:
        - from: code/*/labelled('Footprint(Unit)?|Description')
          rules:
            - { from: Footprint, to: schema:value }
            - { from: FootprintUnit, to: schema:unitText }
            - { from: Description, to: dct:description }

  kilometres:
    - { to: schema:value }
    - { value: Kilometer, to: schema:unitText }
