# A work of Crossref's REST API.

tables:
  # The types that the hub spells another way.
  workTypes:
    database: collection
    posted-content: preprint
    proceedings-article: conferencePaper
    proceedings: conferenceProceeding
    monograph: book
    edited-book: book
    reference-book: book
    book-section: bookChapter
    book-part: bookChapter
    grant: award

blocks:
  apiRecord:
    - { from: created/date-time, to: dct:issued }
    - { from: deposited/date-time, to: dct:modified }

  apiWork:
    - { from: DOI, to: adms:identifier }
    - { from: URL | alternative-id, to: adms:identifier, when: "not(. ~ 'doi\\.org/')" }
    - { from: resource/primary/URL, to: dcat:landingPage }
    - { from: title, to: dct:title }
    - { from: title, to: dct:alternative, rest: true }
    - { from: subtitle, to: 'datacite:hasTitle[dct:type=subtitle]/rdf:value' }
    - { from: original-title | short-title, to: dct:alternative }
    - { from: abstract | description, to: dct:description }
    - { from: description, to: datacite:hasDescription, rest: true }
    - { from: subtype, to: dct:type }
    - { from: type, first: [{ to: dct:type }, { to: dct:type, table: workTypes }, { to: schema:additionalType }] }
    - { from: language, to: schema:inLanguage }
    - { from: subject, to: dcat:keyword }
    - { from: version/version, to: dcat:version }
    - { from: publisher, to: dct:publisher/foaf:name }
    - { from: publisher-location, to: cl:publicationPlace }
    - { from: container-title, when: "../type = 'dataset'", to: schema:includedInDataCatalog/dct:title }
    - {
        from: container-title,
        to: 'dcat:qualifiedRelation[dcat:hadRole=isPublishedIn]/dct:relation/dct:title',
        rest: true,
      }

    # `issued` is the earliest of all the dates, which for a dataset may be that of its making.
    - from: (published-online | published-print | posted | issued | published)/date-parts
      to: dct:issued
      with: &date { year: 'item[1]', month: 'item[2]', day: 'item[3]' }
    - { from: content-created/date-parts, to: dct:created, with: *date }
    - { from: content-updated/date-parts, to: dct:modified, with: *date }

    - { from: author, to: dct:creator, use: apiAgent }
    - from: editor | translator | chair
      to: prov:qualifiedAttribution
      rules:
        - { to: prov:agent, use: apiAgent }
        - { from: name(), first: [{ to: dcat:hadRole }, { to: schema:roleName }] }
    - {
        from: institution,
        to: 'prov:qualifiedAttribution[dcat:hadRole=hostingInstitution]/prov:agent',
        use: apiOrganization,
      }
    - { from: archive, to: 'prov:qualifiedAttribution[dcat:hadRole=custodian]/prov:agent' }
    - from: funder/award
      to: schema:funding
      rules:
        - { to: schema:identifier }
        - { from: .., to: schema:funder, use: apiOrganization }
    - { from: 'funder[not(award)]', to: schema:funding/schema:funder, use: apiOrganization }

    - { from: license/URL, to: dct:license }
    - from: link | resource/secondary
      to: dcat:distribution
      rules:
        - { from: URL, first: [{ when: ../intended-application, to: dcat:downloadURL }, { to: dcat:accessURL }] }
        - { from: content-type, to: dcat:mediaType }
        - { from: label, to: dct:title }
    - { from: relation/*, use: apiRelation }
    - { from: reference, to: 'dcat:qualifiedRelation[dcat:hadRole=references]/dct:relation', use: citation }

  apiAgent:
    - { when: name, rules: [{ from: name, to: foaf:name }, { value: Organization, to: cl:agentType }] }
    - { when: family, value: Person, to: cl:agentType }
    - { from: given, to: schema:givenName }
    - { from: family, to: schema:familyName }
    - { template: ['{given} {family} {suffix}', '{family} {suffix}'], to: foaf:name }
    - { from: ORCID, to: adms:identifier }
    - { from: affiliation, to: schema:affiliation, use: apiOrganization }

  apiOrganization:
    - { from: name, to: foaf:name }
    - { from: DOI, to: adms:identifier, with: { scheme: "'Crossref Funder ID'" } }
    - { from: 'id[not(id = ../DOI)]/id', to: adms:identifier, with: { scheme: ../id-type } }
    - { from: acronym, to: schema:alternateName }
    - { from: place, to: schema:address/schema:addressLocality }
    - { from: department, to: schema:contactPoint/foaf:name }
