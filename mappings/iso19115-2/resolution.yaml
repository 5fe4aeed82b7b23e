# Datums and resolutions, from packed geographic identifiers and from the axes of a grid.

tables:
  # An attribute that is a URI has no spaces.
  units:
    decimal%20degrees: Decimal Degrees
    decimaldegrees: Decimal Degrees
    nautical%20miles: Nautical Miles
    nauticalmiles: Nautical Miles
    statute%20miles: Statute Miles
    statutemiles: Statute Miles

blocks:
  horizontalSystem:
    - first:
        - from: .[codeSpace ~ '_geodeticmodel$']/code/*/labelled('HorizontalDatumName|EllipsoidName|SemiMajorAxis|DenominatorOfFlatteningRatio')
          to: cl:geodeticModel
          rules:
            - { from: HorizontalDatumName, to: cl:datum }
            - { from: EllipsoidName, to: cl:ellipsoid }
            - { from: SemiMajorAxis, to: cl:semiMajorAxis }
            - { from: DenominatorOfFlatteningRatio, to: cl:inverseFlattening }
        - to: cl:horizontalSystem
          rules:
            - from: code/*/labelled('(Minimum|Maximum)?[XY]Dimension|Unit|ViewingAngleType|ScanDirection|GeoReferenceInformation|Description')
              rules:
                - { from: XDimension | MinimumXDimension, to: cl:xResolution }
                - { from: YDimension | MinimumYDimension, to: cl:yResolution }
                - { from: MaximumXDimension, to: cl:maxXResolution }
                - { from: MaximumYDimension, to: cl:maxYResolution }
                - { from: Unit, use: resolutionUnit }
                - { from: ViewingAngleType, to: cl:viewingAngle }
                - { from: ScanDirection, to: cl:scanDirection }
                - { from: GeoReferenceInformation, to: cl:georeference }
                - { from: Description, to: dct:description }
            - { when: codeSpace ~ '_localcoordinatesystem$', value: local, to: cl:systemType }
            - from: codeSpace
              extract: '_(nongridded|gridded|varies|point)'
              to: cl:resolutionType
              table: { nongridded: nonGridded, gridded: gridded, varies: varies, point: point }
            - { from: "code[. = ('Varies', 'Point')]", as: skip }

  # Axes that have no size only state a resolution.
  axisResolutions:
    - from: /spatialRepresentationInfo/*[axisDimensionProperties/*/resolution and not(axisDimensionProperties/*/dimensionSize)]
      when: not(axisDimensionProperties/*/dimensionName[not(. ~ '^(column|row|vertical)$')] or cellGeometry)
      rules:
        - first:
            # They repeat the resolutions of the extent, where it has any.
            - from: "*/*[dimensionName != 'vertical']/resolution/*"
              when: . = /identificationInfo/*/extent/*/geographicElement/*/*/*[codeSpace ~ 'resolutions$']/code/*/*
              rules: [{ from: . | @uom, as: skip }]
            - to: cl:horizontalSystem
              rules:
                - { from: "*/*[dimensionName = 'column']/resolution", to: cl:xResolution }
                - { from: "*/*[dimensionName = 'row']/resolution", to: cl:yResolution }
                - { from: "*/*[dimensionName != 'vertical']/resolution/*/@uom", use: resolutionUnit }
        - from: "*/*[dimensionName = 'vertical']/resolution/*"
          to: cl:verticalSystem
          rules: [{ to: cl:zResolution }, { from: '@uom', to: cl:coordinateUnit }]
        - { from: numberOfDimensions | */*/dimensionName, as: skip }

  resolutionUnit:
    - first: [{ to: cl:coordinateUnit, table: units }, { to: cl:coordinateUnit }]
    - { when: . ~ 'deg', value: geographic, to: cl:systemType }
