# schema.org's Dataset, as science-on-schema.org, Google, Croissant, CDIF and the repositories write it.
# Steps have no prefix where other vocabularies' terms of the same name mean the same.

include:
  - schema-org/agents.yaml
  - schema-org/coverage.yaml
  - schema-org/files.yaml
  - schema-org/subjects.yaml
  - schema-org/works.yaml

ignore:
  # Dataverse and others say the same under `creator` and `author`.
  - 'author[. = /creator] | author/*[. = /creator/(* | */name)] | author/*/*[. = /creator/*/*]'
  - 'funder[. = /(funding | about)/funder] | funder/*[. = /(funding | about)/funder/*]'
  # These lead back to the dataset.
  - 'subjectOf/(about | encodesCreativeWork)[. = current() or . = /url]'
  - "subjectOf/additionalType[. ~ 'CatalogRecord$']"

record:
  - { from: sdDatePublished, to: dct:modified }
  - { from: sdLicense, to: dct:license }
  - { from: sdPublisher, to: dcat:contactPoint, use: agent }
  - { from: "schemaVersion | conformsTo[. ~ 'mlcommons\\.org/croissant|bioschemas\\.org']", to: dct:conformsTo }
  # CDIF describes the record in a node of its own.
  - from: "subjectOf[additionalType ~ 'CatalogRecord$']"
    rules:
      - { from: [identifier, .], to: dct:identifier }
      - { from: sdDatePublished | dateModified, to: dct:modified }
      - { from: dateCreated | datePublished, to: dct:issued }
      - { from: conformsTo, to: dct:conformsTo }
      - { from: maintainer, to: dcat:contactPoint, use: agent }

dataset:
  - { to: cl:iri }
  - use: work
  - { from: "(. | url | sameAs)[. ~ '(doi\\.org/|^doi:)10\\.']", to: adms:identifier }
  - { from: url | mainEntityOfPage | landingPage, to: dcat:landingPage }
  - from: sameAs
    to: dcat:qualifiedRelation[dcat:hadRole=isIdenticalTo]/dct:relation
    rest: true
  - { from: citeAs | bibliographicCitation, to: dct:bibliographicCitation }
  # `citation` is meant for other works, and many publishers put the dataset's own there.
  - from: citation[not(*)]
    when: ". ~ '\\s' and . contains /(name | identifier | identifier/(value | url) | url)[. ~ '.{20}']"
    to: dct:bibliographicCitation

  - { from: description | abstract, to: datacite:hasDescription, rest: true }
  - { from: disambiguatingDescription | text, to: 'datacite:hasDescription[dct:type=other]' }
  - { from: creditText, to: 'datacite:hasDescription[dct:type=credit]' }
  - { from: "comment[name = 'version']/text", to: adms:versionNotes }
  - from: "comment[not(name = 'version' and text)]"
    to: datacite:hasDescription
    rules:
      - { from: [text, .], to: rdf:value }
      - { from: name, to: dct:type }
      - { value: other, to: dct:type }
  - { from: releaseNotes | versionNotes, to: adms:versionNotes }
  - { from: provenance, to: dct:provenance, rules: [{ from: [label, description, .], to: rdfs:label }] }
  - { from: wasGeneratedBy/description, to: dct:provenance }

  - { from: datePublished, when: ". ~ '^\\d{4}$'", to: cl:publicationYear }
  - { from: copyrightYear, to: 'cl:date[dct:type=copyrighted]' }
  - { from: expires, to: 'cl:date[dct:type=expiry]' }
  - { from: offers/description, to: cl:orderProcess/cl:fees }
  - from: creativeWorkStatus
    first:
      - { from: termCode | name | ., to: adms:status }
  - from: accrualPeriodicity | repeatFrequency
    first:
      - { to: dct:accrualPeriodicity }
      - { to: cl:updateInterval }
  - from: inLanguage
    use: language
  - use: [parties, subjects, coverage, files, terms, relations]
  - { from: additionalProperty, to: schema:additionalProperty, use: variable }

blocks:
  language:
    - { from: [alternateName | name, identifier, .], to: schema:inLanguage, split: '[,;]' }
