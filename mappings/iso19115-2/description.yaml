# The abstract, quality, GCMD's keywords and the terms of access and use.

blocks:
  texts:
    - from: abstract/(* | PT_FreeText/textGroup/*)/labelled('Version Description')
      rules:
        - { from: lead, to: dct:description, language: &tongue "../@locale/match('\\b([a-z]{2,3})$')" }
        - { from: VersionDescription, to: adms:versionNotes, language: *tongue }
    # Quality in words is the method of a report that has no result.
    - from: /dataQualityInfo/*/report/DQ_QuantitativeAttributeAccuracy[not(result)]/evaluationMethodDescription
      first:
        - from: "*[. ~ '^(Summary|Strengths|Limitations|KnownIssues|Other):']/labelled('Summary|Strengths|Limitations|KnownIssues|Other')/*"
          to: dqv:hasQualityMeasurement
          rules:
            - { to: dct:description }
            - from: name()
              to: cl:qualityTopic
              table: { strengths: strengths, limitations: limitations, knownissues: knownIssues, other: other }
        - { to: dqv:hasQualityMeasurement/dct:description }

  keyword:
    - when: not(PT_FreeText)
      first:
        - when: . ~ '^EARTH SCIENCE( SERVICES)? *>'
          as: gcmdKeyword
          with: { list: "'sciencekeywords'", cited: &cited '../thesaurusName[. or @href]/name()' }
        # SMAP has every keyword as a theme.
        - when: >-
            . ~ '^(CONTINENT|OCEAN|GEOGRAPHIC REGION|VERTICAL LOCATION|SPACE|SOLID EARTH) *>' and ../type = 'place'
            or . ~ '^(CONTINENT|GEOGRAPHIC REGION) *>' and ../type = 'theme'
          rules:
            - { as: gcmdKeyword, with: { list: "'locations'", cited: *cited } }
            - { value: place, to: cl:keywordType }

  terms:
    - from: resourceConstraints/MD_LegalConstraints/useLimitation[not(. ~ '^Restriction Comment:')]
      first:
        - use: knownLicense
        - { to: 'dct:rights[dct:type=use]', rules: [{ as: label }, { from: Anchor/@href, to: schema:sameAs }] }

  packedConstraints:
    - from: >-
        .[(useLimitation | otherConstraints)/*[. ~ '^(Restriction (Comment|Flag)|(Access|Use) Constraints( \w+)?|License(Url|Text)|FreeAndOpenData|EULAIdentifier) ?:']
        /labelled('Restriction (Comment|Flag)|Access Constraints( Description| Value)?|Use Constraints|License(Url|Text)|FreeAndOpenData|EULAIdentifier')/name()]
      rules:
        - to: dct:rights[dct:type=access]
          rules:
            - { from: '*/*/(RestrictionComment | AccessConstraints | AccessConstraintsDescription)', to: rdfs:label }
            - { from: '*/*/(RestrictionFlag | AccessConstraintsValue)', to: cl:restrictionFlag }
        - { from: '*/*/UseConstraints', to: 'dct:rights[dct:type=use]' }
        - { from: '*/*/(LicenseUrl | LicenseText)', to: dct:license }
        - from: (accessConstraints | useConstraints)[. = 'otherRestrictions']
          when: not(../otherConstraints/*[not(lead/name())])
          as: skip

  accessLevel:
    - { from: otherConstraints/*/FreeAndOpenData, to: schema:isAccessibleForFree }
    - { from: otherConstraints/*/EULAIdentifier, to: cl:eulaIdentifier }
