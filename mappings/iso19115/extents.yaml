# Places and times. An extent whose type code is false is an area left out, and is no coverage.

blocks:
  # An extent is one place. The hub's place has one box and one name, so any others are places of their own.
  extent:
    - to: dct:spatial
      rules:
        - { from: '(geographicElement/*[westBoundLongitude])[1]', use: box }
        - from: geographicElement/*/geographicIdentifier/*
          when: 'not(current()/(geographicElement/*/geographicIdentifier)[2] or description)'
          use: placeName
        - { from: '(geographicElement | temporalElement/*/spatialExtent)/*[polygon]', use: outline }
        - { from: description, when: 'not(../temporalElement) or ../geographicElement', to: dct:description }
    - { from: '(geographicElement | temporalElement/*/spatialExtent)/*[westBoundLongitude]', to: dct:spatial, use: box }
    - from: geographicElement/*/geographicIdentifier/*
      when: 'current()/(geographicElement/*/geographicIdentifier)[2] or description'
      to: dct:spatial
      use: placeName
      rules:
        - { from: description, to: dct:description }
    - from: temporalElement/*/extent/*
      to: dct:temporal
      use: period
      rules:
        - { from: ../../../../description, when: 'not(../geographicElement)', to: rdfs:comment }

  box:
    - when: &included "not(extentTypeCode ~ '^(false|0)$') and (extentTypeCode = ('true', '1') or .)"
      as: box
      with: { west: westBoundLongitude, south: southBoundLatitude, east: eastBoundLongitude, north: northBoundLatitude }
      rest: true

  placeName:
    - when: "not(../../extentTypeCode ~ '^(false|0)$')"
      rules:
        - { from: code, to: skos:prefLabel }
        - { from: code/Anchor/@href, to: schema:sameAs }
        - to: skos:inScheme
          first:
            - { from: authority/*, use: citedWork }
            - { from: codeSpace, to: dct:title }

  outline:
    - when: *included
      rules:
        - from: polygon//(Polygon | LineString | Point)
          rules:
            - from: '((. | (exterior | outerBoundaryIs)/*)/(posList | pos | coordinates))[1]'
              as: positionList
              with:
                positions: ../(posList | pos | coordinates)
                holes: ../../../(interior | innerBoundaryIs)/*/(posList | coordinates)
                kind: current()/name()/match('\w+$')
                system: [current()/@srsName, current()/../../@srsName, ../@srsName, "'EPSG:4326'"]
                dimension: ['@srsDimension', current()/@srsDimension]
                west: (/identificationInfo/*/extent/*/geographicElement/*/westBoundLongitude)[1]
                south: (/identificationInfo/*/extent/*/geographicElement/*/southBoundLatitude)[1]
                east: (/identificationInfo/*/extent/*/geographicElement/*/eastBoundLongitude)[1]
                north: (/identificationInfo/*/extent/*/geographicElement/*/northBoundLatitude)[1]

  period:
    - { from: beginPosition | begin/*/timePosition, as: periodStart }
    - { from: endPosition | end/*/timePosition, as: periodEnd }
    - from: "(endPosition | end/*/timePosition)[not(.)]/@indeterminatePosition[. = 'now']"
      as: periodEnd
    - { from: timePosition, as: period }
    # A period with no dates has only its words.
    - { from: description | name, when: 'current()//(beginPosition | endPosition | timePosition)', to: rdfs:comment }
    - { from: description | name, to: rdfs:label, rest: true }

  verticalExtent:
    - from: verticalElement/*
      to: cl:verticalExtent
      rules:
        - { from: minimumValue, to: schema:minValue }
        - { from: maximumValue, to: schema:maxValue }
        - { from: [unitOfMeasure/*/(name | identifier), verticalCRS//CoordinateSystemAxis/@uom], to: schema:unitText }
        - to: geodcatap:referenceSystem
          rules:
            - { from: verticalCRS, use: remoteWork }
            - { from: verticalCRS/*/name, to: dct:title }
            - { from: verticalCRS/*/identifier, to: adms:identifier }
            - { from: verticalCRS/*/(remarks | scope), to: dct:description }
            - { from: verticalCRSId/*, use: referenceSystem }
