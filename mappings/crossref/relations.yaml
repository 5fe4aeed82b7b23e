# References and related works. The API has the names of the XML, with hyphens.

tables:
  # The kinds that the hub spells another way, or has only in a wider sense.
  relations:
    hasDerivation: isSourceOf
    isReviewOf: reviews
    hasReview: isReviewedBy
    basedOnData: isDerivedFrom
    isDataBasisFor: isSourceOf
    isBasedOn: isDerivedFrom
    isBasisFor: isSourceOf
    isSameAs: isIdenticalTo
    isFormatOf: isVariantFormOf
    hasFormat: isOriginalFormOf
    has-derivation: isSourceOf
    is-review-of: reviews
    has-review: isReviewedBy
    based-on-data: isDerivedFrom
    is-data-basis-for: isSourceOf
    is-based-on: isDerivedFrom
    is-basis-for: isSourceOf
    is-same-as: isIdenticalTo
    is-format-of: isVariantFormOf
    has-format: isOriginalFormOf
    is-component-of: isPartOf
    has-component: hasPart

blocks:
  xmlRelation:
    - from: inter_work_relation | intra_work_relation
      to: dcat:qualifiedRelation
      rules:
        - to: dct:relation
          rules:
            - { to: adms:identifier, with: { scheme: "@identifier-type[. != ('uri', 'other')]" } }
            - { from: ../description, to: dct:title }
        - { from: '@relationship-type', use: relationKind }

  apiRelation:
    - to: dcat:qualifiedRelation
      rules:
        - { from: id, to: dct:relation/adms:identifier, with: { scheme: "../id-type[. != ('uri', 'other')]" } }
        - { from: name(), use: relationKind }

  relationKind:
    - first:
        - { to: dcat:hadRole }
        - { to: dcat:hadRole, table: relations }
        - { to: rdfs:comment }

  citation:
    - { from: doi, to: adms:identifier }
    - { from: isbn, to: adms:identifier, with: { scheme: "'ISBN'" } }
    - { from: [article_title | article-title, volume_title | volume-title], to: dct:title }
    - from: [journal_title | journal-title, volume_title | volume-title, series_title | series-title]
      to: cl:containerTitle
      rest: true
    - { from: author, to: dct:creator/foaf:name }
    - { from: cYear | year, to: dct:issued, extract: '\d{4}' }
    - { from: volume, to: bibo:volume }
    - { from: issue, to: bibo:issue }
    - { from: first_page | first-page, to: bibo:pageStart }
    - { from: elocation_id, to: bibo:number }
    - { from: edition_number | edition, to: dcat:version }
    - from: unstructured_citation | unstructured
      first:
        - { when: ". ~ '^https?://\\S+$'", to: adms:identifier }
        - { to: dct:bibliographicCitation }
