# Section 1: what the dataset is.

dataset:
  - first: [{ use: authors }, { from: idinfo/citation/citeinfo, use: originators }]
  - from: idinfo/citation/citeinfo
    use: citation
    rules:
      - { from: onlink, use: onlineLink }
      - from: serinfo
        to: dcat:qualifiedRelation[dcat:hadRole=inSeries]/dct:relation
        rules:
          - { from: sername, to: dct:title }
          - { from: issue, to: bibo:issue }
      - { from: lworkcit/citeinfo, to: dct:isPartOf, use: citedWork }
  - from: idinfo
    rules:
      - { from: descript/abstract, to: dct:description }
      - { from: descript/abstract, to: datacite:hasDescription, rest: true }
      - { from: descript/purpose, to: 'datacite:hasDescription[dct:type=purpose]' }
      - { from: descript/supplinf, to: 'datacite:hasDescription[dct:type=other]' }
      - { from: datacred, to: 'datacite:hasDescription[dct:type=credit]' }
      - { from: native | ../ome/datause, to: 'datacite:hasDescription[dct:type=technicalInfo]' }
      - { from: timeperd/timeinfo, use: coveredTime }
      - { from: status, use: status }
      - { from: spdom, use: spatialDomain }
      - { from: keywords, use: keywords }
      - { from: accconst, to: 'dct:rights[dct:type=access]' }
      - from: useconst
        first:
          - { when: ". ~ '^https?://(creativecommons|opendatacommons|spdx)\\.org/\\S+$'", to: dct:license }
          - { to: 'dct:rights[dct:type=use]' }
      - { from: secinfo, to: 'dct:rights[dct:type=security]', use: security }
      - { from: ptcontac/cntinfo, to: dcat:contactPoint, use: contact }
      - from: browse
        to: schema:image
        rules:
          - { from: browsen, first: [{ to: schema:contentUrl }, { to: schema:name }] }
          - { from: browsed, to: schema:caption }
          - { from: browset, to: schema:encodingFormat }
      - { from: crossref/citeinfo, to: dct:references, use: citedWork }
      - { from: tool, to: cl:analyticalTool, use: tool }

blocks:
  status:
    - from: progress
      first:
        - { to: adms:status }
        - { to: adms:status, table: { in progress: onGoing, in works: onGoing } }
    - from: update
      when: .
      first:
        - { to: dct:accrualPeriodicity }
        - { to: cl:updateInterval }

  spatialDomain:
    - to: dct:spatial
      rules:
        - { from: descgeog, to: dct:description }
        - { from: 'bounding[1]', use: box }
    - { from: bounding, to: dct:spatial, use: box }
    - from: dsgpoly/dsgpolyo
      to: dct:spatial
      as: polygon
      with: { longitude: grngpoin/gringlon, latitude: grngpoin/gringlat, holes: ../dsgpolyx/gring }
      when: grngpoin
    - { from: dsgpoly/dsgpolyo/gring, to: dct:spatial, as: polygon, with: { holes: ../../dsgpolyx/gring } }
    - from: bounding/boundalt
      to: cl:verticalExtent
      rules:
        - { from: altmin, to: schema:minValue }
        - { from: altmax, to: schema:maxValue }
        - { from: altunits, to: schema:unitText }

  box:
    - { as: box, with: { west: westbc, south: southbc, east: eastbc, north: northbc }, rest: true }

  keywords:
    - { from: theme/themekey, to: 'dct:subject[cl:keywordType=theme]', use: keyword }
    # ORNL's editor writes each theme where the thesaurus belongs.
    - from: ".[not(theme/themekey)]/theme/themekt[not(. ~ '^none|thesaur|keyword|19115|GCMD|LCSH')]"
      to: dct:subject[cl:keywordType=theme]
    - { from: place/placekey, to: 'dct:subject[cl:keywordType=place]', use: keyword }
    - { from: stratum/stratkey, to: 'dct:subject[cl:keywordType=stratum]', use: keyword }
    - { from: temporal/tempkey, to: 'dct:subject[cl:keywordType=temporal]', use: keyword }
    - { from: "theme[themekt ~ '19115|ISO.*topic']/themekey", to: cl:topicCategory }

  # "None" is CSDGM's word for no thesaurus. Some records put several thesauri into one list, each before its keywords.
  keyword:
    - when: ". != 'None'"
      first:
        - { when: '../themekt[2]', rules: [{ to: skos:prefLabel }, { from: before(themekt), use: thesaurus }] }
        - {
            when: "../(themekt | placekt | stratkt | tempkt | taxonkt | methkt) = ('None', 'None.')",
            to: skos:prefLabel,
          }
        - rules:
            - { to: skos:prefLabel }
            - { from: ../(themekt | placekt | stratkt | tempkt | taxonkt | methkt), use: thesaurus }

  thesaurus:
    - { when: ". != 'None'", to: skos:inScheme/dct:title }

  security:
    - { from: secsys | metscs, to: cl:classificationSystem }
    - { from: secclass | metsc, first: [{ to: cl:classification }, { to: rdfs:label }] }
    - { from: sechandl | metshd, to: cl:handling }

  tool:
    - { from: 'toolcite[1]/citeinfo', use: citedWork }
    - { from: tooldesc, to: dct:description }
    - { from: toolacc/onlink, to: dcat:landingPage }
    - { from: toolacc/toolinst, to: cl:accessInstructions }
    - { from: toolacc/toolcomp, to: cl:technicalPrerequisites }
    - { from: toolcont/cntinfo, to: 'prov:qualifiedAttribution[dcat:hadRole=pointOfContact]/prov:agent', use: contact }
