# Datasets of Elsevier's Pure: the JSON of its web service, and the XML that it imports.
# The two share most of their names. A rule's first path is the JSON's.

include: [pure/parties.yaml, pure/coverage.yaml, pure/access.yaml]

# A text is a list of values up to release 5.14, an object with such a list after it, and in the newest a map by locale.
values:
  - value | value/value | (. | term | value)/text/value | text
  - "(. | term | value)/*[name() ~ '^[a-z]{2}_[A-Z]{2}$']"
language: [../locale, '@lang', ".[name() ~ '^[a-z]{2}_[A-Z]{2}$']/name()"]

ignore: [.//formatted, .//link/ref, .//typeDiscriminator, .//systemName]

record:
  - { from: [uuid, pureId, '@id'], to: dct:identifier }
  - { from: info/createdDate | createdDate, to: dct:issued }
  - { from: info/modifiedDate | modifiedDate, to: dct:modified }
  - from: "confidential[. = 'true'] | (visibility | visibility/key)[. = 'confidential']"
    rules:
      - { from: ., value: NON_PUBLIC, to: dct:accessRights }
      - { from: ., value: confidential, to: 'dct:rights[dct:type=security]/cl:classification' }
  - use: visibility

dataset:
  - { from: doi, rules: [{ from: [doi, .], to: adms:identifier, with: { scheme: "'DOI'" } }] }
  - { from: 'pureId | @id', to: adms:identifier, with: { scheme: "'PURE'" } }
  - { from: uuid, to: adms:identifier, with: { scheme: "'PURE UUID'" } }
  - { from: externalId, to: adms:identifier, with: { scheme: ../externalIdSource } }
  - {
      from: info/additionalExternalIds | classifiedSources | ids | ids/id | identifiers,
      to: adms:identifier,
      use: identifier,
    }

  - from: title | translatedTitles/title
    first: [{ to: dct:title }, { to: datacite:hasTitle }]
  - from: description | descriptions | additionalDescriptions/description
    first: [{ to: dct:description }, { to: datacite:hasDescription }]
  - { from: [type/uri, '@type', type], extract: '[^/]+$', to: dct:type }
  - { from: [type, '@type'], when: "not((. | uri) ~ '(^|/)dataset$')", to: schema:additionalType }
  - { from: type, when: "uri ~ '/dataset$'", to: dct:type }
  - { from: info/portalUrl | portalUrl, to: dcat:landingPage }
  - from: publicationDate | publicationAvailableDate | availableDate
    first:
      - { template: '{year}-{month}-{day}', to: dct:issued }
      - { template: '{year}-{month}', to: dct:issued }
      - { from: year, to: dct:issued }

  - from: keywordGroups
    rules:
      - {
          from: 'keywordContainers/structuredKeyword | classifications | keywords[uri]',
          to: dct:subject,
          use: structuredKeyword,
        }
      - { from: (keywordContainers/freeKeywords | keywords)/freeKeywords, to: dct:subject, language: ../locale }
      - { from: '(keywordContainers/freeKeywords | keywords)[not(freeKeywords) and not(uri)]', to: dct:subject }
  # The text beside the key of a structured keyword is a free one.
  - from: keywords/keyword
    rules:
      - from: '@key'
        to: dct:subject
        rules:
          - { to: skos:prefLabel }
          - { to: skos:notation }
          - { from: ../@logicalName, to: skos:inScheme/dct:title }
      - { to: dct:subject }

  - from: links | links/link
    to: cl:onlineResource
    rules:
      - { from: url, to: schema:url }
      - { from: description, to: dct:description }
  - from: relatedProjects[name]
    to: cl:project
    rules:
      - { from: name, to: schema:name }
      - { from: uuid, to: adms:identifier, with: { scheme: "'PURE UUID'" } }
  - { from: relatedProjects/relatedProjectId, to: cl:project/adms:identifier, with: { scheme: "'local'" } }
  # Pure does not say how the works are related.
  - from: relatedResearchOutputs | relatedDataSets | relatedStudentThesis | relatedPublications
    rules:
      - to: dcat:qualifiedRelation/dct:relation
        rules:
          - { from: name, to: dct:title }
          - { from: uuid, to: adms:identifier, with: { scheme: "'PURE UUID'" } }
          - { from: type, to: schema:additionalType }
      - {
          from: "*[name() ~ 'related\\w+Id$']",
          to: dcat:qualifiedRelation/dct:relation/adms:identifier,
          with: { scheme: "'local'" },
        }
  - use: [parties, coverage, access]

blocks:
  # The kind of an identifier is the last part of a classification, or the name of its source.
  identifier:
    - when: 'id[not(@type)] or value or @type'
      rules:
        - from: [id, value, .]
          with:
            { scheme: ['@type', ../idSource, "../((type | classification)/uri | typeUri)/match('[^/]+$')", ../type] }

  structuredKeyword:
    - { to: skos:prefLabel }
    - { from: uri, to: skos:notation }
    - { from: [../logicalName, ../../logicalName], to: skos:inScheme/dct:title }
