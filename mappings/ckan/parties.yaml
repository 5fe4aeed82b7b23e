# Authors, maintainers, publishers and funders.

ignore:
  # These repeat a list that says more.
  - '(author | author_email)[. contains /pairs(extras)/creator/json()/(name | email)]'
  - '(maintainer | maintainer_email)[. = /pairs(extras)/contact/json()/(name | email)]'

blocks:
  parties:
    - use: [authors, contacts, publishers]
    - from: responsible-party/json()
      first:
        - { from: roles, to: prov:qualifiedAttribution, use: roleOfParty }
        - { when: name, to: prov:qualifiedAttribution/prov:agent, use: party }
        # Older harvests have "Name (role)".
        - when: ". ~ '^[^;]+ \\(\\w+\\)$'"
          to: prov:qualifiedAttribution
          rules:
            - { to: prov:agent, extract: '^(.*) \(' }
            - { to: dcat:hadRole, extract: '\((\w+)\)$' }
    - from: funding/json()[*]
      to: schema:funding
      rules:
        - { from: institution, to: schema:funder }
        - { from: grant_number, to: schema:identifier }
        - { from: title, to: schema:name }
        - { from: url, to: schema:url }

  authors:
    - { from: (creator | author)/json(), when: '*', to: dct:creator, use: party }
    - when: "not(author ~ '^[[{]' or author contains creator/json()/name)"
      first:
        - { from: author, when: ". ~ ';'", to: dct:creator, split: ';' }
        - when: author or creator_name
          to: dct:creator
          rules:
            - { from: author | creator_name, to: foaf:name }
            - { from: author_email | creator_email, to: vcard:hasEmail }

  contacts:
    - { from: (contact | maintainer | contact_points)/json(), when: '*', to: dcat:contactPoint, use: party }
    - when: 'not((maintainer | maintainer_email) = contact/json()/(name | email))'
      to: dcat:contactPoint
      rules:
        - { from: "maintainer[not(. ~ '^[[{]')]", to: foaf:name }
        - { from: 'maintainer_email | author_email[. = ../maintainer_email]', to: vcard:hasEmail }
    - to: dcat:contactPoint
      rules:
        - { from: contact_name | contact-name, to: foaf:name }
        - { from: 'contact_email | contact-email | author_email[. = current()/contact-email]', to: vcard:hasEmail }
        - { from: contact_point, as: agent }
        - { from: contact-phone, to: schema:telephone }
        - { from: contact_url, to: schema:url }
        - { from: contact_uri, to: adms:identifier }
    # An address that belongs to no one author.
    - {
        from: author_email,
        when: '. != current()/creator/json()/email',
        to: dcat:contactPoint/vcard:hasEmail,
        rest: true,
      }

  # Project Open Data's crosswalk makes the organisation the publisher. One that the extras name beside it is a second.
  publishers:
    - from: "organization | groups[name ~ '^group/']"
      first:
        - to: dct:publisher
          use: organization
          rules:
            - { from: '/pairs(extras)[publisher_name = /organization/title]', use: namedPublisher }
        - { to: 'prov:qualifiedAttribution[dcat:hadRole=publisher]/prov:agent', use: organization }
    - when: publisher_name != /organization/title
      first:
        - { to: dct:publisher, use: namedPublisher }
        - { to: 'prov:qualifiedAttribution[dcat:hadRole=publisher]/prov:agent', use: namedPublisher }

  organization:
    - { from: [title, display_name, title/*, name, .], to: foaf:name }
    - { from: [name, .], to: cl:slug, extract: '^(?:group/)?([^ ]+)$' }
    - { value: Organization, to: cl:agentType }
    - { from: description, to: schema:description }
    - { from: image_display_url | image_url, to: schema:logo }

  namedPublisher:
    - { from: "publisher_name | publisher[not(. ~ '^[[{]')] | publication/json()/publisher", to: foaf:name }
    - { from: 'publisher/json()[*]', use: party }
    - { from: publisher_uri | publisher_identifier, to: adms:identifier }
    - { from: publisher_email, to: vcard:hasEmail }
    - { from: publisher_url, to: schema:url }

  roleOfParty:
    - { from: .., to: prov:agent, use: party }
    - { to: dcat:hadRole }
    - { to: schema:roleName, rest: true }

  party:
    # EnviDat has the family name as "name".
    - { from: name, when: '../given_name and not(../family_name or . contains ../given_name)', to: schema:familyName }
    - { from: name, when: 'not(../given_name) or ../family_name or . contains ../given_name', to: foaf:name }
    - { from: given_name, to: schema:givenName }
    - { from: family_name, to: schema:familyName }
    - { from: type, to: cl:agentType }
    - { from: identifier | uri, to: adms:identifier, with: { scheme: ../identifier_scheme } }
    - { from: email, to: vcard:hasEmail }
    - { from: phone, to: schema:telephone }
    - { from: url, to: schema:url }
    - { from: address, to: schema:address }
    - { from: contact, to: schema:contactPoint, use: party }
    - { from: position, to: schema:jobTitle }
    - { from: role, to: cl:role }
    - { from: affiliation | affiliation_02 | affiliation_03, to: schema:affiliation }
