# Places and times.

blocks:
  coverage:
    - to: dct:spatial
      rules:
        - { from: spatial, as: place }
        - { from: 'spatial_text/json()[1]', to: skos:prefLabel }
        - { from: 'spatial_uri/json()[1]', to: schema:sameAs }
        - as: box
          with: { west: bbox-west-long, south: bbox-south-lat, east: bbox-east-long, north: bbox-north-lat }
    - from: (spatial_text | spatial_uri | spatial_coverage)/json() | geo_coverage | geographic_coverage | geographical_coverage
      to: dct:spatial
      rest: true
    - { from: (spatial-reference-system | reference_system)/json(), to: geodcatap:referenceSystem }
    - { from: spatial_resolution_in_meters/json(), to: dcat:spatialResolutionInMeters }
    - { from: spatial-data-service-type, to: cl:serviceType }

    - to: dct:temporal
      rules:
        - from: (temporal_start | temporal_coverage_from | temporal_coverage-from | temporal-extent-begin)/json()
          as: periodStart
        - from: (temporal_end | temporal_coverage_to | temporal_coverage-to | temporal-extent-end)/json()
          as: periodEnd
    - from: (temporal | temporal_coverage | temporal-coverage)/json()
      to: dct:temporal
      rules:
        - { as: period }
        - { from: start | start_date, as: periodStart }
        - { from: end | end_date, as: periodEnd }
    # HDX writes "[start TO end]".
    - { from: dataset_date, to: dct:temporal, extract: '^\[(.* TO .*)\]$' }
    - { from: temporal_resolution/json(), to: dcat:temporalResolution }
