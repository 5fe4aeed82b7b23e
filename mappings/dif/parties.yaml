# Data centres and personnel. DIF 9 has a person's fields in Personnel itself, and DIF 10 one level below.

record:
  - from: Personnel[Role ~ 'AUTHOR']/(.[not(Contact_Person | Contact_Group)] | Contact_Person | Contact_Group)
    to: dcat:contactPoint
    use: person
    rules:
      - { from: "(. | ..)/Role[. ~ 'AUTHOR']", value: Metadata Author, to: schema:contactType }

dataset:
  # DIF 9's data centre is the one that distributes the data.
  - {
      from: 'Data_Center | Organization[not(Organization_Type)]',
      to: 'prov:qualifiedAttribution[dcat:hadRole=distributor]/prov:agent',
      use: center,
    }
  - from: Organization/Organization_Type
    to: prov:qualifiedAttribution
    rules:
      - first:
          - { to: dcat:hadRole, table: centerRoles }
          - { to: schema:roleName }
      - { from: .., to: prov:agent, use: center }
  - from: Originating_Center
    to: prov:qualifiedAttribution[dcat:hadRole=originator]/prov:agent
    rules:
      - { to: foaf:name }
      - { value: Organization, to: cl:agentType }

  - from: Personnel/(.[not(Contact_Person | Contact_Group)] | Contact_Person | Contact_Group)
    rules:
      - when: "(. | ..)/Role ~ 'INVESTIGATOR'"
        to: prov:qualifiedAttribution[dcat:hadRole=principalInvestigator]/prov:agent
        use: person
        rules:
          - { from: "(. | ..)/Role[. ~ 'INVESTIGATOR']", value: Investigator, to: schema:contactType }
      - when: "not((. | ..)/Role) or (. | ..)/Role[. ~ 'CONTACT' or not(. ~ 'AUTHOR|INVESTIGATOR')]"
        to: dcat:contactPoint
        use: person
        rules:
          - { from: "(. | ..)/Role[. ~ 'CONTACT' or not(. ~ 'AUTHOR|INVESTIGATOR')]", use: contactType }

blocks:
  center:
    - from: Data_Center_Name | Organization_Name
      use: uuid
      rules:
        - { from: Short_Name, to: cl:shortName }
        - { from: [Long_Name, Short_Name, .], to: foaf:name }
    - { value: Organization, to: cl:agentType }
    - { from: Data_Center_URL | Organization_URL, to: schema:url }
    - { from: Hours_Of_Service, to: cl:hoursOfService }
    - { from: Instructions, to: cl:contactInstructions }
    - from: Personnel/(.[not(Contact_Person | Contact_Group)] | Contact_Person | Contact_Group)
      to: schema:contactPoint
      use: person
      rules:
        - { from: (. | ..)/Role, use: contactType }

  person:
    - { from: First_Name, to: schema:givenName }
    - { from: Middle_Name, to: schema:additionalName }
    # DIF 9 has a help desk's whole name as a last name, so one alone shows no person.
    - { from: Last_Name, when: ../First_Name, to: schema:familyName }
    - { from: Name | Last_Name, to: foaf:name, rest: true }
    - { when: "First_Name or name() ~ 'Contact_Person'", value: Person, to: cl:agentType }
    - { when: "name() ~ 'Contact_Group'", value: Organization, to: cl:agentType }
    - { from: Email, to: vcard:hasEmail }
    - { from: Phone, to: schema:telephone }
    - { from: 'Phone[Number]', use: phone }
    - { from: Fax, to: schema:faxNumber }
    - from: Contact_Address | Address
      to: schema:address
      rules:
        - { from: Address | Street_Address, to: schema:streetAddress }
        - { from: City, to: schema:addressLocality }
        - { from: Province_or_State | State_Province, to: schema:addressRegion }
        - { from: Postal_Code, to: schema:postalCode }
        - { from: Country, to: schema:addressCountry }
    - { use: uuid }
