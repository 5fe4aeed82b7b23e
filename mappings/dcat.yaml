# DCAT 1 to 3, DCAT-AP with its national profiles, and GeoDCAT-AP.
# Most steps have no prefix, since publishers mix up namespaces: dc:title, adms:contactPoint, dcat:identifier.

include:
  - dcat/works.yaml
  - dcat/agents.yaml
  - dcat/subjects.yaml
  - dcat/coverage.yaml
  - dcat/rights.yaml
  - dcat/distributions.yaml
  - dcat/relations.yaml
  - dcat/quality.yaml
  - dcat/record.yaml

values: ['@id', '@value', hasValue]

ignore:
  # Names that Crosslift gave to what had none.
  - "(. | theme)[. ~ '^urn:crosslift:']"

dataset:
  - { when: "not(. ~ '^urn:crosslift:')", to: cl:iri }
  - use: identifiers
  - { from: owl:sameAs, to: adms:identifier }
  - { when: ". ~ '^https?://(dx\\.)?doi\\.org/' and not(identifier ~ '10\\.\\d')", to: adms:identifier }

  - { from: [title, prefLabel, label], to: dct:title }
  - { from: title, rest: true, to: datacite:hasTitle }
  - { from: alternative | alternateName | prefLabel | label, rest: true, to: dct:alternative }
  - { from: description | abstract, to: dct:description }
  - { from: description | abstract, rest: true, to: datacite:hasDescription }
  - { from: purpose, to: 'datacite:hasDescription[dct:type=purpose]' }
  - { from: tableOfContents, to: 'datacite:hasDescription[dct:type=tableOfContents]' }
  - { from: creditText, to: 'datacite:hasDescription[dct:type=credit]' }
  - { from: comment | scopeNote, to: 'datacite:hasDescription[dct:type=other]' }

  - { from: "@type[. ~ 'DatasetSeries$']", value: series, to: dct:type }
  - { from: "@type[. ~ 'DataService$']", value: service, to: dct:type }
  - { from: resourceType | type, use: kind }
  - { value: dataset, to: dct:type }

  - use: [dates, parties, subjects, coverage, terms, serving, relations, quality]
  - { from: available, to: dct:available }
  - { from: valid, to: 'cl:date[dct:type=valid]' }
  - { from: dateAccepted, to: 'cl:date[dct:type=accepted]' }
  - { from: dateSubmitted, to: 'cl:date[dct:type=submitted]' }
  - { from: dateCopyrighted, to: 'cl:date[dct:type=copyrighted]' }
  - { from: date, to: cl:date }
  - { from: "issued[. ~ '^\\d{4}-']", rest: true, to: 'cl:date[dct:type=issued]' }
  - { from: "modified[. ~ '^\\d{4}-']", rest: true, to: 'cl:date[dct:type=updated]' }
  - { from: accrualPeriodicity, use: frequency }
  - { from: status | temporal/progress, use: status }
  - { from: versionNotes, to: adms:versionNotes }
  - { from: language, to: schema:inLanguage }
  - { from: landingPage | homepage, use: landingPage }
  - { from: bibliographicCitation, to: dct:bibliographicCitation }

  - { from: distribution, to: dcat:distribution, use: distribution }
  - { from: sample, to: adms:sample, use: distribution }
  - { from: format, to: dct:format, use: format }
  - { from: [extent/label, extent], to: dct:extent }
  - { from: characterEncoding, to: cl:characterEncoding }
  - { from: thumbnail | depiction | image, to: schema:image, use: image }
  - { from: applicableLegislation | legalBasis, to: dcatap:applicableLegislation, use: work }
  - { from: describedBy, to: cl:dataDictionary, use: work }
  - { from: inCatalog | includedInDataCatalog, to: schema:includedInDataCatalog, use: catalogue }

  # What DCAT lacks, publishers say with schema.org or Project Open Data.
  - from: funding
    to: schema:funding
    rules:
      - { from: funder, to: schema:funder, use: agent }
      - { from: identifier, to: schema:identifier }
      - { from: name, to: schema:name }
      - { from: [url, .], to: schema:url }
  - { from: variableMeasured, to: schema:variableMeasured, use: variable }
  - { from: additionalProperty, to: schema:additionalProperty, use: variable }
  - { from: offers/description, to: cl:orderProcess/cl:fees }
  - { from: measurementTechnique, to: schema:measurementTechnique }
  - { from: isAccessibleForFree, to: schema:isAccessibleForFree }
  - { from: accessLevel, to: dct:accessRights }
  - { from: bureauCode, to: pod:bureauCode }
  - { from: programCode, to: pod:programCode }
  - { from: dataQuality, to: pod:dataQuality }
  - { from: primaryITInvestmentUII, to: pod:primaryITInvestmentUII }
  - { from: systemOfRecords, to: pod:systemOfRecords }

blocks:
  variable:
    - { from: [name, .], to: schema:name }
    - { from: alternateName, to: schema:alternateName }
    - { from: description, to: schema:description }
    - { from: propertyID | identifier, to: schema:propertyID }
    - { from: propertyID/prefLabel, to: schema:alternateName }
    - { from: value, to: schema:value }
    - { from: unitText, to: schema:unitText }
    - { from: unitCode, to: schema:unitCode }
    - { from: minValue, to: schema:minValue }
    - { from: maxValue, to: schema:maxValue }
    - { from: measurementTechnique, to: schema:measurementTechnique }

  image:
    - { from: [., contentUrl], to: schema:contentUrl }
    - { from: description | caption, to: schema:caption }
    - { from: name, to: schema:name }
    - { from: encodingFormat, to: schema:encodingFormat }

  catalogue:
    - { as: reference }
    - { from: identifier, to: adms:identifier }
    - { from: title | name, to: dct:title }
