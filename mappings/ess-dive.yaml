# The JSON-LD of ESS-DIVE's Dataset API: a submission, or an answer that has one under `dataset`.
# It borrows schema.org's words. But `editor` is the contact, `provider` the project, and `alternateName` an identifier.

include: [doe/references.yaml]

record:
  - { from: id, to: dct:identifier }
  - { from: dateUploaded, to: dct:issued }
  - { from: dateModified, to: dct:modified }
  - { from: isPublic, to: dct:accessRights, table: { 'true': public, 'false': non-public } }
  - { from: '.[dataset]/url', to: cl:onlineResource }

dataset:
  - { from: [dataset, .], use: package }
  - when: dataset
    rules:
      - { from: id, to: adms:identifier }
      - { from: viewUrl, to: dcat:landingPage }
      - { from: citation, to: dct:bibliographicCitation }
      - { from: previous, to: 'dcat:qualifiedRelation[dcat:hadRole=isNewVersionOf]/dct:relation' }
      - { from: next, to: 'dcat:qualifiedRelation[dcat:hadRole=isPreviousVersionOf]/dct:relation' }

blocks:
  package:
    - { from: '@id | identifier/value | sameAs | alternateName', to: adms:identifier }
    - { from: "@id[. ~ '^https?:']", to: cl:iri }
    - { from: name, to: dct:title }
    - { from: joined(description), to: dct:description }
    - { from: datePublished, to: dct:issued }
    - { from: keywords, to: dct:subject }
    - { from: variableMeasured | variablesMeasured, to: schema:variableMeasured/schema:name }
    - { from: measurementTechnique, to: schema:measurementTechnique }
    - { from: license, to: dct:license }
    - { from: citation, use: citedWork }
    - use: parties
    - use: coverage
    - { from: hasPart, to: dcat:distribution, use: page, rules: [{ from: url, to: dcat:downloadURL }] }
    - { from: archivedAt, to: dcat:distribution, use: page, rules: [{ from: url, to: dcat:accessURL }] }
    - from: distribution
      to: dcat:distribution
      use: page
      rules:
        - { from: contentUrl, to: dcat:downloadURL }
        - { from: identifier, to: adms:identifier }
        - { template: '{contentSize} KB', to: dct:extent }
        - { from: "encodingFormat[not(. ~ '^https?:')]", to: dcat:mediaType }
        - { from: encodingFormat, to: dct:format, rest: true }

  page:
    - { from: name, to: dct:title }

  parties:
    - { from: creator, to: dct:creator, use: person }
    - { from: editor, to: dcat:contactPoint, use: person }
    - { from: contributor, to: 'prov:qualifiedAttribution[dcat:hadRole=contributor]/prov:agent', use: person }
    - from: provider
      to: cl:project
      rules:
        - { from: [name, .], to: schema:name }
        - { from: identifier/value, to: adms:identifier, with: { scheme: ../propertyID } }
        - { from: '@id', to: adms:identifier }
        - { from: member, to: schema:member, use: person }
    # ESS-DIVE cites the project as the publisher.
    - { from: [provider/name, provider], to: dct:publisher/foaf:name }
    - from: funder
      to: schema:funding/schema:funder
      rules:
        - { from: [name, .], to: foaf:name }
        - { from: '@id', to: adms:identifier }
        - { from: email, to: vcard:hasEmail }
    - { from: award, to: 'schema:funding[cl:isDoeContract=true]/schema:identifier' }

  person:
    - { from: givenName, to: schema:givenName }
    - { from: familyName, to: schema:familyName }
    - { from: [name, .], to: foaf:name }
    # A name that is all in familyName may be that of a firm or a desk.
    - { when: "givenName or @id ~ 'orcid'", to: cl:agentType, value: Person }
    - { from: '@id', to: adms:identifier }
    - { from: [affiliation/name, affiliation], to: schema:affiliation/foaf:name }
    - { from: email, to: vcard:hasEmail }
    - { from: jobTitle, to: schema:jobTitle }

  coverage:
    - from: temporalCoverage
      to: dct:temporal
      rules:
        - { from: startDate, as: periodStart }
        - { from: endDate, as: periodEnd }
        - { as: period }
    - from: spatialCoverage
      to: dct:spatial
      rules:
        - { from: joined(description), to: skos:prefLabel }
        - first:
            - when: geo[2] and (geo[1]/latitude != geo[2]/latitude or geo[1]/longitude != geo[2]/longitude)
              as: box
              with:
                west: geo[name = 'Northwest']/longitude
                north: geo[name = 'Northwest']/latitude
                east: geo[name = 'Southeast']/longitude
                south: geo[name = 'Southeast']/latitude
            # One corner, or the same one twice, is a point.
            - { from: geo, as: point, with: { longitude: longitude, latitude: latitude } }

ignore:
  - (. | dataset)/spatialCoverage/geo/name[. = ('Northwest', 'Southeast')]
  - (. | dataset)/identifier/propertyID[. = 'DOI']
