# Citations, identifiers and online resources.

blocks:
  citation:
    - { from: title, to: dct:title }
    - { from: alternateTitle, to: dct:alternative }
    - { from: identifier/*, use: identifiers }
    - { from: title/Anchor/@href, to: adms:identifier }
    - { from: ISBN, to: adms:identifier, with: { scheme: "'ISBN'" } }
    - { from: ISSN, to: adms:identifier, with: { scheme: "'ISSN'" } }
    - { from: edition, to: dcat:version }
    - { from: editionDate, to: cl:editionDate }
    - { from: presentationForm, to: cl:presentationForm }
    - { from: otherCitationDetails, to: cl:citationDetails }

    # The latest revision is the date of change. Any date that finds its property taken is an event.
    - { from: "descending(date/*[dateType = ('revision', 'lastUpdate', 'lastRevision')]/date)[1]", to: dct:modified }
    - from: date/*
      first:
        - { from: date, when: "../dateType = ('publication', 'issued')", to: dct:issued }
        - { from: date, when: "../dateType = 'creation'", to: dct:created }
        - { from: date, when: "../dateType = ('revision', 'lastUpdate', 'lastRevision')", to: dct:modified }
        - { to: cl:date, use: event }

    - { from: citedResponsibleParty, use: citedParties }
    - { from: onlineResource/*, use: page }
    # ISO 19139 has no address in a citation. The custom is a party that has nothing else, or the function `information`.
    - from: citedResponsibleParty/*/(. | party/*)/contactInfo/*/onlineResource/*
      first:
        - { when: 'not(../../../../(individualName | organisationName | positionName | name | individual))', use: page }
        - {
            from: linkage,
            when: "../function = 'information' and not(. ~ 'orcid\\.org|ror\\.org')",
            to: dcat:landingPage,
          }

  page:
    - { from: linkage, to: dcat:landingPage }
    - { when: 'name or description or protocol or applicationProfile', to: cl:onlineResource, use: onlineResource }
    - { when: "function != 'information' and function", to: cl:onlineResource, use: onlineResource }
    - { from: linkage, when: "../function = 'information'", to: dcat:landingPage }

  # A work other than the record's own resource.
  citedWork:
    - use: citation
    - { from: [series/*/name, collectiveTitle], to: cl:containerTitle }
    - { from: series/*/issueIdentification, to: bibo:issue }
    - { from: series/*/page, to: bibo:pages }

  # A work that a reader is sent to. Without an identifier it is known by its address, wherever that stands.
  linkedWork:
    - use: citedWork
    - from: ((onlineResource | citedResponsibleParty/*/(. | party/*)/contactInfo/*/onlineResource)/*/linkage)[1]
      when: 'not(current()/identifier/*/code or current()/title/Anchor/@href)'
      to: adms:identifier

  # A property that refers to its content, and does not hold it.
  remoteWork:
    - when: 'not(*)'
      rules:
        - { from: '@title', to: dct:title }
        - { from: "@href[not(. ~ '^#')]", to: adms:identifier }

  event:
    - { from: date, as: period }
    - { from: dateType, to: dct:type }

  # A DOI in an anchor is an identifier whatever the text says, and so is a DOI in the text whatever the anchor says.
  identifiers:
    - { to: adms:identifier, use: identifier }
    - from: code[Anchor/@href]
      when: ". ~ '10\\.\\d{4,}/' or Anchor/@href ~ 'doi\\.org/10\\.'"
      rules:
        - { from: . | Anchor/@href, to: adms:identifier, rest: true }

  identifier:
    - first:
        - from: "code/Anchor/@href[. ~ 'doi\\.org/10\\.']"
          rules: [{ as: identifier }, { from: .., as: identifier }]
        - from: code
          rules:
            - { as: identifier }
            - { from: Anchor/@href, when: "not(.. ~ '10\\.\\d{4,}/')", to: schema:sameAs }
            - { from: Anchor/@href, when: 'not(current())', as: identifier }
    - { from: codeSpace, to: cl:codeSpace }
    - { from: version, to: dcat:version }
    - { from: description, to: dct:description }
    - { from: authority/*/title, to: adms:schemaAgency }
    - from: authority/*
      when: 'title/Anchor/@href or alternateTitle or date or edition or identifier or citedResponsibleParty or onlineResource'
      to: cl:authority
      use: citedWork

  onlineResource:
    - { from: linkage, to: schema:url }
    - use: linkDetails

  linkDetails:
    - { from: name, to: dct:title }
    - { from: description, to: dct:description }
    - { from: [protocol, protocol/Anchor/@href], to: cl:protocol }
    - { from: [applicationProfile, applicationProfile/Anchor/@href], to: cl:applicationProfile }
    - { from: function, to: cl:function }
