# The places, times and taxa that the data covers.

blocks:
  coverage:
    - from: coverage | coverage/id(references)
      rules:
        - from: geographicCoverage | geographicCoverage/id(references)
          rules:
            - { to: dct:spatial, use: place }
            - from: (. | boundingCoordinates)/boundingAltitudes
              to: cl:verticalExtent
              rules:
                - { from: altitudeMinimum, to: schema:minValue }
                - { from: altitudeMaximum, to: schema:maxValue }
                - { from: altitudeUnits, to: schema:unitText }
        - from: temporalCoverage | temporalCoverage/id(references)
          rules:
            - from: singleDateTime
              to: dct:temporal
              rules:
                - { from: calendarDate, as: period, with: { time: ../time } }
                - use: age
            - from: rangeOfDates
              to: dct:temporal
              rules:
                - { from: beginDate/calendarDate, as: periodStart, with: { time: ../time } }
                - { from: endDate/calendarDate, as: periodEnd, with: { time: ../time } }
                - { from: "endDate//timeScaleAgeEstimate[. ~ '^(on-?going|present)$']", as: periodEnd }
                - first:
                    - {
                        template: '{beginDate//timeScaleAgeEstimate} to {endDate//timeScaleAgeEstimate}',
                        to: rdfs:label,
                        rest: true,
                      }
                    - { from: .//timeScaleAgeEstimate, to: rdfs:label, rest: true }
                - { from: .//timeScaleName, to: rdfs:comment }
        - { from: taxonomicCoverage | taxonomicCoverage/id(references), to: cl:taxonomicCoverage, use: taxonomy }

  # EML has no point, so a box with no extent is one. The description may be a name or a paragraph.
  place:
    - from: geographicDescription
      first: [{ when: "not(. ~ '[\\s\\S]{200}')", to: skos:prefLabel }, { to: dct:description }]
    - from: boundingCoordinates
      first:
        - when: westBoundingCoordinate = eastBoundingCoordinate and northBoundingCoordinate = southBoundingCoordinate
          rules:
            - { as: point, with: { longitude: westBoundingCoordinate, latitude: northBoundingCoordinate } }
            - { as: point, with: { longitude: eastBoundingCoordinate, latitude: southBoundingCoordinate } }
        - as: box
          with:
            {
              west: westBoundingCoordinate,
              south: southBoundingCoordinate,
              east: eastBoundingCoordinate,
              north: northBoundingCoordinate,
            }
    - from: datasetGPolygon/datasetGPolygonOuterGRing
      first:
        - { from: gRing, as: polygon, with: { holes: ../../datasetGPolygonExclusionGRing/gRing } }
        - { as: polygon, with: { longitude: gRingPoint/gRingLongitude, latitude: gRingPoint/gRingLatitude } }

  age:
    - { from: alternativeTimeScale/timeScaleAgeEstimate, to: rdfs:label }
    - { from: alternativeTimeScale/timeScaleName, to: rdfs:comment }

  taxonomy:
    - { from: generalTaxonomicCoverage, to: dct:description }
    - { from: taxonomicClassification, to: cl:taxon, use: taxon }
    - from: taxonomicSystem
      rules:
        - { from: classificationSystem/classificationSystemCitation, to: cl:taxonomicAuthority, use: citation }
        - { from: classificationSystem/classificationSystemModifications, to: cl:classificationChanges }
        - { from: identificationReference, to: cl:identificationReference, use: citation }
        - { from: identifierName, to: cl:identifiedBy, use: party }
        - { from: taxonomicProcedures, to: cl:identificationProcedure }
        - { from: taxonomicCompleteness, to: cl:identificationCompleteness }
        - from: vouchers
          to: cl:voucher
          rules:
            - { from: specimen, to: dct:description }
            - { from: repository/originator, to: schema:holdingArchive, use: party }

  taxon:
    - { from: taxonRankName, to: schema:taxonRank }
    - { from: taxonRankValue, to: schema:name }
    - { from: commonName, to: schema:alternateName }
    - { from: taxonId, to: adms:identifier, rules: [{ as: identifier }, { from: '@provider', to: cl:schemeIri }] }
    - { from: taxonomicClassification, to: schema:childTaxon, use: taxon }
