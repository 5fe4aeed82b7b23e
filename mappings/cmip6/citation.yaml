# The JSON in which modelling groups give the CMIP6 Citation Service their authors and titles.

blocks:
  citationService:
    - { from: identifier/id, to: adms:identifier, with: { scheme: ../identifierType } }
    - { from: "subjects[subjectScheme = 'DRS']/subject", to: adms:identifier, with: { scheme: ../subjectScheme } }
    - { from: titles, to: dct:title }
    - { from: titles, to: dct:alternative, rest: true }
    - { from: publisher, to: dct:publisher/foaf:name }
    - { from: publicationYear, to: cl:publicationYear }
    - { from: publicationYear, to: dct:issued }
    - { from: language, to: schema:inLanguage }
    - { from: resourceType/resourceTypeGeneral, to: dct:type }
    - { from: resourceType/resourceType, to: schema:additionalType }
    - { from: formats/format, to: dct:format }
    - { from: rightsList, to: dct:license, rules: [{ from: rightsURI }, { from: rights, to: rdfs:label }] }
    - from: dates
      first:
        - { when: "dateType = 'Created'", rules: [{ from: date, to: dct:created }] }
        - { to: cl:date, rules: [{ from: date, as: period }, { from: dateType, to: dct:type }] }
    - { from: creators, to: dct:creator, use: citedAgent }
    - { from: "contributors[contributorType = 'ContactPerson']", to: dcat:contactPoint, use: citedAgent }
    - from: "contributors[contributorType != 'ContactPerson']"
      to: prov:qualifiedAttribution
      rules:
        - { to: prov:agent, use: citedAgent }
        - { from: contributorType, to: dcat:hadRole }
    - from: subjects
      to: dct:subject
      rules:
        - { from: subject, to: skos:prefLabel }
        - {
            to: skos:inScheme,
            rules: [{ from: subjectScheme, to: dct:title }, { from: schemeURI, to: adms:identifier }],
          }
    - { from: "descriptions[descriptionType = 'Abstract']/(text | description)", to: dct:description }
    - { from: descriptions/(text | description), to: datacite:hasDescription, rest: true }
    - { from: fundingReferences, to: schema:funding/schema:funder, use: citedAgent }
    - from: relatedIdentifiers
      to: dcat:qualifiedRelation
      rules:
        - { from: relatedIdentifier, to: dct:relation/adms:identifier, with: { scheme: ../relatedIdentifierType } }
        - { from: relationType, to: dcat:hadRole }

  citedAgent:
    - { from: creatorName | contributorName | funderName, to: foaf:name }
    - { from: givenName, to: schema:givenName }
    - { from: familyName, to: schema:familyName }
    # The address is given to tell people apart, and is no part of the citation.
    - { from: email, to: cl:privateEmail }
    - { from: affiliation, to: schema:affiliation/foaf:name }
    - from: nameIdentifier
      to: adms:identifier
      rules:
        - { from: pid, with: { scheme: ../nameIdentifierScheme } }
        - { from: schemeURI, to: cl:schemeIri }
