# People and organisations. An import file may name them only by a key, which is then their identifier.

blocks:
  parties:
    # Pure cites every person of a dataset, so where none has the role of creator, those who worked on it count as such.
    - from: 'personAssociations | persons[name or role] | persons/person[role or person]'
      first:
        - { when: "(role | personRole)/(. | uri) ~ '(^|/)creator$'", to: dct:creator, use: [person, creator] }
        - when: >-
            not(/(personAssociations | persons | persons/person)/(role | personRole)/(. | uri) ~ '(^|/)creator$') and
            ((role | personRole)/(. | uri) ~ '(^|/)(author|contributor|data ?(collector|manager)|editor|owner|producer|researcher)$'
            or not(role | personRole))
          to: dct:creator
          use: person
          rules:
            - { from: (role | personRole)/(uri | .), extract: '[^/]+$', to: cl:role }
        - to: prov:qualifiedAttribution
          rules:
            - { to: prov:agent, use: person }
            - { from: (role | personRole)/(uri | .), extract: '[^/]+$', to: dcat:hadRole }
            - { from: role | personRole, to: schema:roleName, rest: true }
    - { from: "(persons | persons/person)[@contactPerson = ('true', '1')]", to: dcat:contactPoint, use: person }
    - from: contactPerson
      to: dcat:contactPoint
      rules:
        - { from: name, to: foaf:name }
        - { value: person, to: cl:agentType }

    - { from: publisher, to: dct:publisher, use: organisation }
    - from: managingOrganisationalUnit | managingOrganisation | managingOrganization
      to: prov:qualifiedAttribution[dcat:hadRole=owner]/prov:agent
      use: organisation
    - from: organisationalUnits | organisations/organisation | organizations
      to: prov:qualifiedAttribution[dcat:hadRole=hostingInstitution]/prov:agent
      use: organisation
    - from: externalOrganisations | externalOrganizations
      to: prov:qualifiedAttribution[dcat:hadRole=collaborator]/prov:agent
      use: organisation

  creator:
    - { from: "(role | personRole)[. = 'creator' or uri ~ '/creator$']", value: person, to: cl:agentType }

  person:
    - { from: (name | person)/firstName, to: schema:givenName }
    - { from: (name | person)/lastName, to: schema:familyName }
    - { from: (person | externalPerson | authorCollaboration)/name, when: 'not(../../name/lastName)', to: foaf:name }
    - { from: authorCollaboration/name, rules: [{ value: organisation, to: cl:agentType }] }
    - { value: person, to: cl:agentType }
    # The web service gives these only where it was asked to put the person's own record in.
    - from: . | (person | externalPerson) | (person | externalPerson)/ref
      rules:
        - { from: orcid, to: adms:identifier, with: { scheme: "'ORCID'" } }
        - { from: classifiedSources | ids | ids/id | identifiers, to: adms:identifier, use: identifier }
    - { from: 'person[not(lastName)]/@lookupId', to: adms:identifier, with: { scheme: "'local'" } }
    - from: organisationalUnits | organisations/organisation | organizations | externalOrganisations | externalOrganizations
      to: schema:affiliation
      use: organisation

  organisation:
    - { from: name, to: foaf:name }
    - { from: '@lookupId | uuid', when: not(../name), to: adms:identifier, with: { scheme: "'local'" } }
    - { value: organisation, to: cl:agentType }
