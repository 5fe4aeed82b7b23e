# The parts of an extent that NASA's XML dialects share.

blocks:
  timeStep:
    - first:
        - { when: "Unit = 'Second'", template: 'PT{Value}S', to: dcat:temporalResolution }
        - { when: "Unit = 'Minute'", template: 'PT{Value}M', to: dcat:temporalResolution }
        - { when: "Unit = 'Hour'", template: 'PT{Value}H', to: dcat:temporalResolution }
        - { when: "Unit = 'Day'", template: 'P{Value}D', to: dcat:temporalResolution }
        - { when: "Unit = 'Month'", template: 'P{Value}M', to: dcat:temporalResolution }
        - { when: "Unit = 'Year'", template: 'P{Value}Y', to: dcat:temporalResolution }
        - { template: '{Value} {Unit}', to: cl:timeStep }
        - { from: Unit, to: cl:timeStep }

  coverageType:
    - first:
        - { to: cl:spatialCoverageType, table: coverageTypes }
        - { to: cl:spatialCoverageType }

  verticalDomains:
    - when: (VerticalSpatialDomain | Vertical_Spatial_Info)/Type[. ~ '^M..imum[ _]Altitude$'] = */Type
      to: cl:verticalExtent[cl:systemType=altitude]
      as: verticalExtent
      with:
        { minimum: "*[Type ~ '^Minimum[ _]Altitude$'][1]/Value", maximum: "*[Type ~ '^Maximum[ _]Altitude$'][1]/Value" }
    - when: (VerticalSpatialDomain | Vertical_Spatial_Info)/Type[. ~ '^M..imum[ _]Depth$'] = */Type
      to: cl:verticalExtent[cl:systemType=depth]
      as: verticalExtent
      with: { minimum: "*[Type ~ '^Minimum[ _]Depth$'][1]/Value", maximum: "*[Type ~ '^Maximum[ _]Depth$'][1]/Value" }
    - from: (VerticalSpatialDomain | Vertical_Spatial_Info)[not(Type ~ '^(None|M..imum[ _](Altitude|Depth))$')]
      first:
        - { from: ".[Type = ('Atmosphere Layer', 'Atmosphere_Layer')]/Value", to: cl:verticalExtent/rdfs:label }
        - { template: '{Type}: {Value}', to: cl:verticalExtent/rdfs:label }

  orbit:
    - from: SwathWidth | Swath_Width
      to: cl:swathWidth
      rules:
        - { to: schema:value }
        - { value: Kilometer, to: schema:unitText }
    - { from: Period, to: cl:orbitPeriod }
    - { from: InclinationAngle | Inclination_Angle, to: cl:inclination }
    - { from: NumberOfOrbits | Number_Of_Orbits, to: cl:orbitCount }
    - { from: StartCircularLatitude | Start_Circular_Latitude, to: cl:startCircularLatitude }

  tiling:
    - { from: TwoDCoordinateSystemName | TwoD_Coordinate_System_Name, to: schema:name }
    - { from: Coordinate1, to: cl:firstCoordinate, use: coordinateRange }
    - { from: Coordinate2, to: cl:secondCoordinate, use: coordinateRange }

  coordinateRange:
    - { from: MinimumValue | Minimum_Value, to: schema:minValue }
    - { from: MaximumValue | Maximum_Value, to: schema:maxValue }

  horizontalSystem:
    - from: GeodeticModel | Geodetic_Model
      to: cl:geodeticModel
      rules:
        - { from: HorizontalDatumName | Horizontal_DatumName, to: cl:datum }
        - { from: EllipsoidName | Ellipsoid_Name, to: cl:ellipsoid }
        - { from: SemiMajorAxis | Semi_Major_Axis, to: cl:semiMajorAxis }
        - { from: DenominatorOfFlatteningRatio | Denominator_Of_Flattening_Ratio, to: cl:inverseFlattening }
    - from: GeographicCoordinateSystem | Geographic_Coordinate_System
      to: cl:horizontalSystem
      rules:
        - { from: LongitudeResolution, to: cl:xResolution }
        - { from: LatitudeResolution, to: cl:yResolution }
        - { from: GeographicCoordinateUnits, to: cl:coordinateUnit }
        - { when: "GeographicCoordinateUnits ~ 'deg'", value: geographic, to: cl:systemType }
    - {
        from: LocalCoordinateSystem | Local_Coordinate_System,
        to: 'cl:horizontalSystem[cl:systemType=local]',
        use: localSystem,
      }

  localSystem:
    - { from: Description, to: dct:description }
    - { from: GeoReferenceInformation | GeoReference_Information, to: cl:georeference }
