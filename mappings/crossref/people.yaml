# Contributors and funders in XML.

blocks:
  xmlContributor:
    - first:
        - { when: "@contributor_role = 'author' or not(@contributor_role)", to: dct:creator, use: xmlAgent }
        - to: prov:qualifiedAttribution
          rules:
            - { to: prov:agent, use: xmlAgent }
            - { from: '@contributor_role', to: dcat:hadRole }
            - { from: '@contributor_role', to: schema:roleName, rest: true }

  xmlAgent:
    - { when: "name() ~ 'organization$'", rules: [{ to: foaf:name }, { value: Organization, to: cl:agentType }] }
    - { when: surname, value: Person, to: cl:agentType }
    - { from: given_name, to: schema:givenName }
    - { from: surname, to: schema:familyName }
    - { template: ['{given_name} {surname} {suffix}', '{surname} {suffix}'], to: foaf:name }
    - { from: ORCID, to: adms:identifier }
    - { from: affiliation, to: schema:affiliation/foaf:name }
    - { from: affiliations/institution, to: schema:affiliation, use: institution }

  institution:
    - { from: institution_name, to: foaf:name }
    - { from: institution_id, to: adms:identifier, with: { scheme: '@type' } }
    - { from: institution_acronym, to: schema:alternateName }
    - { from: institution_place, to: schema:address/schema:addressLocality }
    - { from: institution_department, to: schema:contactPoint/foaf:name }

  # A group has one funder and any number of awards, and the hub's grant one of each.
  xmlFunding:
    - from: "assertion[@name = 'award_number']"
      to: schema:funding
      rules:
        - { to: schema:identifier }
        - { from: "../assertion[@name ~ '^(funder_|ror)']", to: schema:funder, use: xmlFunder }
    - from: "assertion[@name ~ '^(funder_|ror)']"
      when: "not(../assertion[@name = 'award_number']) or position() != '1' and @name = 'funder_name' and before(assertion[@name = 'funder_name'])"
      to: schema:funding/schema:funder
      use: xmlFunder

  xmlFunder:
    # The identifier stands inside the name's element, and so at the end of its text.
    - { when: "@name = 'funder_name'", extract: '^(.*?)\s*(?:(?:https?://|10\.13039/)\S+|\d{9,})?$', to: foaf:name }
    - from: "(. | assertion)[@name = 'funder_identifier']"
      to: adms:identifier
      with: { scheme: "'Crossref Funder ID'" }
    - { when: "@name = 'ror'", to: adms:identifier }
