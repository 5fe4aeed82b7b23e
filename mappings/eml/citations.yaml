# Other works.

blocks:
  literature:
    - {
        from: referencePublication,
        to: 'dcat:qualifiedRelation[dcat:hadRole=isDescribedBy]/dct:relation',
        use: citation,
      }
    - { from: usageCitation, to: 'dcat:qualifiedRelation[dcat:hadRole=isCitedBy]/dct:relation', use: citation }
    - { from: literatureCited/citation, to: dct:references, use: citation }
    - { from: "literatureCited/bibtex/split('(?=@\\w+\\{)')", to: dct:references, use: bibtex }
    - from: "annotation[propertyURI ~ '^http://purl\\.org/dc/terms/(is|has|rel|re[pq]|source|references)']"
      to: dcat:qualifiedRelation
      rules:
        - { from: [propertyURI/@label, propertyURI], to: dcat:hadRole }
        - {
            from: valueURI,
            to: dct:relation,
            rules: [{ to: adms:identifier }, { from: '@label', when: '. != ..', to: dct:title }],
          }

  citation:
    - from: [id(references), .]
      use: work
      rules:
        - { from: (. | implementation)/distribution/online/url, to: dcat:landingPage }
        - { from: (article | book | report | generic)/publisher, to: dct:publisher, use: party }
        - { from: (article | book | report | generic)/publicationPlace, to: cl:publicationPlace }
        - { from: article/journal, to: cl:containerTitle }
        - { from: article, use: issue }
        - { from: bibtex, use: bibtex }

  journal:
    - { from: journal, to: dct:title }
    - use: issue

  issue:
    - { from: volume, to: bibo:volume }
    - { from: issue, to: bibo:issue }
    - { from: pageRange, to: bibo:pages }

  # The entry stays whole as the citation, unless it only wraps one.
  bibtex:
    - { extract: '\btitle\s*=\s*[{"]+(.+?)[}"]+\s*(?:,\s*\w+\s*=|,?\s*\}\s*$)', to: dct:title, as: bibtexLine }
    - { extract: '\bdoi\s*=\s*[{"](.+?)[}"]', to: adms:identifier }
    - { extract: '\burl\s*=\s*[{"](.+?)[}"]', to: adms:identifier }
    - { extract: '\bjournal\s*=\s*[{"]+(.+?)[}"]', to: cl:containerTitle }
    - {
        from: "match('^@misc\\{work-[^=]*author = \\{\\{([^\\n]+)\\}\\}')",
        split: '\} and \{',
        to: dct:creator/foaf:name,
      }
    - { extract: '\byear\s*=\s*[{"]?(\d{4})', to: dct:issued }
    - first:
        - { extract: '^@misc\{work-.*\bnote = \{(.+)\}\s*\}$', to: dct:bibliographicCitation }
        - { when: "not(. ~ '^@misc\\{work-')", to: dct:bibliographicCitation }

  gbifCitation:
    - { to: dct:bibliographicCitation }
    - { from: '@identifier', to: adms:identifier }
