# The Department of Energy's repositories cite a work as text, which often ends in its DOI.

blocks:
  citedWork:
    - to: dcat:qualifiedRelation[dcat:hadRole=references]/dct:relation
      rules:
        - { as: reference }
        - when: ". ~ '\\s'"
          first:
            - { to: adms:identifier, extract: '\b10\.\d{4,9}/[^\s"]*[^\s".,;)\]]' }
            - { to: adms:identifier, extract: 'https?://[^\s"]*[^\s".,;)\]]' }
