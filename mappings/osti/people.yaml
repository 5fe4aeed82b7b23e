# Authors, contributors and contacts. OSTI publishes the contact's e-mail address, and no one else's.

blocks:
  people:
    - from: >-
        creatorsblock/creators_detail | creators_detail | authors/author | authors[not(author)][*]
        | persons[type = 'AUTHOR' or not(type)] | (creators | authors[not(*)][not(. ~ '[\[(]')])/split(';')
        | authors[not(*)][. ~ '[\[(]']
      to: dct:creator
      use: person
    - { from: "organizations[type = 'AUTHOR']", to: dct:creator, use: organization }
    - from: contributors/contributor | contributor | contributors[not(contributor)] | persons[type = 'CONTRIBUTING']
      first:
        - {
            when: "(contributor_type | contributorType | @contributorType) = 'ContactPerson'",
            to: dcat:contactPoint,
            use: person,
          }
        - { to: prov:qualifiedAttribution, use: contribution, rules: [{ to: prov:agent, use: person }] }
    - to: dcat:contactPoint
      rules:
        - { from: contact_name, use: contactName }
        - { from: contact_email, to: vcard:hasEmail }
        - { from: contact_phone, to: schema:telephone }
        - first:
            - { from: '.[contact_name]/contact_org', to: schema:affiliation/foaf:name }
            - { from: contact_org, to: foaf:name }
    - from: ["persons[type = 'CONTACT']", "persons[type = 'RELEASE']"]
      to: dcat:contactPoint
      use: person

  contribution:
    - first:
        - { from: contributor_type | contributorType | @contributorType, to: dcat:hadRole }
        - { from: contributor_type | contributorType | @contributorType, to: schema:roleName }
        - { to: dcat:hadRole, value: contributor }

  # The field is for a person, at times with a position after the name. Archives put their desks there too.
  contactName:
    - first:
        - when: >-
            . ~ '^[^\s,]+( [^\s,]+){1,3}(,|$)' and . != /contact_org and not(match('^[^,]+') ~
            '\b(admin\w*|agency|archive|cent(er|re)|contact|data|department|desk|group|help\w*|institute|lab|laboratory|library|manager|office|operator|program|project|services?|staff|support|survey|team|university)\b')
          rules:
            - { to: foaf:name, extract: '^[^,]+' }
            - { to: schema:jobTitle, extract: ',(.+)' }
            - { to: cl:agentType, value: Person }
        - { to: foaf:name }

  person:
    - first:
        - { from: '.[not(*)]', use: personAsText }
        - { template: '{first_name} {middle_name}', to: schema:givenName }
        - { from: first_name, to: schema:givenName }
    - { from: last_name, to: schema:familyName }
    - { from: full_name, to: foaf:name }
    - { when: first_name, to: cl:agentType, value: Person }
    - { from: orcid | orcid_id, to: adms:identifier, with: { scheme: "'ORCID'" } }
    - { from: ".[type = 'CONTACT']/email", to: vcard:hasEmail }
    - { from: "private_email | .[type != 'CONTACT']/email", to: cl:privateEmail }
    - { from: phone, to: schema:telephone }
    - from: affiliation_name | affiliation_names | affiliations/affiliation
      to: schema:affiliation/foaf:name
      split: ';'
    - { from: 'affiliations[not(affiliation)]', to: schema:affiliation, use: named }

  # "Last, First [Affiliation; Affiliation] (ORCID:0000000218250097)"
  personAsText:
    - from: match('^(.*?)(?:\[|\(ORCID|$)')
      rules:
        - { to: foaf:name }
        - when: ". ~ '^[^,]+,[^,]+$' and not(. ~ ', *(Inc|LLC|Ltd)\\b')"
          rules:
            - { to: schema:familyName, extract: '^[^,]+' }
            - { to: schema:givenName, extract: ',(.+)' }
            - { to: cl:agentType, value: Person }
    - { to: schema:affiliation/foaf:name, extract: '\[(.*)\]', split: ';' }
    - { to: adms:identifier, extract: 'ORCID: *([\dX-]+)', with: { scheme: "'ORCID'" } }
