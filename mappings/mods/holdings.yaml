# Where the data is, and on which terms.

blocks:
  holdings:
    - from: location/url
      first:
        - {
            when: "@access = 'preview'",
            to: schema:image,
            rules: [{ to: schema:contentUrl }, { from: '@note', to: schema:caption }],
          }
        - { when: "@access = 'raw object'", to: dcat:distribution, use: link, rules: [{ to: dcat:downloadURL }] }
        - {
            when: "@usage ~ 'primary' and @access = 'object in context' or @usage or not(@access) and not(@note)",
            to: dcat:landingPage,
          }
        - {
            when: "@access = 'object in context' or .",
            to: dcat:distribution,
            use: link,
            rules: [{ to: dcat:accessURL }],
          }
    # A copy on a shelf, which Pure calls physical data.
    - from: 'location[physicalLocation or shelfLocator or holdingSimple or copyInformation]'
      to: dcat:distribution
      rules:
        - { from: physicalLocation, to: dct:title }
        - { from: shelfLocator | .//copyInformation/(subLocation | shelfLocator), to: cl:localPath }
        - { from: ".//copyInformation/(note[@type = 'pure/media'] | form)", to: cl:offlineMedium/rdfs:label }
        - { from: .//copyInformation/(note | enumerationAndChronology), to: dct:description, rest: true }
        - { from: '/accessCondition[@displayLabel = current()/physicalLocation]', to: cl:accessInstructions }
        - { value: offlineAccess, to: cl:function }

  link:
    - { from: '@displayLabel', to: dct:title }
    - { from: '@note', to: dct:description }

  rights:
    - from: 'accessCondition[not(@displayLabel = /location/physicalLocation)]'
      first:
        - when: "(@type | .) ~ '^info:eu-repo/semantics/'"
          rules:
            - { from: '@type | .', table: accessLevels, to: dct:accessRights }
            - { from: '@type | .', when: ". ~ 'embargoed'", to: 'dct:rights[dct:type=access]/schema:sameAs' }
        - when: "@type = ('license', 'licence') or (@href | .) ~ '^https?://(www\\.)?(creativecommons|opendatacommons|opensource|spdx)\\.org/\\S+$'"
          to: dct:license
          rules:
            - { from: ['@href', .] }
            - { to: rdfs:label, rest: true }
        - to: dct:rights
          rules:
            - { as: label }
            - { from: '@href', to: schema:sameAs }
            - { from: '@type', when: '.. or ../@href', table: conditions, to: dct:type }
    # The Dutch repositories' extension.
    - { from: extension/rights/rights, to: dct:license }
    - { from: extension/rights/description, to: 'dct:rights[dct:type=copyright]' }

tables:
  conditions:
    restriction on access: access
    restrictions on access: access
    restrictionOnAccess: access
    use and reproduction: use
    useAndReproduction: use
    use limitation: limitation
    copyright: copyright
    liability: liability
    security: security
  accessLevels:
    info:eu-repo/semantics/openAccess: PUBLIC
    info:eu-repo/semantics/embargoedAccess: RESTRICTED
    info:eu-repo/semantics/restrictedAccess: RESTRICTED
    info:eu-repo/semantics/closedAccess: NON_PUBLIC
