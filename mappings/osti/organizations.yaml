# Research organisations, sponsors and contracts.

blocks:
  organizations:
    - { from: publisher | publisher_information, to: dct:publisher/foaf:name }
    # ESS-DIVE's crosswalk has the research organisation as its project, and as DataCite's publisher.
    - from: >-
        (originating_research_org | research_org)/split(';') | research_orgs/(. | research_org)[not(*)]
        | organizations[type = 'RESEARCHING']
      rules:
        - to: cl:project
          rules:
            - { from: [name, .], to: schema:name }
            - { from: ror_id, to: adms:identifier }
        - { to: dct:publisher, use: named }
    - from: collaboration_names | contributing_org | contributing_organizations
      to: prov:qualifiedAttribution[dcat:hadRole=researchGroup]/prov:agent/foaf:name
      split: ';'
    - from: "organizations[type = 'CONTRIBUTING']"
      to: prov:qualifiedAttribution
      use: contribution
      rules:
        - { to: prov:agent, use: organization }
    - from: (sponsor_org | sponsoring_organization)/split(';') | sponsor_orgs/(. | sponsor_org)[not(*)]
      to: schema:funding/schema:funder
    - from: "organizations[type = 'SPONSOR']"
      first:
        - from: identifiers
          to: schema:funding
          use: contract
          rules:
            - { from: .., to: schema:funder, use: named }
        - { to: schema:funding/schema:funder, use: named }
    - from: "identifiers[type = ('CN_DOE', 'CN_NONDOE')][value != /organizations/identifiers/value]"
      to: schema:funding
      use: contract
    - from: "(contract_nos | doe_contract_number | contract_number)[. != 'None']"
      to: schema:funding[cl:isDoeContract=true]/schema:identifier
      split: ';'
    - from: othnondoe_contract_nos | non-doe_contract_nos | non_doe_contract_nos
      to: schema:funding[cl:isDoeContract=false]/schema:identifier
      split: ';'

  contract:
    - { from: value, to: schema:identifier }
    - { from: type, to: cl:isDoeContract, table: { CN_DOE: 'true', CN_NONDOE: 'false' } }

  organization:
    - use: named
    - { to: cl:agentType, value: Organization }

  named:
    - { from: [name, .], to: foaf:name }
    - { from: ror_id, to: adms:identifier, with: { scheme: "'ROR'" } }

ignore:
  # A contract stands both under its sponsor and in the record's list.
  - identifiers[value = /organizations/identifiers/value]/*
