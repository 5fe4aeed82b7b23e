# Links to other works.

ignore:
  - qualifiedRelation[relation] | qualifiedRelation/hadRole[. ~ '/relation/related$'] | qualifiedRelation/hadRole[. ~ ':']/prefLabel
  - '*[. = /qualifiedRelation/relation/sameAs]'
  - (page | landingPage)/topic

blocks:
  relations:
    - from: qualifiedRelation
      to: dcat:qualifiedRelation
      rules:
        - { from: relation, to: dct:relation, use: work }
        - from: hadRole[not(. ~ '/relation/related$')]
          first:
            - { from: [., prefLabel], to: dcat:hadRole }
            - { from: [., prefLabel, label], to: rdfs:comment }
        - { from: comment, to: rdfs:comment }
    # Early CKAN catalogues give each extra field as a dct:relation with an rdf:value.
    - { from: 'relation[not(value)] | seeAlso', to: dcat:qualifiedRelation/dct:relation, use: linked }
    - { from: isPartOf, to: 'dcat:qualifiedRelation[dcat:hadRole=isPartOf]/dct:relation', use: linked }
    - { from: hasPart | seriesMember, to: 'dcat:qualifiedRelation[dcat:hadRole=hasPart]/dct:relation', use: linked }
    - { from: inSeries, to: 'dcat:qualifiedRelation[dcat:hadRole=inSeries]/dct:relation', use: linked }
    - { from: references, to: 'dcat:qualifiedRelation[dcat:hadRole=references]/dct:relation', use: linked }
    - { from: isReferencedBy, to: 'dcat:qualifiedRelation[dcat:hadRole=isReferencedBy]/dct:relation', use: linked }
    - {
        from: source | wasDerivedFrom,
        to: 'dcat:qualifiedRelation[dcat:hadRole=isDerivedFrom]/dct:relation',
        use: linked,
      }
    - {
        from: page | documentation,
        to: 'dcat:qualifiedRelation[dcat:hadRole=isDocumentedBy]/dct:relation',
        use: linked,
      }
    - {
        from: hasVersion | hasCurrentVersion,
        to: 'dcat:qualifiedRelation[dcat:hadRole=hasVersion]/dct:relation',
        use: linked,
      }
    - { from: isVersionOf, to: 'dcat:qualifiedRelation[dcat:hadRole=isVersionOf]/dct:relation', use: linked }
    - {
        from: previousVersion | wasRevisionOf,
        to: 'dcat:qualifiedRelation[dcat:hadRole=isNewVersionOf]/dct:relation',
        use: linked,
      }
    - { from: nextVersion, to: 'dcat:qualifiedRelation[dcat:hadRole=isPreviousVersionOf]/dct:relation', use: linked }
    - { from: prev, to: 'dcat:qualifiedRelation[dcat:hadRole=continues]/dct:relation', use: linked }
    - { from: next, to: 'dcat:qualifiedRelation[dcat:hadRole=isContinuedBy]/dct:relation', use: linked }
    - { from: replaces, to: 'dcat:qualifiedRelation[dcat:hadRole=obsoletes]/dct:relation', use: linked }
    - { from: isReplacedBy, to: 'dcat:qualifiedRelation[dcat:hadRole=isObsoletedBy]/dct:relation', use: linked }
    - { from: requires, to: 'dcat:qualifiedRelation[dcat:hadRole=requires]/dct:relation', use: linked }
    - { from: isRequiredBy, to: 'dcat:qualifiedRelation[dcat:hadRole=isRequiredBy]/dct:relation', use: linked }
    - { from: hasFormat, to: 'dcat:qualifiedRelation[dcat:hadRole=isOriginalFormOf]/dct:relation', use: linked }
    - { from: isFormatOf, to: 'dcat:qualifiedRelation[dcat:hadRole=isVariantFormOf]/dct:relation', use: linked }
    - {
        from: hasQualityAnnotation/hasBody,
        to: 'dcat:qualifiedRelation[dcat:hadRole=isReviewedBy]/dct:relation',
        use: linked,
      }
    - { from: 'first | last', to: 'dcat:qualifiedRelation[dcat:hadRole=hasPart]/dct:relation', use: linked }

  # A link that a qualified relation repeats with a description is read there.
  linked:
    - { when: 'not(. = /qualifiedRelation/relation/sameAs)', use: work }
