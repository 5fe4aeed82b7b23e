# Licences, access and other rights, which simple Dublin Core gives in one element.

blocks:
  rights:
    - { from: license, to: dct:license }
    - from: accessRights
      first: [{ use: accessLevel }, { to: dct:accessRights }, { to: 'dct:rights[dct:type=access]' }]
    - from: "rights[not(. ~ '^info:eu-repo/date/embargoEnd/')]"
      first:
        - use: accessLevel
        - { when: ". ~ '^https?://rightsstatements\\.org/'", to: dct:rights }
        # A name with its address.
        - when: ". ~ '^\\S.{0,120}\\shttps?://(creativecommons|opendatacommons|opensource|spdx)\\.org/\\S+$'"
          to: dct:license
          rules:
            - { extract: '\s(\S+)$' }
            - { extract: '^(.+)\s\S+$', to: rdfs:label }
        - { when: ". ~ '^https?://\\S+$|^CC[ _-]?(0|BY)|^Creative Commons'", to: dct:license }
        - { to: dct:rights }

  accessLevel:
    - when: ". ~ '^info:eu-repo/semantics/\\w+Access$|^https?://purl\\.org/coar/access_right/'"
      rules:
        - { table: accessLevels, to: dct:accessRights }
        - { to: 'dct:rights[dct:type=access]/schema:sameAs' }

tables:
  accessLevels:
    info:eu-repo/semantics/openAccess: PUBLIC
    info:eu-repo/semantics/embargoedAccess: RESTRICTED
    info:eu-repo/semantics/restrictedAccess: RESTRICTED
    info:eu-repo/semantics/closedAccess: NON_PUBLIC
    http://purl.org/coar/access_right/c_abf2: PUBLIC
    http://purl.org/coar/access_right/c_f1cf: RESTRICTED
    http://purl.org/coar/access_right/c_16ec: RESTRICTED
    http://purl.org/coar/access_right/c_14cb: NON_PUBLIC
