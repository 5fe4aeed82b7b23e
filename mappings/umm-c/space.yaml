# The spatial extent, resolutions, coordinate systems and tiles.

blocks:
  space:
    - { from: (SpatialExtent | SpatialInformation)/SpatialCoverageType, to: cl:spatialCoverageType }
    - from: SpatialExtent
      rules:
        # With no extent beside it, NO_SPATIAL only marks the lack of one.
        - from: GranuleSpatialRepresentation
          when: ". != 'NO_SPATIAL' or ../HorizontalSpatialDomain"
          to: cl:granuleRepresentation
        - { from: HorizontalSpatialDomain/ZoneIdentifier, to: cl:gridZone }
        - { from: HorizontalSpatialDomain/Geometry, use: geometry }
        - { from: HorizontalSpatialDomain/ResolutionAndCoordinateSystem, use: horizontalSystem }
        - { when: VerticalSpatialDomains, use: verticalExtents }
        - { from: OrbitParameters, to: cl:orbit, use: orbit }
    # Before version 1.14, the horizontal system is here too.
    - { from: SpatialInformation/HorizontalCoordinateSystem, use: horizontalSystem }
    - from: SpatialInformation/VerticalCoordinateSystem
      rules:
        - { from: AltitudeSystemDefinition, to: 'cl:verticalSystem[cl:systemType=altitude]', use: verticalSystem }
        - { from: DepthSystemDefinition, to: 'cl:verticalSystem[cl:systemType=depth]', use: verticalSystem }
    - from: TilingIdentificationSystems | TilingIdentificationSystem
      to: cl:tilingSystem
      rules:
        - { from: TilingIdentificationSystemName, to: schema:name }
        - { from: Coordinate1, to: cl:firstCoordinate, use: tileRange }
        - { from: Coordinate2, to: cl:secondCoordinate, use: tileRange }

  geometry:
    - { from: CoordinateSystem, to: cl:geometrySystem }
    - from: BoundingRectangles
      to: dct:spatial
      as: box
      with:
        west: WestBoundingCoordinate
        south: SouthBoundingCoordinate
        east: EastBoundingCoordinate
        north: NorthBoundingCoordinate
    - { from: Points, to: dct:spatial, as: point, with: { longitude: Longitude, latitude: Latitude } }
    - { from: Lines, to: dct:spatial, as: lineString, with: { longitude: Points/Longitude, latitude: Points/Latitude } }
    - from: GPolygons
      to: dct:spatial
      as: polygon
      with:
        longitude: Boundary/Points/Longitude
        latitude: Boundary/Points/Latitude
        holeLongitude: ExclusiveZone/Boundaries/Points/Longitude
        holeLatitude: ExclusiveZone/Boundaries/Points/Latitude
        holePosition: ExclusiveZone/Boundaries/Points/position()

  verticalExtents:
    - to: cl:verticalExtent[cl:systemType=altitude]
      as: verticalExtent
      with:
        minimum: "(VerticalSpatialDomains[Type = 'Minimum Altitude'])[1]/Value"
        maximum: "(VerticalSpatialDomains[Type = 'Maximum Altitude'])[1]/Value"
    - to: cl:verticalExtent[cl:systemType=depth]
      as: verticalExtent
      with:
        minimum: "(VerticalSpatialDomains[Type = 'Minimum Depth'])[1]/Value"
        maximum: "(VerticalSpatialDomains[Type = 'Maximum Depth'])[1]/Value"
    - from: "VerticalSpatialDomains[Value != 'None']"
      rules:
        - { from: ".[Type = 'Atmosphere Layer']/Value", to: cl:verticalExtent/rdfs:label }
        # A further bound of one kind cannot be paired with another.
        - {
            from: ".[Type = 'Minimum Altitude']/Value",
            to: 'cl:verticalExtent[cl:systemType=altitude]/cl:minLevel',
            rest: true,
          }
        - {
            from: ".[Type = 'Maximum Altitude']/Value",
            to: 'cl:verticalExtent[cl:systemType=altitude]/cl:maxLevel',
            rest: true,
          }
        - {
            from: ".[Type = 'Minimum Depth']/Value",
            to: 'cl:verticalExtent[cl:systemType=depth]/cl:minLevel',
            rest: true,
          }
        - {
            from: ".[Type = 'Maximum Depth']/Value",
            to: 'cl:verticalExtent[cl:systemType=depth]/cl:maxLevel',
            rest: true,
          }

  # Before version 1.17, an orbit has no units, and its swath is in kilometres.
  orbit:
    - to: cl:swathWidth
      rules:
        - { from: SwathWidth, to: schema:value }
        - { from: [SwathWidthUnit, "'Kilometer'"], to: schema:unitText }
    - from: Footprints
      to: cl:footprint
      rules:
        - { from: Footprint, to: schema:value }
        - { from: FootprintUnit, to: schema:unitText }
        - { from: Description, to: dct:description }
    - {
        from: "(OrbitPeriod | Period)[../OrbitPeriodUnit = 'Decimal Minute' or not(../OrbitPeriodUnit)]",
        to: cl:orbitPeriod,
      }
    - {
        from: "InclinationAngle[../InclinationAngleUnit = 'Degree' or not(../InclinationAngleUnit)]",
        to: cl:inclination,
      }
    - { from: NumberOfOrbits, to: cl:orbitCount }
    - from: "StartCircularLatitude[../StartCircularLatitudeUnit = 'Degree' or not(../StartCircularLatitudeUnit)]"
      to: cl:startCircularLatitude

  tileRange:
    - { from: MinimumValue, to: schema:minValue }
    - { from: MaximumValue, to: schema:maxValue }

  horizontalSystem:
    - from: GeodeticModel
      to: cl:geodeticModel
      rules:
        - { from: HorizontalDatumName, to: cl:datum }
        - { from: EllipsoidName, to: cl:ellipsoid }
        - { from: SemiMajorAxis, to: cl:semiMajorAxis }
        - { from: DenominatorOfFlatteningRatio, to: cl:inverseFlattening }
    - from: HorizontalDataResolution
      rules:
        - { from: GenericResolutions, to: cl:horizontalSystem, use: resolution }
        - {
            from: GriddedResolutions | GriddedRangeResolutions,
            to: 'cl:horizontalSystem[cl:resolutionType=gridded]',
            use: resolution,
          }
        - {
            from: NonGriddedResolutions | NonGriddedRangeResolutions,
            to: 'cl:horizontalSystem[cl:resolutionType=nonGridded]',
            use: resolution,
          }
        - { from: VariesResolution, to: cl:horizontalSystem/cl:resolutionType, value: varies }
        - { from: PointResolution, to: cl:horizontalSystem/cl:resolutionType, value: point }
        - { from: "*[Unit = 'Meters']/XDimension", to: dcat:spatialResolutionInMeters }
    # Version 1.14 has one list for every kind of resolution.
    - { from: HorizontalDataResolutions | GeographicCoordinateSystem, to: cl:horizontalSystem, use: resolution }
    - from: LocalCoordinateSystem
      to: cl:horizontalSystem[cl:systemType=local]
      rules: [{ from: GeoReferenceInformation, to: cl:georeference }, { from: Description, to: dct:description }]
    - { from: Description, to: cl:horizontalSystem/dct:description }

  resolution:
    - { from: XDimension | MinimumXDimension | LongitudeResolution, to: cl:xResolution }
    - { from: YDimension | MinimumYDimension | LatitudeResolution, to: cl:yResolution }
    - { from: MaximumXDimension, to: cl:maxXResolution }
    - { from: MaximumYDimension, to: cl:maxYResolution }
    - { from: Unit | GeographicCoordinateUnits, to: cl:coordinateUnit }
    - { when: "(Unit | GeographicCoordinateUnits) ~ 'degree'", to: cl:systemType, value: geographic }
    - { from: ViewingAngleType, to: cl:viewingAngle }
    - { from: ScanDirection, to: cl:scanDirection }
    - from: HorizontalResolutionProcessingLevelEnum
      to: cl:resolutionType
      table:
        {
          Gridded: gridded,
          Gridded Range: gridded,
          Non Gridded: nonGridded,
          Non Gridded Range: nonGridded,
          Point: point,
          Varies: varies,
        }

  verticalSystem:
    - { from: DatumName, to: cl:datum }
    - { from: DistanceUnits, to: cl:coordinateUnit }
    - { from: Resolutions, to: cl:zResolution }
    - { from: EncodingMethod, to: cl:coordinateEncoding }

ignore:
  - "(. | umm)/SpatialExtent/VerticalSpatialDomains/Type[. ~ '^M(in|ax)imum (Altitude|Depth)$']"
