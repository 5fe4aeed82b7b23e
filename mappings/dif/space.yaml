# Geometry, heights and depths, orbits, tiles, coordinate systems and resolutions.

dataset:
  - from: Spatial_Coverage
    use: [box, verticalDomains]
    rules:
      - { from: Spatial_Coverage_Type | Spatial_Info/Spatial_Coverage_Type, use: coverageType }
      - { from: Granule_Spatial_Representation, to: cl:granuleRepresentation }
      - { from: Zone_Identifier, to: cl:gridZone }
      - { from: Geometry/Coordinate_System, to: cl:geometrySystem }
      - { from: Geometry/Bounding_Rectangle, use: box }
      - {
          from: Geometry/Point,
          to: dct:spatial,
          as: point,
          with: { longitude: Point_Longitude, latitude: Point_Latitude },
        }
      - from: Geometry/Line
        to: dct:spatial
        as: lineString
        with: { longitude: Point/Point_Longitude, latitude: Point/Point_Latitude }
      - from: Geometry/Polygon
        to: dct:spatial
        as: polygon
        with:
          longitude: Boundary/Point/Point_Longitude
          latitude: Boundary/Point/Point_Latitude
          holeLongitude: Exclusive_Zone/Boundary/Point/Point_Longitude
          holeLatitude: Exclusive_Zone/Boundary/Point/Point_Latitude
          holePosition: Exclusive_Zone/Boundary/Point/position()
          clockwise: "'yes'"
      - { from: Orbit_Parameters, to: cl:orbit, use: orbit }
      - { from: Spatial_Info/Horizontal_Coordinate_System, use: horizontalSystem }
      - { from: Spatial_Info/TwoD_Coordinate_System, to: cl:tilingSystem, use: tiling }

  - from: Data_Resolution
    rules:
      - { to: cl:horizontalSystem, use: horizontalResolution }
      - to: cl:verticalSystem
        first:
          - when: Vertical_Resolution ~ '^\d*\.?\d+\s*[a-z]*$'
            rules:
              - { from: Vertical_Resolution, extract: '^[\d.]+', to: cl:zResolution }
              - { from: [Vertical_Resolution_Unit, "Vertical_Resolution/match('[a-z]+$')"], to: cl:coordinateUnit }
          - rules:
              - { from: Vertical_Resolution, to: dct:description }
              - { from: Vertical_Resolution_Unit, to: cl:coordinateUnit }
      - from: Horizontal_Resolution_Range
        to: cl:resolutionRange
        use: keywordKey
        rules:
          - { as: gcmdKeyword, with: { list: "'horizontalresolutionrange'" } }
      - from: Vertical_Resolution_Range
        to: cl:resolutionRange
        use: keywordKey
        rules:
          - { as: gcmdKeyword, with: { list: "'verticalresolutionrange'" } }

blocks:
  box:
    - to: dct:spatial
      as: box
      with:
        {
          west: Westernmost_Longitude,
          south: Southernmost_Latitude,
          east: Easternmost_Longitude,
          north: Northernmost_Latitude,
        }
    - to: cl:verticalExtent[cl:systemType=altitude]
      as: verticalExtent
      with: { minimum: Minimum_Altitude, maximum: Maximum_Altitude, unit: Altitude_Unit }
    - to: cl:verticalExtent[cl:systemType=depth]
      as: verticalExtent
      with: { minimum: Minimum_Depth, maximum: Maximum_Depth, unit: Depth_Unit }

  # Two numbers in one unit, or else words.
  horizontalResolution:
    - first:
        - when: >-
            Latitude_Resolution ~ '^\d*\.?\d+\s*(decimal )?[a-z]*$' and Longitude_Resolution ~ '^\d*\.?\d+\s*(decimal )?[a-z]*$'
            and (not((Latitude_Resolution | Longitude_Resolution) ~ '[a-z]')
              or Latitude_Resolution/match('[a-z].*') = Longitude_Resolution/match('[a-z].*'))
          rules:
            - { from: Longitude_Resolution, extract: '^[\d.]+', to: cl:xResolution }
            - { from: Latitude_Resolution, extract: '^[\d.]+', to: cl:yResolution }
            - { from: Latitude_Resolution, extract: '[a-z].*', to: cl:coordinateUnit }
            - { when: "Latitude_Resolution ~ 'deg'", value: geographic, to: cl:systemType }
        - {
            from: Latitude_Resolution | Longitude_Resolution,
            when: '../Latitude_Resolution = ../Longitude_Resolution',
            to: dct:description,
          }
        - { template: 'Latitude: {Latitude_Resolution}; longitude: {Longitude_Resolution}', to: dct:description }
        - { template: 'Latitude: {Latitude_Resolution}', to: dct:description }
        - { template: 'Longitude: {Longitude_Resolution}', to: dct:description }
