# When the data was made, and the time and the place that it covers.

blocks:
  coverage:
    - { from: temporalCoveragePeriod | temporalCoverage, to: dct:temporal, use: period }
    - from: dataProductionPeriod | productionDate
      rules:
        - from: startDate | from
          first:
            - { template: '{year}-{month}-{day}', to: dct:created }
            - { template: '{year}-{month}', to: dct:created }
            - { from: year, to: dct:created }
        - { when: endDate or to, to: 'cl:date[dct:type=created]', use: period }
    - to: dct:spatial
      rules:
        - { from: geographicalCoverage, to: skos:prefLabel }
        - { from: geoLocation, use: place }
    - { from: geographicalCoverages/geographicalCoverage, to: dct:spatial, use: place }

  period:
    - from: startDate | from
      first:
        - { template: '{year}-{month}-{day}', as: periodStart }
        - { template: '{year}-{month}', as: periodStart }
        - { from: year, as: periodStart }
    - from: endDate | to
      first:
        - { template: '{year}-{month}-{day}', as: periodEnd }
        - { template: '{year}-{month}', as: periodEnd }
        - { from: year, as: periodEnd }

  # Coordinates are as Google Maps gives them, with latitude first.
  place:
    - { from: geographicalCoverage | translatedGeographicalCoverage/title, to: skos:prefLabel }
    - from: point | geoLoc/point
      first: [{ when: ". ~ '^POINT'", as: place }, { as: latLonPoint }]
    - from: polygon | geoLoc/polygon
      first: [{ when: ". ~ 'POLYGON'", to: locn:geometry }, { as: latLonPolygon }]
