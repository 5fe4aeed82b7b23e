# UMM-C, versions 1.3 to 1.18. In an answer of CMR's search, the collection is under `umm`, beside CMR's own `meta`.

include:
  - umm-c/identification.yaml
  - umm-c/parties.yaml
  - umm-c/citations.yaml
  - umm-c/access.yaml
  - umm-c/acquisition.yaml
  - umm-c/time.yaml
  - umm-c/space.yaml

dataset:
  - from: .[not(umm)] | umm
    use:
      [identification, keywords, parties, citations, associations, links, files, constraints, acquisition, time, space]

record:
  - { from: meta/concept-id, to: dct:identifier }
  - from: .[not(umm)] | umm
    rules:
      - { from: MetadataLanguage, to: schema:inLanguage }
      - {
          from: "(MetadataDates | MetadataLineages[Scope = 'METADATA']/Dates)[Type = 'CREATE']/Date",
          to: dct:issued,
          as: changeDate,
        }
      - {
          from: "descending((MetadataDates | MetadataLineages[Scope = 'METADATA']/Dates)[Type = 'UPDATE']/Date)",
          to: dct:modified,
          as: changeDate,
        }
      - { from: "(MetadataDates | MetadataLineages[Scope = 'METADATA']/Dates)", use: laterDates }
      - from: MetadataSpecification
        to: dct:conformsTo
        rules:
          - { from: Name, to: dct:title }
          - { from: Version, to: dcat:version }
          - { from: URL, to: adms:identifier }
      - { from: "(ContactPersons | ContactGroups)[Roles = 'Metadata Author']", to: dcat:contactPoint, use: contact }
  - { from: meta/revision-date, to: dct:modified, as: changeDate }

ignore:
  # CMR's bookkeeping says nothing of the collection.
  - meta//*
