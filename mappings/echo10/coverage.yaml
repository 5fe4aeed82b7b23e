# Times, geometry and coordinate systems.

# A period that does not run to the present needs no flag.
ignore:
  - Temporal/EndsAtPresentFlag[. ~ '^(false|0)$']

dataset:
  - from: Temporal/(RangeDateTime | SingleDateTime | PeriodicDateTime)[.]
    to: dct:temporal
    rules:
      - { as: period }
      - { from: BeginningDateTime | StartDate, as: periodStart }
      - { from: EndingDateTime | EndDate, as: periodEnd }
      - { from: Name, to: schema:name }
      - to: cl:activeDuration
        rules:
          - { from: DurationValue, to: schema:value }
          - { from: DurationUnit, to: schema:unitText }
      - to: cl:cycleDuration
        rules:
          - { from: PeriodCycleDurationValue, to: schema:value }
          - { from: PeriodCycleDurationUnit, to: schema:unitText }
      - { from: ../TimeType, to: cl:timeSystem }
      - { from: ../DateType, to: cl:calendar }
      - { from: ../TemporalRangeType, to: cl:rangeType }
      - { from: ../PrecisionOfSeconds, to: cl:secondsPrecision }
      - { from: "../EndsAtPresentFlag[not(. ~ '^(false|0)$')]", to: cl:ongoing }
  - { from: Temporal/TemporalResolution, use: timeStep }

  - { from: (Spatial | SpatialInfo)/SpatialCoverageType, use: coverageType }
  - from: Spatial
    use: verticalDomains
    rules:
      - { from: GranuleSpatialRepresentation, to: cl:granuleRepresentation }
      - { from: HorizontalSpatialDomain/ZoneIdentifier, to: cl:gridZone }
      - { from: OrbitParameters, to: cl:orbit, use: orbit }
  - from: Spatial/HorizontalSpatialDomain/Geometry
    rules:
      - { from: CoordinateSystem, to: cl:geometrySystem }
      - from: BoundingRectangle
        to: dct:spatial
        as: box
        with:
          {
            west: WestBoundingCoordinate,
            south: SouthBoundingCoordinate,
            east: EastBoundingCoordinate,
            north: NorthBoundingCoordinate,
          }
      - { from: Point, to: dct:spatial, as: point, with: { longitude: PointLongitude, latitude: PointLatitude } }
      - {
          from: Line,
          to: dct:spatial,
          as: lineString,
          with: { longitude: Point/PointLongitude, latitude: Point/PointLatitude },
        }
      - from: GPolygon
        to: dct:spatial
        as: polygon
        with:
          longitude: Boundary/Point/PointLongitude
          latitude: Boundary/Point/PointLatitude
          holeLongitude: ExclusiveZone/Boundary/Point/PointLongitude
          holeLatitude: ExclusiveZone/Boundary/Point/PointLatitude
          holePosition: ExclusiveZone/Boundary/Point/position()
          clockwise: "'yes'"
  - { from: TwoDCoordinateSystems/TwoDCoordinateSystem, to: cl:tilingSystem, use: tiling }

  - from: SpatialInfo
    rules:
      - {
          from: VerticalCoordinateSystem/AltitudeSystemDefinition,
          to: 'cl:verticalSystem[cl:systemType=altitude]',
          use: verticalSystem,
        }
      - {
          from: VerticalCoordinateSystem/DepthSystemDefinition,
          to: 'cl:verticalSystem[cl:systemType=depth]',
          use: verticalSystem,
        }
      - { from: HorizontalCoordinateSystem, use: horizontalSystem }
      - from: HorizontalCoordinateSystem/PlanarCoordinateSystems/PlanarCoordinateSystem
        to: cl:horizontalSystem[cl:systemType=planar]
        use: planarSystem

blocks:
  verticalSystem:
    - { from: DatumName, to: cl:datum }
    - { from: DistanceUnits, to: cl:coordinateUnit }
    - { from: EncodingMethod, to: cl:coordinateEncoding }
    - { from: Resolutions/Resolution, to: cl:zResolution }

  planarSystem:
    - { from: GridCoordinateSystemName, to: cl:gridName }
    - { from: LocalPlanarCoordinateSystem, use: localSystem }
    - from: MapProjection
      to: cl:projection
      rules:
        - { from: MapProjectionName, to: schema:name }
        - { from: MapProjectionPointer, to: dct:description }
    - from: PlanarCoordinateInformation
      rules:
        - { from: DistanceUnits, to: cl:coordinateUnit }
        - { from: EncodingMethod, to: cl:coordinateEncoding }
        - { from: CoordinateRepresentation/AbscissaResolution, to: cl:xResolution }
        - { from: CoordinateRepresentation/OrdinateResolution, to: cl:yResolution }
        - from: DistanceAndBearingRepresentation
          rules:
            - { from: DistanceResolution, to: cl:distanceResolution }
            - { from: BearingResolution, to: cl:bearingResolution }
            - { from: BearingUnits, to: cl:bearingUnit }
            - { from: BearingReferenceDirection, to: cl:bearingDirection }
            - { from: BearingReferenceMeridian, to: cl:bearingMeridian }
