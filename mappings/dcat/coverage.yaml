# Places, times, resolutions and the rhythm of updates.

ignore:
  - (. | distribution)/temporal[startDate or endDate or hasBeginning or hasEnd]
  - accrualPeriodicity[value] | accrualPeriodicity/value[*]
  - (referenceSystem | conformsTo)/type[. ~ 'ReferenceSystem$']

blocks:
  coverage:
    - { from: spatial, to: dct:spatial, use: place }
    - { from: spatial/adminUnitL2 | politicalGeocodingURI | geocodingDescription, to: dct:spatial }
    - { from: temporal, to: dct:temporal, use: period }
    - use: resolution
    - { from: representationTechnique, extract: '[^/#]+$', to: cl:spatialRepresentationType }
    # GeoDCAT-AP had no property for the reference system before version 3.
    - from: conformsTo
      first:
        - { when: "type ~ 'ReferenceSystem$' or . ~ '/def/crs/'", to: geodcatap:referenceSystem, use: work }
        - { to: dct:conformsTo, use: work }
    - { from: referenceSystem, to: geodcatap:referenceSystem, use: work }

  resolution:
    - { from: spatialResolutionInMeters, to: dcat:spatialResolutionInMeters }
    - { from: temporalResolution, to: dcat:temporalResolution }

  place:
    - { from: [., "(identifier | sameAs | seeAlso)[. ~ '^https?:']"], as: place }
    - { from: [prefLabel, label, geographicName, title, name], to: skos:prefLabel }
    - { from: description, to: dct:description }
    - { from: inScheme, to: skos:inScheme, use: work }
    # One shape often comes as WKT, GML and GeoJSON, and is kept once.
    - from: (bbox | centroid | geometry | hasGeometry)/(.[not(*)] | asWKT | asGML | asGeoJSON)
      first:
        - { as: place }
        - { to: locn:geometry }

  period:
    - { from: [startDate, start, hasBeginning/*, 'hasBeginning[not(*)]'], as: periodStart }
    - { from: [endDate, end, hasEnd/*, 'hasEnd[not(*)]'], as: periodEnd }
    - { from: label | prefLabel, to: rdfs:label }
    - { from: comment | description, to: rdfs:comment }
    - { when: "not(* or . ~ '^(https?|urn):')", as: period }
    - { extract: '^https?://reference\.data\.gov\.uk/id/(?:gregorian-)?(?:year|month|day|interval)/(.+)', as: period }

  frequency:
    - first:
        - { from: '. | label | prefLabel | value', to: dct:accrualPeriodicity }
        # Spain's profile gives a duration in OWL-Time.
        - {
            from: value/years,
            extract: '^(\d+)(?:\.0+)?$',
            table: { 1: annual, 2: biennial },
            to: dct:accrualPeriodicity,
          }
        - from: value/months
          extract: '^(\d+)(?:\.0+)?$'
          table: { 1: monthly, 2: bimonthly, 3: quarterly, 6: semiannual, 12: annual }
          to: dct:accrualPeriodicity
        - from: value/days
          extract: '^(\d+)(?:\.0+)?$'
          table: { 1: daily, 7: weekly, 14: biweekly }
          to: dct:accrualPeriodicity
        - {
            from: value/weeks,
            extract: '^(\d+)(?:\.0+)?$',
            table: { 1: weekly, 2: biweekly },
            to: dct:accrualPeriodicity,
          }
        - { from: [label, prefLabel, .], to: cl:updateInterval }

  status:
    - first:
        - { from: [., prefLabel], to: adms:status }
        - { extract: '/DISCONT$', table: { /DISCONT: retired }, to: adms:status }
