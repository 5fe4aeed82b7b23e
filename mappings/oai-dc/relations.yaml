# Other works, grants, and the links of a CSW record.

blocks:
  # GeoNetwork gives a link as `URI`, and pycsw as `references` with a scheme.
  links:
    - from: 'URI | references[@scheme]'
      first:
        - when: "(@protocol | @scheme | @name) ~ '^image/|thumbnail'"
          to: schema:image
          rules:
            - { to: schema:contentUrl }
            - { from: ['@description', '@name'], to: schema:caption }
        - to: dcat:distribution
          rules:
            - first:
                - { when: "(@protocol | @scheme) ~ 'download'", to: dcat:downloadURL }
                - { to: dcat:accessURL }
            - { from: '@protocol | @scheme', when: ". != 'None'", to: cl:protocol }
            - { from: '@name', to: dct:title }
            - { from: '@description', to: dct:description }

  relations:
    # OpenAIRE's form is funder/programme/number/jurisdiction/name/acronym.
    - from: "relation[. ~ '^info:eu-repo/grantAgreement/']"
      to: schema:funding
      rules:
        - { extract: 'grantAgreement/([^/]+)', to: schema:funder/foaf:name }
        - { extract: 'grantAgreement/[^/]*/[^/]*/([^/]+)', to: schema:identifier }
        - {
            from: ["match('grantAgreement/(?:[^/]*/){4}([^/]+)')", "match('grantAgreement/(?:[^/]*/){5}([^/]+)')"],
            to: schema:name,
          }
    - {
        from: "relation[not(. ~ '^info:eu-repo/(grantAgreement|semantics/altIdentifier)/')]",
        to: dcat:qualifiedRelation,
        use: other,
      }
    - { from: source, to: 'dcat:qualifiedRelation[dcat:hadRole=isDerivedFrom]', use: other }
    - from: >-
        isPartOf | hasPart | references[not(@scheme)] | isReferencedBy | isVersionOf | hasVersion | replaces | isReplacedBy |
        requires | isRequiredBy
      to: dcat:qualifiedRelation
      use: other
      rules:
        - { from: name(), extract: '\w+$', to: dcat:hadRole }
    - { from: isFormatOf, to: 'dcat:qualifiedRelation[dcat:hadRole=isVariantFormOf]', use: other }
    - { from: hasFormat, to: 'dcat:qualifiedRelation[dcat:hadRole=isOriginalFormOf]', use: other }
    - { from: conformsTo, to: dct:conformsTo }

  other:
    - { from: [., '@resource'], to: dct:relation }
