# Dublin Core in XML: OAI-PMH's simple form, the qualified terms, and the records of CSW.
# The simple form says little about what a value is, so many rules go by how the value looks.

include: [oai-dc/coverage.yaml, oai-dc/relations.yaml, oai-dc/rights.yaml]

record:
  # CSW finds a record by its identifier.
  - { from: 'identifier[1]', when: "../name() ~ 'Record$'", to: dct:identifier }

dataset:
  - from: title
    first: [{ to: dct:title }, { to: datacite:hasTitle }]
  - { from: alternative, to: dct:alternative }
  - from: abstract | description
    first: [{ to: dct:description }, { to: datacite:hasDescription }]
  - { from: tableOfContents, to: 'datacite:hasDescription[dct:type=tableOfContents]' }
  - { from: provenance, to: dct:provenance }
  - { from: bibliographicCitation, to: dct:bibliographicCitation }
  - { from: language, to: schema:inLanguage }
  - from: accrualPeriodicity
    first: [{ to: dct:accrualPeriodicity }, { to: cl:updateInterval }]
  - from: subject
    to: dct:subject
    rules:
      - { to: skos:prefLabel }
      - { from: '@scheme', to: skos:inScheme }
  - use: [identifiers, parties, dates, kinds, coverage, links, relations, rights]

blocks:
  identifiers:
    - { from: relation, extract: '^info:eu-repo/semantics/altIdentifier/\w+/(.+)', to: adms:identifier }
    - from: identifier
      first:
        - {
            when: ". ~ '^https?://\\S+\\.(pdf|zip|gz|tar|csv|tsv|xlsx?|nc|txt)$'",
            to: dcat:distribution/dcat:downloadURL,
          }
        - when: ". ~ '^https?://\\S+$' and not(. ~ '^https?://([\\w.]*doi\\.org|hdl\\.handle\\.net|n2t\\.net)/')"
          rules: [{ to: adms:identifier }, { to: dcat:landingPage }]
        # EPrints gives the citation as an identifier.
        - { when: ". ~ '^(\\S+\\s+){6}'", to: dct:bibliographicCitation }
        - { to: adms:identifier }

  parties:
    - { from: creator, to: dct:creator }
    - from: publisher
      first: [{ to: dct:publisher }, { to: 'prov:qualifiedAttribution[dcat:hadRole=publisher]/prov:agent' }]
    - { from: contributor, to: prov:qualifiedAttribution/prov:agent }
    - { from: rightsHolder, to: 'prov:qualifiedAttribution[dcat:hadRole=rightsHolder]/prov:agent' }
    - { from: mediator, to: 'prov:qualifiedAttribution[dcat:hadRole=mediator]/prov:agent' }

  dates:
    - { from: issued, to: dct:issued }
    - { from: created, to: dct:created }
    - { from: modified, to: dct:modified }
    - { from: available, to: dct:available }
    - { from: date | rights, extract: '^info:eu-repo/date/embargoEnd/(.+)', to: dct:available }
    # DSpace gives the moments of deposit first, and then the date of issue, which has no time.
    - { from: ["date[. ~ '^\\d{4}(-\\d\\d){0,2}$']", "date[not(. ~ '^info:|\\d{4}/\\d{4}')]"], to: dct:issued }
    - { from: created, to: 'cl:date[dct:type=created]', as: period, rest: true }
    - { from: available, to: 'cl:date[dct:type=available]', as: period, rest: true }
    - { from: valid, to: 'cl:date[dct:type=valid]', as: period }
    - { from: dateAccepted, to: 'cl:date[dct:type=accepted]', as: period }
    - { from: dateSubmitted, to: 'cl:date[dct:type=submitted]', as: period }
    - { from: dateCopyrighted, to: 'cl:date[dct:type=copyrighted]', as: period }
    - { from: date, to: cl:date, as: period, rest: true }

  kinds:
    # The source's own word stays beside the code that it stands for.
    - from: type
      rules:
        - { table: types, to: dct:type }
        - { when: ". ~ '^(info|doc-type):|coar/|^article$'", to: schema:additionalType }
    - { from: type, to: dct:type }
    - { from: type, to: schema:additionalType, rest: true }
    - { from: "format[. ~ '^[\\d.,]+ ?([kMGT]i?B|bytes|pages)$'] | extent", to: dct:extent }
    - { from: format | medium, to: dct:format/rdfs:label, rest: true }

tables:
  # OpenAIRE's, DINI's and COAR's words for what the hub's list spells otherwise.
  types:
    article: journalArticle
    stillImage: image
    still image: image
    http://purl.org/dc/dcmitype/StillImage: image
    info:eu-repo/semantics/article: journalArticle
    info:eu-repo/semantics/bookPart: bookChapter
    info:eu-repo/semantics/conferenceObject: conferencePaper
    info:eu-repo/semantics/doctoralThesis: dissertation
    info:eu-repo/semantics/lecture: presentation
    doc-type:ResearchData: dataset
    http://purl.org/coar/resource_type/c_ddb1: dataset
    http://purl.org/coar/resource_type/c_5ce6: software
    http://purl.org/coar/resource_type/c_6501: journalArticle
