# Keywords, classifications, places and periods.

blocks:
  subjects:
    - from: subject
      rules:
        - from: topic | occupation | genre | titleInfo/title
          first:
            - { when: "@authority = 'ISO19115TopicCategory'", rules: [{ from: '. | @valueURI', to: cl:topicCategory }] }
            - { to: dct:subject, use: [term, authority] }
        - {
            from: name,
            to: dct:subject,
            use: authority,
            rules:
              [
                { from: 'namePart[not(@type)]', use: term },
                { template: "{namePart[@type = 'family']}, {namePart[@type = 'given']}", to: skos:prefLabel },
              ],
          }
        - { from: geographic, to: dct:spatial, use: [term, authority] }
        - from: hierarchicalGeographic
          to: dct:spatial
          rules:
            - template: ['{*[1]}', '{*[2]}', '{*[3]}', '{*[4]}', '{*[5]}', '{*[6]}', '{*[7]}']
              join: ' > '
              to: skos:prefLabel
            # The coordinates beside it are of the same place.
            - { from: '../@valueURI[../cartographics and not(../*[3])]', to: schema:sameAs }
            - use: authority
        - { from: cartographics/coordinates, to: dct:spatial, use: coordinates }
        - { from: cartographics/scale, extract: '\b1 ?: ?(\d[\d, ]*\d|\d)', to: cl:scaleDenominator }
        - from: cartographics/projection
          to: geodcatap:referenceSystem
          rules:
            - { as: reference }
            - { from: "../../@valueURI[. ~ '/def/crs/']", to: adms:identifier }
        - { to: dct:temporal, rules: [{ from: 'temporal[@point]', use: end }] }
        - { from: 'temporal[not(@point)]', to: dct:temporal }
    - from: extension//Envelope
      when: "@srsName ~ '4326$' and not(/subject/cartographics/coordinates)"
      template: '{lowerCorner} {upperCorner}'
      to: dct:spatial
      as: box

    # A class is a keyword with a code. Pure's codes are paths, and stand beside the term.
    - from: classification
      to: dct:subject
      rules:
        - { from: ["@valueURI[. ~ '^/']", .], to: skos:notation }
        - { from: ['@displayLabel', .], to: skos:prefLabel }
        - use: authority

    - from: originInfo
      to: dct:temporal
      rules:
        - { from: "dateOther[@type = 'pure/coverage/start']", as: periodStart }
        - { from: "dateOther[@type = 'pure/coverage/end']", as: periodEnd }
    # Pure gives the coverage where others give the place of publication.
    - from: originInfo/place/placeTerm
      first:
        - {
            when: ". = /subject/cartographics/coordinates or . ~ '^[A-Z]*[ (]*-?[\\d.]+[ ,]+-?\\d[-\\d., ()]*$'",
            to: dct:spatial,
            use: coordinates,
          }
        - when: "/name/role/roleTerm/@authority ~ '^pure/' and . = /subject/geographic"
          from: '/subject/geographic[. = current()]'
          to: dct:spatial
          use: [term, authority]
        - {
            when: "/identifier ~ '^PURE' or ../../dateOther/@type ~ '^pure/' and not(/subject/temporal)",
            to: dct:spatial,
            use: term,
          }

  term:
    - { to: skos:prefLabel }

  authority:
    - { from: ['@valueURI', '../@valueURI[not(../*[2])]'], when: ". ~ '^https?:'", to: schema:sameAs }
    - to: skos:inScheme
      rules:
        - { from: ['@authority', ../@authority], to: dct:title }
        - { from: ['@authorityURI', ../@authorityURI], to: adms:identifier }

  # MARC's box is west--east/north--south. Bare numbers have latitude first.
  coordinates:
    - first:
        - when: ". ~ '--.*/.*--'"
          as: box
          with:
            west: match('^[(\s]*(.+?)--')
            east: match('--(.+?)/')
            north: match('/(.+?)--')
            south: match('/.+?--(.+?)[).\s]*$')
        - { when: ". ~ '^[A-Z]+ ?\\('", as: place }
        - { when: ". ~ '^\\(?-?[\\d.]+[ ,]+-?[\\d.]+\\)?$'", as: latLonPoint }
        - { as: latLonPolygon }
