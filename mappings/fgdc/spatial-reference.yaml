# Section 4: coordinate systems, by their parameters and, for targets that take no more, by their names.

dataset:
  - { from: spref/horizsys, use: horizontalSystem }
  - from: spref/vertdef/altsys
    to: cl:verticalSystem[cl:systemType=altitude]
    rules:
      - { from: altdatum, to: cl:datum }
      - { from: altres, to: cl:zResolution }
      - { from: altunits, to: cl:coordinateUnit }
      - { from: altenc, to: cl:coordinateEncoding }
  - from: spref/vertdef/depthsys
    to: cl:verticalSystem[cl:systemType=depth]
    rules:
      - { from: depthdn, to: cl:datum }
      - { from: depthres, to: cl:zResolution }
      - { from: depthdu, to: cl:coordinateUnit }
      - { from: depthem, to: cl:coordinateEncoding }
  - { from: spref/vertdef/*/(altdatum | depthdn), to: geodcatap:referenceSystem/dct:title }

blocks:
  horizontalSystem:
    - { from: cordsysn/(projcsn | geogcsn) | planar/mapproj/mapprojn, to: geodcatap:referenceSystem/dct:title }
    - from: planar/gridsys
      first:
        - {
            template: '{gridsysn}, zone {*/(utmzone | upszone | spcszone | arczone)}',
            to: geodcatap:referenceSystem/dct:title,
          }
        - { from: gridsysn, to: geodcatap:referenceSystem/dct:title }
    - { from: geodetic/horizdn, to: geodcatap:referenceSystem/dct:title }
    - from: geograph
      to: cl:horizontalSystem[cl:systemType=geographic]
      rules:
        - { from: longres, to: cl:xResolution }
        - { from: latres, to: cl:yResolution }
        - { from: geogunit, to: cl:coordinateUnit }
    - { from: planar, to: 'cl:horizontalSystem[cl:systemType=planar]', use: planar }
    - from: local
      to: cl:horizontalSystem[cl:systemType=local]
      rules:
        - { from: localdes, to: dct:description }
        - { from: localgeo, to: cl:georeference }
    - from: geodetic
      to: cl:geodeticModel
      rules:
        - { from: horizdn, to: cl:datum }
        - { from: ellips, to: cl:ellipsoid }
        - { from: semiaxis, to: cl:semiMajorAxis }
        - { from: denflat, to: cl:inverseFlattening }

  planar:
    - { from: gridsys/gridsysn, to: cl:gridName }
    - { from: gridsys/*/(utmzone | upszone | spcszone | arczone), to: cl:gridZone }
    - { from: mapproj | gridsys/(utm | ups | spcs | arcsys), to: cl:projection, use: projection }
    - { from: gridsys/othergrd | localp/localpd, to: dct:description }
    - { from: localp/localpgi, to: cl:georeference }
    - from: planci
      rules:
        - { from: plance, to: cl:coordinateEncoding }
        - { from: plandu, to: cl:coordinateUnit }
        - { from: coordrep/absres, to: cl:xResolution }
        - { from: coordrep/ordres, to: cl:yResolution }
        - { from: distbrep/distres, to: cl:distanceResolution }
        - { from: distbrep/bearres, to: cl:bearingResolution }
        - { from: distbrep/bearunit, to: cl:bearingUnit }
        - { from: distbrep/bearrefd, to: cl:bearingDirection }
        - { from: distbrep/bearrefm, to: cl:bearingMeridian }

  # The method is the name of the element that holds the parameters.
  projection:
    - { from: mapprojn, to: schema:name }
    - { when: albers, to: cl:projectionMethod, value: Albers Conical Equal Area }
    - { when: azimequi, to: cl:projectionMethod, value: Azimuthal Equidistant }
    - { when: equicon, to: cl:projectionMethod, value: Equidistant Conic }
    - { when: equirect, to: cl:projectionMethod, value: Equirectangular }
    - { when: gvnsp, to: cl:projectionMethod, value: General Vertical Near-sided Perspective }
    - { when: gnomonic, to: cl:projectionMethod, value: Gnomonic }
    - { when: lamberta, to: cl:projectionMethod, value: Lambert Azimuthal Equal Area }
    - { when: lambertc, to: cl:projectionMethod, value: Lambert Conformal Conic }
    - { when: mercator, to: cl:projectionMethod, value: Mercator }
    - { when: modsak, to: cl:projectionMethod, value: Modified Stereographic for Alaska }
    - { when: miller, to: cl:projectionMethod, value: Miller Cylindrical }
    - { when: obqmerc, to: cl:projectionMethod, value: Oblique Mercator }
    - { when: orthogr, to: cl:projectionMethod, value: Orthographic }
    - { when: polarst, to: cl:projectionMethod, value: Polar Stereographic }
    - { when: polycon, to: cl:projectionMethod, value: Polyconic }
    - { when: robinson, to: cl:projectionMethod, value: Robinson }
    - { when: sinusoid, to: cl:projectionMethod, value: Sinusoidal }
    - { when: spaceobq, to: cl:projectionMethod, value: Space Oblique Mercator }
    - { when: stereo, to: cl:projectionMethod, value: Stereographic }
    - { when: transmer, to: cl:projectionMethod, value: Transverse Mercator }
    - { when: vdgrin, to: cl:projectionMethod, value: van der Grinten }
    - { from: '. | *', use: projectionParameters }

  projectionParameters:
    - { from: stdparll, to: cl:standardParallel }
    - { from: longcm | svlong, to: cl:centralMeridian }
    - { from: latprjo, to: cl:originLatitude }
    - { from: longpc | obqlazim/azimptl, to: cl:centerLongitude }
    - { from: latprjc, to: cl:centerLatitude }
    - { from: sfctrmer | sfequat | sfctrlin | sfprjorg, to: cl:projectionScale }
    - { from: feast, to: cl:falseEasting }
    - { from: fnorth, to: cl:falseNorthing }
    - { from: heightpt, to: cl:perspectiveHeight }
    - { from: obqlazim/azimangl, to: cl:centerLineAzimuth }
    - { from: obqlpt/obqllong, to: cl:centerLinePoint, as: point, with: { longitude: ., latitude: before(obqllat) } }
    - { from: landsat, to: cl:satelliteNumber }
    - { from: pathnum, to: cl:satellitePath }
    - { from: otherprj, to: dct:description }
