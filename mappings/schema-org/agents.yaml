# People, organisations and grants.

blocks:
  authors:
    # A Role repeats the property that led to it, and has one agent or several there.
    - { from: 'creator/(.[not(creator | author)] | creator | author)', to: dct:creator, use: author }
    - first:
        - { from: '.[not(creator)]/author/(.[not(creator | author)] | creator | author)', to: dct:creator, use: author }
        - from: author/(.[not(creator | author)] | creator | author)
          when: 'not((. | name) = /creator/(. | name))'
          to: dct:creator
          use: author
    - from: publisher
      first:
        - { to: dct:publisher, use: agent }
        - { to: 'prov:qualifiedAttribution[dcat:hadRole=publisher]/prov:agent', use: agent }
    - from: contributor/(.[not(contributor)] | contributor)
      to: prov:qualifiedAttribution
      rules:
        - { to: prov:agent, use: party }
        - first:
            - { from: (. | ..)/roleName/(. | name), to: dcat:hadRole }
            - { from: (. | ..)/roleName/(name | .), to: schema:roleName }
    - { from: editor, to: 'prov:qualifiedAttribution[dcat:hadRole=editor]/prov:agent', use: agent }
    - { from: translator, to: 'prov:qualifiedAttribution[dcat:hadRole=translator]/prov:agent', use: agent }

  parties:
    - { from: contactPoint, to: dcat:contactPoint, use: agent }
    # Project Open Data's crosswalk has the contact here, and repositories have themselves.
    - from: provider
      first:
        - { when: "email or telephone or contactPoint/email or @type = 'Person'", to: dcat:contactPoint, use: agent }
        - { to: 'prov:qualifiedAttribution[dcat:hadRole=resourceProvider]/prov:agent', use: agent }
    - { from: maintainer, to: 'prov:qualifiedAttribution[dcat:hadRole=custodian]/prov:agent', use: agent }
    - { from: accountablePerson, to: 'prov:qualifiedAttribution[dcat:hadRole=owner]/prov:agent', use: agent }
    - { from: copyrightHolder, to: 'prov:qualifiedAttribution[dcat:hadRole=rightsHolder]/prov:agent', use: agent }
    - { from: sponsor, to: 'prov:qualifiedAttribution[dcat:hadRole=sponsor]/prov:agent', use: agent }
    - from: producer | sourceOrganization
      first:
        - when: "@type = ('Project', 'ResearchProject')"
          to: cl:project
          rules:
            - { from: name, to: schema:name }
            - { from: alternateName, to: cl:shortName }
            - { from: description, to: dct:description }
            - { from: identifier, to: adms:identifier, use: identifier }
            - { from: . | url | sameAs, to: adms:identifier }
            - { from: member, to: schema:member, use: agent }
        - { to: 'prov:qualifiedAttribution[dcat:hadRole=producer]/prov:agent', use: agent }
    - from: "funding | about[@type ~ 'Grant$']"
      to: schema:funding
      rules:
        - { from: [funder, sponsor], to: schema:funder, use: agent }
        - { from: [identifier/value, identifier], to: schema:identifier }
        - { from: name | description, to: schema:name }
        - { from: url | sameAs | ., when: ". ~ '^https?://'", to: schema:url }
        - { to: schema:name, when: 'not(*)', rest: true }
    - from: funder
      when: 'not((. | name) = /(funding | about)/funder/(. | name))'
      to: schema:funding/schema:funder
      use: agent

  author:
    - use: party
    - { from: (. | ..)/roleName, to: cl:role }

  agent:
    - first:
        - { from: '*[name or @type]', when: "../@type ~ 'Role$'", use: party }
        - use: party

  party:
    - { from: name | fn | legalName, to: foaf:name }
    - { from: alternateName | legalName | fn, to: schema:alternateName, rest: true }
    - { from: '@type | type', to: cl:agentType, table: agentTypes }
    - { from: givenName, to: schema:givenName }
    - { from: additionalName, to: schema:additionalName }
    - { from: familyName, to: schema:familyName }
    - { from: identifier, to: adms:identifier, use: identifier }
    - { from: ., as: agent }
    - { from: "sameAs | url[. ~ '(orcid|ror|isni)\\.org/|^0000-000']", to: adms:identifier }
    - { from: url | hasURL, to: schema:url, rest: true }
    - { from: description | disambiguatingDescription, to: schema:description }
    - { from: jobTitle | contactType, to: schema:jobTitle }
    - { from: role, to: cl:role }
    - { from: email | hasEmail, to: vcard:hasEmail }
    - { from: telephone, to: schema:telephone }
    - { from: faxNumber, to: schema:faxNumber }
    - { from: [logo/(contentUrl | url), logo], to: schema:logo }
    - { from: [hoursAvailable/description, 'hoursAvailable[not(*)]'], to: cl:hoursOfService }
    - from: "affiliation | worksFor | org | memberOf[../@type = 'Person']"
      to: schema:affiliation
      use: agent
    - from: "parentOrganization | memberOf[../@type != 'Person']"
      to: org:subOrganizationOf
      use: agent
    - { from: contactPoint, to: schema:contactPoint, use: party }
    - from: address
      to: schema:address
      rules:
        - { from: [streetAddress, '.[not(*)]'], to: schema:streetAddress }
        - { from: postOfficeBoxNumber, to: schema:streetAddress }
        - { from: addressLocality, to: schema:addressLocality }
        - { from: addressRegion, to: schema:addressRegion }
        - { from: postalCode, to: schema:postalCode }
        - { from: [addressCountry/name, addressCountry], to: schema:addressCountry }

tables:
  agentTypes:
    Person: Person
    Individual: Person
    Organization: Organization
    Organisation: Organization
    ArchiveOrganization: Organization
    CollegeOrUniversity: Organization
    Consortium: Organization
    Corporation: Organization
    EducationalOrganization: Organization
    FundingAgency: Organization
    FundingScheme: Organization
    GovernmentOrganization: Organization
    Library: Organization
    MedicalOrganization: Organization
    NGO: Organization
    Project: Organization
    ResearchOrganization: Organization
    ResearchProject: Organization
