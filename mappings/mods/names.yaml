# People and organisations, by their roles.

blocks:
  name:
    - when: "not(role/roleTerm ~ '^(fnd|funder)$')"
      first:
        - when: >-
            role/roleTerm = ('cre', 'creator') or role/roleTerm ~ '^(aut|author|org|originator|inv|inventor|ctg|cartographer|pht|photographer|art|artist)\.?$|/roles/.*/(creator|author)$'
            or not(role/roleTerm)
          to: dct:creator
          use: agent
          rules:
            - { from: "role/roleTerm[. != ('cre', 'creator')]", table: relators, to: cl:role }
            - { from: "role/roleTerm[@authority ~ '^pure/role$'][. != 'creator']", extract: '[^/]+$', to: cl:role }
        - to: prov:qualifiedAttribution
          rules:
            - { to: prov:agent, use: agent }
            # The text may be finer than the code beside it, as when Pure gives `pbl` to every organisation.
            - first:
                - { from: "role/roleTerm[@authority ~ '^pure/role$']", extract: '[^/]+$', to: dcat:hadRole }
                - { from: role/roleTerm, table: relators, to: dcat:hadRole }
                - { from: role/roleTerm, to: dcat:hadRole }
            - { from: role/roleTerm, table: relators, to: dcat:hadRole, rest: true }
            - {
                from: "role/roleTerm[not(@authority ~ '^pure/(?!role$)')][not(@type ~ 'code') or not(../../role/roleTerm[@type ~ 'text'])]",
                to: schema:roleName,
                rest: true,
              }

  agent:
    - { from: '@type', to: cl:agentType }
    - from: "namePart[@type = 'given'][1]"
      first:
        - { template: "{.} {../namePart[@type = 'given'][2]}", to: schema:givenName }
        - { to: schema:givenName }
    - { from: "namePart[@type = 'family']", to: schema:familyName }
    - first:
        - { template: '{namePart[not(@type)][1]}. {namePart[not(@type)][2]}. {namePart[not(@type)][3]}', to: foaf:name }
        - { template: '{namePart[not(@type)][1]}. {namePart[not(@type)][2]}', to: foaf:name }
        - { from: 'namePart[not(@type)]', extract: '^(.+?)[\s,]*$', to: foaf:name }
        - { from: displayForm, to: foaf:name }
    - { from: displayForm | alternativeName/(namePart | displayForm), to: schema:alternateName, rest: true }
    - { from: "description | namePart[@type = 'date']", to: schema:description }
    - { from: affiliation, to: schema:affiliation/foaf:name }
    - { from: nameIdentifier, to: adms:identifier, use: typedIdentifier }
    - { from: '@valueURI', to: adms:identifier }
    # Before MODS 3.6, Dutch repositories listed their author numbers apart.
    - {
        from: '/extension/daiList/identifier[@IDref = current()/@ID]',
        when: "not(current()/nameIdentifier/@type ~ 'dai')",
        to: adms:identifier,
        with: { scheme: "'DAI'" },
      }

tables:
  # MARC's relator codes.
  relators:
    aut: author
    author: author
    org: originator
    originator: originator
    col: dataCollector
    ctb: contributor
    cph: rightsHolder
    cur: dataCurator
    dst: distributor
    dtm: dataManager
    edt: editor
    his: hostingInstitution
    own: owner
    pbl: publisher
    pdr: projectLeader
    prc: pointOfContact
    pro: producer
    res: researcher
    rth: principalInvestigator
    rtm: projectMember
    spn: sponsor
    ths: supervisor
    trl: translator
