# People, organisations and the project.

blocks:
  parties:
    - { from: contact, to: dcat:contactPoint, use: party }
    - { from: publisher | (book | report | generic)/publisher, to: dct:publisher, use: party }
    - from: associatedParty
      first:
        - { when: "role = ('fundingOrganization', 'funder')", to: schema:funding/schema:funder, use: party }
        - to: prov:qualifiedAttribution
          rules:
            - { to: prov:agent, use: party }
            - { from: role, table: roles, to: dcat:hadRole }
            - { from: role, to: dcat:hadRole }
            - { from: role, to: schema:roleName, rest: true }

  # Beside a person, an organisation is their affiliation.
  party:
    - from: [id(references), .]
      rules:
        - from: 'individualName[1]'
          rules:
            - first:
                - { template: '{givenName[1]} {givenName[2]} {givenName[3]}', to: schema:givenName }
                - { template: '{givenName[1]} {givenName[2]}', to: schema:givenName }
                - { from: 'givenName/docbook()[1]', to: schema:givenName }
            - { from: 'surName/docbook()[1]', to: schema:familyName }
            - { when: givenName or surName, value: person, to: cl:agentType }
        - { from: 'organizationName[../individualName]', to: schema:affiliation, use: organisation }
        - { from: 'organizationName[1][not(../individualName)]', use: organisation }
        - { from: 'organizationName[2][not(../individualName)]', to: org:subOrganizationOf, use: organisation }
        - { from: positionName/docbook(), to: schema:jobTitle }
        - { from: 'positionName[not(../individualName or ../organizationName)]/docbook()', to: foaf:name }
        - from: address[not(references)] | address/id(references)
          to: schema:address
          rules:
            - { from: deliveryPoint, to: schema:streetAddress }
            - { from: city, to: schema:addressLocality }
            - { from: administrativeArea, to: schema:addressRegion }
            - { from: postalCode, to: schema:postalCode }
            - { from: country, to: schema:addressCountry }
        - from: phone
          first:
            - { when: "@phonetype = ('facsimile', 'fax')", to: schema:faxNumber }
            - { when: "@phonetype = 'tdd'", to: cl:textTelephone }
            - { when: "@phonetype = 'voice' or .", to: schema:telephone }
        - { from: electronicMailAddress, to: vcard:hasEmail }
        - { from: onlineUrl, to: schema:url }
        - { from: userId, to: adms:identifier, with: { scheme: '@directory' } }

  organisation:
    - { from: docbook(), to: foaf:name }
    - { when: ., value: organisation, to: cl:agentType }

  project:
    - { from: project | project//relatedProject, to: cl:project, use: oneProject }
    - from: project//award
      to: schema:funding
      rules:
        - to: schema:funder
          rules:
            - { from: funderName, use: organisation }
            - { from: funderIdentifier, to: adms:identifier }
        - { from: awardNumber, to: schema:identifier }
        - { from: title/docbook(), to: schema:name }
        - { from: awardUrl, to: schema:url }

  oneProject:
    - { from: 'title[1]', to: schema:name }
    - { from: abstract/docbook(), to: dct:description }
    - from: personnel
      to: schema:member
      use: party
      rules:
        - { from: role, table: roles, to: cl:role }
        - { from: role, to: cl:role }
        - { from: role, to: schema:roleName, rest: true }

tables:
  roles:
    contentProvider: resourceProvider
    custodianSteward: custodian
