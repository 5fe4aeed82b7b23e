# Licences, restrictions and security markings. ISO has no field for a licence, so one is known by its name or address.

blocks:
  constraints:
    - {
        from: "accessConstraints[. != 'otherRestrictions' or not(../otherConstraints)]",
        to: 'dct:rights[dct:type=access]/cl:restriction',
      }
    - from: "useConstraints[. != 'otherRestrictions' or not(../otherConstraints)]"
      when: "not(. ~ '^licen[cs]e$' and ../otherConstraints and not(../otherConstraints[2] | ../accessConstraints))"
      to: dct:rights[dct:type=use]/cl:restriction
    - from: useLimitation
      first:
        - use: knownLicense
        - { to: 'dct:rights[dct:type=limitation]', use: statement }
    - from: "otherConstraints[not(Anchor/@href ~ '/authority/access-right/')]"
      # The code `otherRestrictions` only says which side the text belongs to.
      when: "../(accessConstraints | useConstraints) = 'otherRestrictions' or . or Anchor/@href"
      first:
        - when: "../useConstraints = ('license', 'licence') and not(../otherConstraints[2] | ../accessConstraints)"
          to: dct:license
          use: license
        - use: knownLicense
        - when: >-
            Anchor/@href ~ 'LimitationsOnPublicAccess' or ../accessConstraints and not(../useConstraints)
            or ../accessConstraints = 'otherRestrictions' and ../useConstraints != 'otherRestrictions'
          to: dct:rights[dct:type=access]
          use: statement
        - when: >-
            Anchor/@href ~ 'ConditionsApplyingToAccessAndUse'
            or ../useConstraints and ../accessConstraints != 'otherRestrictions'
          to: dct:rights[dct:type=use]
          use: statement
        - { to: dct:rights, use: statement }

    # ISO 19115-3 can cite the terms.
    - from: reference/*
      first:
        - when: "../../../MD_LegalConstraints and (title | onlineResource/*/linkage) ~ 'licen[cs]|creative ?commons|^CC[ -]?(0|BY)'"
          to: dct:license
          rules:
            - { from: [onlineResource/*/linkage, title/Anchor/@href] }
            - { from: title }
            - { from: alternateTitle, to: skos:notation }
            - { from: [otherCitationDetails, onlineResource/*/description], to: dct:description }
            - { from: ../../graphic/*/(fileName | linkage/*/linkage), to: schema:logo }
        - to: dct:rights
          rules:
            - { from: title, to: rdfs:label }
            - { from: [onlineResource/*/linkage, title/Anchor/@href], to: schema:sameAs }
    - { from: releasability/*/statement, to: 'dct:rights[dct:type=access]' }

    - to: dct:rights[dct:type=security]
      rules:
        - { from: classification, to: cl:classification }
        - { from: userNote, to: rdfs:label }
        - { from: classificationSystem, to: cl:classificationSystem }
        - { from: handlingDescription, to: cl:handling }

  statement:
    - { as: label }
    - { from: Anchor/@href, to: schema:sameAs }

  knownLicense:
    - when: >-
        (. | Anchor/@href) ~ 'https?://\S*(creativecommons\.org/(licenses|publicdomain)|licen[cs]|lizenz|dl-de/|ncgl)'
        or . ~ '^(licen[cs]e:? )?(CC[ -]?(0|BY)|Creative Commons|Open (Government |Database )?Licen[cs]e|Licence Ouverte|ODbL|Open Data Commons|Datenlizenz)'
      to: dct:license
      use: license

  license:
    - { from: Anchor/@href }
    - { as: license }
    - { from: ../graphic/*/(fileName | linkage/*/linkage), to: schema:logo }
    - {
        when: 'not(Anchor/@href)',
        extract: '(https?://[^\s"<>()]*(?:creativecommons\.org/|licen[cs]|lizenz|dl-de/|ncgl)[^\s"<>()]*?)[.,;]?(?:[\s"<>()]|$)',
      }

  # Only a register's own term is taken as the level of access. The codes above stay what they are.
  accessLevel:
    - from: "otherConstraints[Anchor/@href ~ '/authority/access-right/']"
      when: "../accessConstraints = 'otherRestrictions' or Anchor/@href"
      rules:
        - { from: Anchor/@href | ., to: dct:accessRights }
    - {
        when: "otherConstraints/Anchor/@href ~ 'LimitationsOnPublicAccess/noLimitations'",
        to: dct:accessRights,
        value: PUBLIC,
      }
    - {
        when: "otherConstraints/Anchor/@href ~ 'LimitationsOnPublicAccess/INSPIRE'",
        to: dct:accessRights,
        value: RESTRICTED,
      }
