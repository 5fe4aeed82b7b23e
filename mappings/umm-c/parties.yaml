# Data centres and contacts. Before version 1.4, they are `Organizations` and `Personnel`, with ISO's roles.

tables:
  centerRoles: { ARCHIVER: custodian, DISTRIBUTOR: distributor, PROCESSOR: processor, ORIGINATOR: originator }

blocks:
  parties:
    - from: DataCenters/Roles
      to: prov:qualifiedAttribution
      rules:
        - { from: .., to: prov:agent, use: dataCenter }
        - { to: dcat:hadRole, table: centerRoles }
    - { from: 'DataCenters[not(Roles)]', to: prov:qualifiedAttribution/prov:agent, use: dataCenter }
    # The authors of the metadata are contacts of the record.
    - from: ContactPersons | ContactGroups
      rules:
        - when: "not(Roles) or Roles[. != ('Metadata Author', 'Investigator')]"
          to: dcat:contactPoint
          use: contact
        - when: "Roles = 'Investigator'"
          to: prov:qualifiedAttribution[dcat:hadRole=principalInvestigator]/prov:agent
          use: contact
    - from: Organizations | Personnel
      first:
        - { when: "Party/Person and Role = 'POINTOFCONTACT'", to: dcat:contactPoint, use: responsibleParty }
        - to: prov:qualifiedAttribution
          rules:
            - { to: prov:agent, use: responsibleParty }
            # An organisation in this list is a data centre, which has no such role as contact.
            - { from: Role, to: dcat:hadRole, table: { POINTOFCONTACT: custodian } }
            - { from: Role, to: dcat:hadRole }

  dataCenter:
    - use: organisation
    - { from: ContactInformation, use: contactInformation }
    - { from: ContactPersons | ContactGroups, to: schema:contactPoint, use: contact }

  organisation:
    - { from: [LongName, ShortName], to: foaf:name }
    - { from: ShortName, to: cl:shortName }
    - { when: ShortName or LongName, to: cl:agentType, value: Organization }
    - use: uuid

  contact:
    - first:
        - { when: 'LastName or FirstName', use: personName }
        - { when: GroupName, rules: [{ from: GroupName, to: foaf:name }, { to: cl:agentType, value: Organization }] }
    - { from: Roles, to: schema:contactType }
    - { from: NonDataCenterAffiliation, to: schema:affiliation/foaf:name }
    - use: uuid
    - { from: ContactInformation, use: contactInformation }

  personName:
    - { template: '{FirstName} {MiddleName} {LastName}', to: foaf:name }
    - { from: FirstName, to: schema:givenName }
    - { from: MiddleName, to: schema:additionalName }
    # A last name on its own is often a whole name.
    - { from: LastName, when: ../FirstName or ../MiddleName, to: schema:familyName }
    - { from: LastName, to: foaf:name, rest: true }
    - { to: cl:agentType, value: Person }

  uuid:
    - { from: Uuid, to: 'adms:identifier[cl:scheme=UUID]/skos:notation' }

  responsibleParty:
    - { from: Party/OrganizationName, use: organisation }
    - { from: Party/Person, use: [personName, uuid] }
    - { from: Party, use: contactInformation }

  contactInformation:
    - { from: ServiceHours, to: cl:hoursOfService }
    - { from: ContactInstruction | ContactInstructions, to: cl:contactInstructions }
    - from: ContactMechanisms | Contacts
      first:
        - { from: ".[Type = 'Email']/Value", to: vcard:hasEmail, split: '[,;]\s*(?=\S+@)' }
        - { from: ".[Type = 'Fax']/Value", to: schema:faxNumber }
        - { from: ".[Type = 'TDD/TTY Phone']/Value", to: cl:textTelephone }
        - { from: ".[Type = ('Telephone', 'Phone')]/Value", to: schema:telephone }
        - rules:
            - { from: ".[Type = ('Direct Line', 'Mobile', 'Primary', 'U.S. toll free')]/Value", to: schema:telephone }
            - to: cl:contactChannel
              rules: [{ from: Value, to: rdf:value }, { from: Type, to: schema:additionalType }]
    - from: Addresses
      to: schema:address
      rules:
        - { from: StreetAddresses, to: schema:streetAddress }
        - { from: City, to: schema:addressLocality }
        - { from: StateProvince, to: schema:addressRegion }
        - { from: PostalCode, to: schema:postalCode }
        - { from: Country, to: schema:addressCountry }
    - from: RelatedUrls
      rules:
        - { from: URL | URLs, to: schema:url }
        - { when: Description or Title, to: cl:onlineResource, use: address }

ignore:
  # A party's address can have no other type.
  - "(. | umm)/(. | DataCenters)/(DataCenters | ContactPersons | ContactGroups)/ContactInformation/RelatedUrls/(URLContentType | Type[. = 'HOME PAGE'])"
