# People and organisations, in FOAF or vCard.

ignore:
  - qualifiedAttribution[agent] | qualifiedAttribution/hadRole[. ~ ':']/prefLabel
  - contactPoint[. ~ '/vcard/ns#'] | contactPoint/(hasAddress | address)[*]
  - .//(phone | hasTelephone)[label]
  # GeoDCAT-AP states each party twice, and one of the two is read.
  - (rightsHolder | custodian | distributor | originator | principalInvestigator | processor | resourceProvider | user)[name = /qualifiedAttribution/agent/name]//*
  - qualifiedAttribution[(hadRole | type) ~ '/(pointOfContact|publisher|author)$'][agent/name = /(contactPoint | publisher | creator)/(fn | name)]//*

blocks:
  parties:
    - { from: creator, to: dct:creator, use: agent }
    - { from: 'publisher[1]', to: dct:publisher, use: agent }
    - {
        from: "publisher[not(position() = '1')]",
        to: 'prov:qualifiedAttribution[dcat:hadRole=publisher]/prov:agent',
        use: agent,
      }
    - { from: contactPoint, to: dcat:contactPoint, use: agent }
    - from: qualifiedAttribution
      when: >-
        not((hadRole | type) ~ '/pointOfContact$' and agent/name = /contactPoint/(fn | name)
          or (hadRole | type) ~ '/publisher$' and agent/name = /publisher/name
          or (hadRole | type) ~ '/author$' and agent/name = /creator/name)
      to: prov:qualifiedAttribution
      rules:
        - { from: agent, to: prov:agent, use: agent }
        - from: hadRole | type
          first:
            - { from: [., prefLabel], to: dcat:hadRole }
            - { from: [., prefLabel, label], to: schema:roleName }
    - { from: contributor, to: 'prov:qualifiedAttribution[dcat:hadRole=contributor]/prov:agent', use: agent }
    - { from: maintainer, to: 'prov:qualifiedAttribution[dcat:hadRole=custodian]/prov:agent', use: agent }
    - { from: wasAttributedTo, to: prov:qualifiedAttribution/prov:agent, use: agent }
    - from: rightsHolder[not(name = /qualifiedAttribution[(hadRole | type) ~ '/owner$']/agent/name)]
      to: prov:qualifiedAttribution[dcat:hadRole=rightsHolder]/prov:agent
      use: agent
    - from: custodian[not(name = /qualifiedAttribution[(hadRole | type) ~ '/custodian$']/agent/name)]
      to: prov:qualifiedAttribution[dcat:hadRole=custodian]/prov:agent
      use: agent
    - from: distributor[not(name = /qualifiedAttribution[(hadRole | type) ~ '/distributor$']/agent/name)]
      to: prov:qualifiedAttribution[dcat:hadRole=distributor]/prov:agent
      use: agent
    - from: originator[not(name = /qualifiedAttribution[(hadRole | type) ~ '/originator$']/agent/name)]
      to: prov:qualifiedAttribution[dcat:hadRole=originator]/prov:agent
      use: agent
    - from: principalInvestigator[not(name = /qualifiedAttribution[(hadRole | type) ~ '/principalInvestigator$']/agent/name)]
      to: prov:qualifiedAttribution[dcat:hadRole=principalInvestigator]/prov:agent
      use: agent
    - from: processor[not(name = /qualifiedAttribution[(hadRole | type) ~ '/processor$']/agent/name)]
      to: prov:qualifiedAttribution[dcat:hadRole=processor]/prov:agent
      use: agent
    - from: resourceProvider[not(name = /qualifiedAttribution[(hadRole | type) ~ '/resourceProvider$']/agent/name)]
      to: prov:qualifiedAttribution[dcat:hadRole=resourceProvider]/prov:agent
      use: agent
    - from: user[not(name = /qualifiedAttribution[(hadRole | type) ~ '/user$']/agent/name)]
      to: prov:qualifiedAttribution[dcat:hadRole=user]/prov:agent
      use: agent

  agent:
    # Some portals name each contact inside vCard's own namespace.
    - { when: "not(. ~ '/vcard/ns#')", as: agent }
    - { from: hasUID | sameAs | notation, to: adms:identifier }
    - use: identifiers
    - { from: name | fn | formatted-name | prefLabel | label, to: foaf:name }
    - { from: 'organization-name | organisation-name | organisationName | hasOrganizationName', use: organisationName }
    - { from: name | fn | prefLabel | label | altLabel | alternateName | nick, rest: true, to: schema:alternateName }
    - { from: '@type', extract: '\w+$', to: cl:agentType }
    - { from: [type, type/prefLabel, category/prefLabel, category], to: schema:additionalType }
    - { from: givenName | firstName | given-name, to: schema:givenName }
    - { from: familyName | lastName | surname | family-name, to: schema:familyName }
    - { from: additional-name, to: schema:additionalName }
    - { from: contactType, to: schema:contactType }
    - { from: jobTitle | vcard:title | vcard:role, to: schema:jobTitle }
    - { from: description, to: schema:description }
    - { from: note, to: cl:contactInstructions }
    - { from: mbox | hasEmail | email, to: vcard:hasEmail }
    - { from: "hasTelephone[@type = 'Fax'] | faxNumber", extract: '^(?:tel:)?(.*)', to: schema:faxNumber }
    - {
        from: '(phone | hasTelephone | tel | telephone)/(label | .[not(label)])',
        rest: true,
        extract: '^(?:tel:)?(.*)',
        to: schema:telephone,
      }
    - { from: (homepage | hasURL | url | workplaceHomepage | page)/(. | url), to: schema:url }
    - { from: logo | hasLogo, to: schema:logo }
    - { from: address | hasAddress | adr, to: schema:address, rules: [{ use: address }, { when: 'not(*)' }] }
    # DCAT-AP.de's catalogues put the parts of the address on the contact itself.
    - { to: schema:address, use: address }
    - { from: memberOf | affiliation, to: schema:affiliation, use: agent }
    - { from: subOrganizationOf | actedOnBehalfOf, to: org:subOrganizationOf, use: agent }
    - { from: contactPoint, to: schema:contactPoint, use: agent }

  organisationName:
    - first:
        - { to: foaf:name }
        - { when: 'not(. = ../memberOf/name)', to: schema:affiliation/foaf:name }

  address:
    - { from: street-address | hasStreetAddress | streetAddress | thoroughfare | fullAddress, to: schema:streetAddress }
    - { from: locality | hasLocality | postName, to: schema:addressLocality }
    - { from: region | hasRegion | adminUnitL2, to: schema:addressRegion }
    - { from: postal-code | hasPostalCode | postCode, to: schema:postalCode }
    - { from: country-name | hasCountryName | adminUnitL1, to: schema:addressCountry }
