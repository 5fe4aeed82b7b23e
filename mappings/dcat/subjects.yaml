# Keywords and themes.

ignore:
  - keyword[. = /(subject | theme)/prefLabel]

blocks:
  subjects:
    # A keyword that repeats the label of a concept is that concept.
    - { from: 'keyword[not(prefLabel or label or . = /subject/prefLabel)]', to: dct:subject }
    - {
        from: 'keyword[prefLabel or label] | schema:keywords[name] | serviceCategory | statuut',
        to: dct:subject,
        use: concept,
      }
    - { from: 'keywords[not(name)]', split: ',', to: dct:subject }
    - { from: "topicCategory | (subject | theme)[. ~ '/TopicCategory/']", to: cl:topicCategory }
    - { from: "subject[not(. ~ '/TopicCategory/')]", to: dct:subject, use: concept }
    - { from: "theme[not(. ~ '/TopicCategory/')]", to: dcat:theme, use: concept }
    - { from: hvdCategory, to: dcatap:hvdCategory, use: concept }
    - { from: "instrument[not(@type = 'Platform')]", to: cl:instrument, use: named }
    - { from: "instrument[@type = 'Platform']", to: cl:platform, use: named }
    - { from: "about[@type = 'Taxon']", to: cl:taxonomicCoverage/cl:taxon, use: taxon }
    - { from: "wasGeneratedBy[@type ~ 'Project$']", to: cl:project, use: named }

  named:
    - { from: '. | identifier | sameAs', to: adms:identifier }
    - { from: [name, title, label], to: schema:name }
    - { from: alternative, to: cl:shortName }
    - { from: additionalType, to: schema:additionalType }
    - { from: description, to: dct:description }

  taxon:
    - { from: name, to: schema:name }
    - { from: alternateName, to: schema:alternateName }
    - { from: taxonRank, to: schema:taxonRank }
    - { from: childTaxon, to: schema:childTaxon, use: taxon }

  concept:
    - { from: '. | identifier', when: ". ~ '^(https?|urn(?!:crosslift)):'", to: schema:sameAs }
    - { from: [prefLabel, label, name, title, ".[not(. ~ '^(https?|urn):')]"], to: skos:prefLabel }
    - { from: notation | termCode, to: skos:notation }
    - { from: definition, to: skos:definition }
    - { from: inScheme | inDefinedTermSet, to: skos:inScheme, use: work }
    - when: not(prefLabel or label)
      extract: '/authority/data-theme/(\w+)$'
      table: dataThemes
      language: "'en'"
      to: skos:prefLabel

tables:
  # Records give the EU's themes by IRI alone, and most targets need words.
  dataThemes:
    AGRI: Agriculture, fisheries, forestry and food
    ECON: Economy and finance
    EDUC: Education, culture and sport
    ENER: Energy
    ENVI: Environment
    GOVE: Government and public sector
    HEAL: Health
    INTR: International issues
    JUST: Justice, legal system and public safety
    REGI: Regions and cities
    SOCI: Population and society
    TECH: Science and technology
    TRAN: Transport
