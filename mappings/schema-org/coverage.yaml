# Places and times. schema.org writes latitude first.

blocks:
  coverage:
    - from: spatialCoverage | spatial | contentLocation
      rules:
        - to: dct:spatial
          rules:
            - { from: name | geo/name, to: skos:prefLabel }
            - { from: '(. | geo)/(address[not(*)] | address/addressLocality)', to: skos:prefLabel }
            - { from: description | geo/description, to: dct:description }
            - { from: sameAs | url, to: schema:sameAs }
            - first:
                - { when: ". ~ '^([-+]?[\\d.]+\\s+){3}[-+]?[\\d.]+$'", as: latLonBox }
                - { as: place }
            - { from: . | geo, use: shape }
            - { from: "additionalProperty[value ~ '^(MULTI)?(POINT|POLYGON|LINESTRING)\\s*\\(']/value", as: place }
            - { from: hasGeometry/asWKT, as: place }
            - from: "additionalProperty[not(value ~ '^(MULTI)?(POINT|POLYGON|LINESTRING)\\s*\\(')]"
              to: schema:additionalProperty
              use: variable
        # A location has one box and one point, so each further one is a location of its own.
        - { from: geo, to: dct:spatial, use: shape }

    - from: temporalCoverage | temporal | datasetTimeInterval
      to: dct:temporal
      rules:
        - { when: 'not(*)', as: period }
        - { from: startDate | hasBeginning/(inXSDDate | inXSDDateTime | inXSDDateTimeStamp), as: periodStart }
        - { from: endDate | hasEnd/(inXSDDate | inXSDDateTime | inXSDDateTimeStamp), as: periodEnd }
        - { from: name, to: rdfs:label }
        # Geologic time, in OWL-Time's terms.
        - template: '{hasBeginning/inTimePosition/nominalPosition} to {hasEnd/inTimePosition/nominalPosition}'
          to: rdfs:label
        - { from: inTimePosition/nominalPosition, to: rdfs:label }
        - template: >-
            {hasBeginning/inTimePosition/numericPosition} to {hasEnd/inTimePosition/numericPosition}
            ({hasBeginning/inTimePosition/hasTRS})
          to: rdfs:label
        - { template: '{inTimePosition/numericPosition} ({inTimePosition/hasTRS})', to: rdfs:label }
        - { from: description, to: rdfs:comment }
    - { from: spatialResolutionInMeters, to: dcat:spatialResolutionInMeters }
    - { from: temporalResolution, to: dcat:temporalResolution }

  shape:
    - { from: box, as: latLonBox, rest: true }
    - { from: latitude, as: point, with: { longitude: ../longitude, latitude: . }, rest: true }
    - { from: point, as: latLonPoint, rest: true }
    # CKAN puts GeoJSON here.
    - { from: "(polygon | line)[. ~ '^[{A-Z]']", as: place, rest: true }
    - { from: "polygon[not(. ~ '^[{A-Z]')]", as: latLonPolygon, rest: true }
    - { from: "line[not(. ~ '^[{A-Z]')]", as: latLonLineString, rest: true }
    - { from: elevation, to: schema:elevation, rest: true }
