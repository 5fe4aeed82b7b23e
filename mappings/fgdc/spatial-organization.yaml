# Section 3: how the data represents space.

dataset:
  - from: spdoinfo
    rules:
      - { from: indspref, to: cl:indirectReference }
      - { from: direct, use: directMethod }
      - from: ptvctinf/(sdtsterm | vpfterm/vpfinfo)
        to: cl:geometricObjects
        rules:
          - { from: sdtstype | vpftype, to: cl:geometryType }
          - { from: ptvctcnt, to: cl:count }
      - from: ptvctinf/vpfterm/vpflevel
        to: cl:topologyLevel
        table: { '0': geometryOnly, '1': topology1D, '2': planarGraph, '3': fullPlanarGraph }
      - from: rastinfo
        to: cl:grid
        rules:
          - { from: rasttype, to: cl:cellType }
          - { from: rasttype, to: cl:cellGeometry, table: { Point: point, Pixel: area, Grid Cell: area, Voxel: voxel } }
          - { from: rowcount, to: 'cl:axis[schema:name=row]/cl:count' }
          - { from: colcount, to: 'cl:axis[schema:name=column]/cl:count' }
          - { from: vrtcount, to: 'cl:axis[schema:name=vertical]/cl:count' }

blocks:
  directMethod:
    - { to: cl:spatialRepresentationType, table: { Point: vector, Vector: vector, Raster: grid } }
    # ISO counts points as vector data, and CSDGM does not.
    - { from: ., when: ". = 'Point'", to: cl:spatialRepresentationType, value: point }
