# Data centres and people. A contact is an organisation, some people, or both, with one role and one set of addresses.

record:
  - from: Contacts/Contact[Role ~ 'AUTHOR']/(ContactPersons/ContactPerson[FirstName | LastName] | .[not(ContactPersons/*/(FirstName | LastName))])
    to: dcat:contactPoint
    use: personnel

dataset:
  # A centre that is a contact too is read from there, with its addresses.
  - from: ArchiveCenter[. != /Contacts/Contact[Role ~ '^Archiver?$']/OrganizationName]
    to: prov:qualifiedAttribution[dcat:hadRole=custodian]/prov:agent
    use: namedCenter
  - from: ProcessingCenter[. != /Contacts/Contact[Role ~ '^(Processor|Producer)$']/OrganizationName]
    to: prov:qualifiedAttribution[dcat:hadRole=processor]/prov:agent
    use: namedCenter
  - from: Contacts/Contact[not(Role ~ 'AUTHOR')]
    first:
      - when: Role ~ '^(Archiver?|Distributor|Processor|Producer|(Data )?Originator)$' and OrganizationName
        to: prov:qualifiedAttribution
        rules:
          - { from: Role, to: dcat:hadRole, table: centerRoles }
          - { to: prov:agent, use: center }
      - from: ContactPersons/ContactPerson[FirstName | LastName] | .[not(ContactPersons/*/(FirstName | LastName))]
        first:
          - when: (. | ../..)/Role ~ 'Investigator'
            to: prov:qualifiedAttribution[dcat:hadRole=principalInvestigator]/prov:agent
            use: personnel
          - when: ../../Role ~ '^(Processor|Producer|(Data )?Originator)$'
            to: prov:qualifiedAttribution
            rules:
              - { from: ../../Role, to: dcat:hadRole, table: centerRoles }
              - { to: prov:agent, use: personnel }
          - { to: dcat:contactPoint, use: personnel }

blocks:
  namedCenter:
    - { to: cl:shortName }
    - { to: foaf:name }
    - { value: Organization, to: cl:agentType }

  center:
    - { from: OrganizationName, to: foaf:name }
    - { from: '/(ArchiveCenter | ProcessingCenter)[. = current()/OrganizationName]', to: cl:shortName }
    - { value: Organization, to: cl:agentType }
    - { use: addresses }
    - { from: ContactPersons/ContactPerson, to: schema:contactPoint, use: person }

  # A person of a contact, or a contact that names none.
  personnel:
    - { use: person }
    - { from: ../../OrganizationName, to: schema:affiliation/foaf:name }
    - { from: OrganizationName, to: foaf:name }
    - { when: OrganizationName, value: Organization, to: cl:agentType }
    - { from: '(. | ../..)[Role | OrganizationName | ContactPersons | OrganizationEmails]', use: addresses }
    - { from: (. | ../..)/Role, use: contactType }

  person:
    - { from: FirstName, to: schema:givenName }
    - { from: MiddleName, to: schema:additionalName }
    - { from: LastName, when: ../FirstName, to: schema:familyName }
    - { from: LastName, to: foaf:name, rest: true }
    - { when: FirstName | LastName, value: Person, to: cl:agentType }
    # NASA's own converter puts a person's role here.
    - first:
        - { from: JobPosition, to: schema:contactType, table: contactTypes }
        - { from: JobPosition, to: schema:jobTitle }

  addresses:
    - { from: HoursOfService, to: cl:hoursOfService }
    - { from: Instructions, to: cl:contactInstructions }
    - { from: OrganizationEmails/Email, to: vcard:hasEmail }
    - { from: OrganizationPhones/Phone, use: phone }
    - from: OrganizationAddresses/Address
      to: schema:address
      rules:
        - { from: StreetAddress, to: schema:streetAddress }
        - { from: City, to: schema:addressLocality }
        - { from: StateProvince, to: schema:addressRegion }
        - { from: PostalCode, to: schema:postalCode }
        - { from: Country, to: schema:addressCountry }
