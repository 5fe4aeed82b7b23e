# DCAT-US 3, as RDF or as the plain JSON of GSA's schema. Its JSON keys are the local names of DCAT's terms.

extends: dcat

ignore:
  - (temporal | qualifiedRelation | qualifiedAttribution | hasQualityMeasurement | contactPoint/address)/@id
  - (. | distribution)/(accessRestriction | useRestriction | cuiRestriction | liabilityStatement | geographicBoundingBox)[*]

dataset:
  - { from: category, use: kind }
  - { from: supportedSchema, to: cl:applicationSchema, use: work }
  - { from: metadataDistribution, to: 'dcat:qualifiedRelation[dcat:hadRole=hasMetadata]/dct:relation', use: work }
  - { from: program/identifier, to: pod:programCode }
  - from: geographicBoundingBox
    to: dct:spatial
    as: box
    with:
      west: westBoundingLongitude
      south: southBoundingLatitude
      east: eastBoundingLongitude
      north: northBoundingLatitude

blocks:
  terms:
    - { from: accessRestriction, to: 'dct:rights[dct:type=access]', use: statement }
    - { from: useRestriction, to: 'dct:rights[dct:type=use]', use: statement }
    - { from: cuiRestriction, to: 'dct:rights[dct:type=security]', use: statement }
    - { from: liabilityStatement, to: 'dct:rights[dct:type=liability]', use: statement }

  place:
    - { from: '(bbox | centroid | geometry)[coordinates]/jsonText()', as: place }
