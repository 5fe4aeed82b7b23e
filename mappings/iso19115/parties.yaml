# People and organisations. In ISO 19139 a party is one element with its role.
# In ISO 19115-3 a role has parties, and an organisation has individuals.

blocks:
  # Each of these three starts at a property, such as `pointOfContact`.
  contacts:
    - from: '* | id(@href)'
      rules:
        - from: &people '.[not(party)] | party/*[not(individual/*/name)] | party/*/individual/*[name]'
          to: dcat:contactPoint
          use: [party, role]
    - { when: 'not(*)', to: dcat:contactPoint, use: remoteParty }

  # Most European records name their publisher and originator among the contacts alone.
  contactsAsCited:
    - from: '* | id(@href)'
      rules:
        - when: >-
            role = ('author', 'coAuthor', 'originator')
            and not(../../citation/*/citedResponsibleParty/*/role = ('author', 'coAuthor', 'originator'))
          use: creators
        - { when: "role = 'publisher'", use: publisher }

  citedParties:
    - from: '* | id(@href)'
      first:
        - { when: "role = ('author', 'coAuthor', 'originator', 'creator')", use: creators }
        # Where nobody else made the work, its principal investigators did.
        - when: >-
            role = 'principalInvestigator'
            and not((../../citedResponsibleParty | ../../../../pointOfContact)/*/role = ('author', 'coAuthor', 'originator'))
          use: creators
        - { when: "role = 'publisher'", use: publisher }
        - use: attributions

  creators:
    - {
        from: *people,
        when: &named 'individualName or organisationName or positionName or name',
        to: dct:creator,
        use: [party, role],
      }

  publisher:
    - { from: &bodies '.[not(party)] | party/*', when: *named, to: dct:publisher, use: body }

  attributions:
    - first:
        - when: "role ~ '^(publisher|distributor|owner|custodian|resourceProvider|funder|sponsor|rightsHolder)$'"
          rules:
            - from: *bodies
              when: *named
              to: prov:qualifiedAttribution
              rules: [{ to: prov:agent, use: body }, { use: attributedRole }]
        - from: *people
          when: *named
          to: prov:qualifiedAttribution
          rules: [{ to: prov:agent, use: party }, { use: attributedRole }]

  role:
    - { from: &role [role, ../../role, ../../../../role], to: cl:role }

  attributedRole:
    - first:
        - { from: *role, to: dcat:hadRole }
        - { from: *role, to: schema:roleName }

  # A party that names a person is that person, and the organisation is their affiliation.
  party:
    - first:
        - when: individualName
          rules:
            - { from: individualName, use: person }
            - { from: organisationName, to: schema:affiliation, use: organisation }
            - use: details
        - when: 'name and ../CI_Individual'
          rules:
            - { from: name, use: person }
            - use: details
            # The organisation's details are the way to reach a person who has no e-mail address of their own.
            - from: '../..[individual]'
              when: 'not(current()/contactInfo/*/address/*/electronicMailAddress)'
              rules:
                - { from: contactInfo/*, use: contact }
                - { to: schema:affiliation, rules: [{ from: name, use: organisation }, { use: partyIdentifiers }] }
            - from: '../..[individual]'
              when: current()/contactInfo/*/address/*/electronicMailAddress
              to: schema:affiliation
              rules: [{ from: name, use: organisation }, { use: details }]
        - use: body

  # A party as an organisation, for which a person may speak.
  body:
    - first:
        - when: 'organisationName or name and not(../CI_Individual)'
          rules:
            - { from: organisationName | name, use: organisation }
            - { from: organisationAcronym, to: schema:alternateName }
            - { from: individualName, to: schema:contactPoint, use: person }
            - from: individual/*
              first:
                - { when: name, to: schema:contactPoint, rules: [{ from: name, use: person }, { use: details }] }
                - use: details
        - { from: individualName | name, use: person }
        - { from: individual/*, rules: [{ from: name, use: person }, { use: details }] }
    - use: details

  person:
    - { when: ., rules: [{ use: name }, { to: cl:agentType, value: Person }] }

  organisation:
    - { when: ., rules: [{ use: name }, { to: cl:agentType, value: Organization }] }

  name:
    - { to: foaf:name }
    - { from: Anchor/@href, to: adms:identifier }

  remoteParty:
    - { from: '@title', to: foaf:name }
    - { from: "@href[not(. ~ '^#')]", to: adms:identifier }

  details:
    - { from: positionName, to: schema:jobTitle }
    - use: partyIdentifiers
    - { from: contactInfo/(* | id(@href)), use: contact }

  partyIdentifiers:
    - { from: partyIdentifier/*/code/(. | Anchor/@href), to: adms:identifier }
    - { from: "contactInfo/*/onlineResource/*/linkage[. ~ '(orcid|ror|isni)\\.org/.']", to: adms:identifier }
    - { from: logo/*/(fileName | linkage/*/linkage), to: schema:logo }

  contact:
    - { from: "phone/*/facsimile | phone/*[numberType = 'facsimile']/number", to: schema:faxNumber }
    - { from: "phone/*/(voice | directNumber | mobile) | phone/*[numberType = 'voice']/number", to: schema:telephone }
    - { from: "phone/*[numberType != 'facsimile']/number", to: schema:telephone }
    - from: address/(* | id(@href))
      rules:
        - { from: electronicMailAddress, to: vcard:hasEmail, split: '[,;]\s*(?=\S+@)' }
        - to: schema:address
          rules:
            - { from: deliveryPoint | postBox, to: schema:streetAddress }
            # The Swiss profile has the street in two parts.
            - first:
                - { template: '{streetName} {streetNumber}', to: schema:streetAddress }
                - { from: streetName, to: schema:streetAddress }
            - { from: city, to: schema:addressLocality }
            - { from: administrativeArea, to: schema:addressRegion }
            - { from: postalCode, to: schema:postalCode }
            - { from: country, to: schema:addressCountry }
    - from: onlineResource/(* | id(@href))
      rules:
        - { from: linkage, to: schema:url }
        - {
            when: 'name or description or protocol or applicationProfile or function',
            to: cl:onlineResource,
            use: onlineResource,
          }
    - { from: hoursOfService, to: cl:hoursOfService }
    - { from: contactInstructions, to: cl:contactInstructions }
