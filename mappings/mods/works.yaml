# What a record shares with its related items: titles, identifiers, types and origin.

blocks:
  work:
    - { from: 'titleInfo[not(@type)]', first: [{ use: mainTitle }, { to: datacite:hasTitle, use: furtherTitle }] }
    - { from: 'titleInfo[@type][1]', when: 'not(../titleInfo[not(@type)]/title)', use: mainTitle }
    - from: 'titleInfo[@type]'
      to: datacite:hasTitle
      use: furtherTitle
      rules:
        - from: '@type'
          table:
            {
              translated: translatedTitle,
              alternative: alternativeTitle,
              abbreviated: alternativeTitle,
              uniform: alternativeTitle,
            }
          to: dct:type
    - { from: titleInfo/subTitle, to: 'datacite:hasTitle[dct:type=subtitle]' }
    - { from: 'identifier[not(@invalid)]', use: identifier }
    - { from: name, use: name }
    - use: kind
    - { from: originInfo, use: origin }

  # A title is whole only with its article and the number and name of its part.
  mainTitle:
    - when: 'not(nonSort)'
      first:
        - { template: '{title}. {partNumber}, {partName}', to: dct:title }
        - { template: '{title}. {partNumber | partName}', to: dct:title }
        - { from: 'title[not(../partNumber or ../partName)]', to: dct:title }
    - when: nonSort
      first:
        - { template: '{nonSort} {title}. {partNumber | partName}', to: dct:title }
        - { when: "nonSort ~ '[\\u0027’-]$'", template: '{nonSort}{title}', to: dct:title }
        - { template: '{nonSort} {title}', to: dct:title }

  furtherTitle:
    - first:
        - { template: '{nonSort} {title}', to: rdf:value }
        - { template: '{title}. {partNumber}, {partName}', to: rdf:value }
        - { template: '{title}. {partNumber | partName}', to: rdf:value }
        - { from: title, to: rdf:value }

  identifier:
    - { to: adms:identifier, use: anyIdentifier }
    - { when: "@type ~ '^ur[il]$' and . ~ '^https?://'", to: dcat:landingPage }

  anyIdentifier:
    - first:
        - { when: "@type = 'local' and . ~ '^PURE:'", extract: ':(.+)', with: { scheme: "'PURE'" } }
        - { when: "@type = 'local' and . ~ '^PURE UUID:'", extract: ':(.+)', with: { scheme: "'PURE UUID'" } }
        - use: typedIdentifier

  # The types that the hub spells otherwise.
  typedIdentifier:
    - first:
        - { when: "@type = ('uri', 'url')", as: identifier }
        - { when: "@type = 'hdl'", with: { scheme: "'Handle'" } }
        - { when: "@type = 'isbn'", with: { scheme: "'ISBN'" } }
        - { when: "@type = 'issn'", with: { scheme: "'ISSN'" } }
        - { when: "@type = 'pmid'", with: { scheme: "'PMID'" } }
        - { when: "@type = 'dai-nl'", with: { scheme: "'DAI'" } }
        - { with: { scheme: '@type' } }
    - { from: '@typeURI', to: cl:schemeIri }
    - { from: '@displayLabel', to: dct:description }

  # A genre says more than the type of resource, which has no word for data.
  kind:
    - { from: genre, table: genres, to: dct:type }
    - { from: "genre[. ~ '^(cartographic dataset|geospatial data|article)$']", to: schema:additionalType }
    - { from: genre, to: dct:type }
    - { from: genre, to: schema:additionalType, rest: true }
    - { from: "typeOfResource/@collection[. = 'yes']", value: collection, to: dct:type }
    - { from: typeOfResource, table: resourceTypes, to: dct:type }
    - { from: "typeOfResource[. != 'software, multimedia']", to: schema:additionalType, rest: true }
    - { from: "typeOfResource[. = 'software, multimedia']", value: dataset, to: dct:type }

  origin:
    # Cataloguers end each part with the mark that would follow it on a card.
    - from: publisher
      first:
        - { extract: '^(.+?)[\s,:;]*$', to: dct:publisher/foaf:name }
        - { extract: '^(.+?)[\s,:;]*$', to: 'prov:qualifiedAttribution[dcat:hadRole=publisher]/prov:agent/foaf:name' }
    - { from: "place/placeTerm[not(@type ~ 'code')]", extract: '^(.+?)[\s,:;]*$', to: cl:publicationPlace, rest: true }
    - { from: edition, to: dcat:version }
    - {
        from: ["dateIssued[@keyDate][@point != 'end']", "dateIssued[@point != 'end']"],
        extract: &date '^\[?(?:ca?\.? ?|©)?(.+?)\??\]?\.?$',
        to: dct:issued,
      }
    - { from: "dateCreated[@point != 'end']", extract: *date, to: dct:created }
    - { from: dateModified, to: dct:modified }
    - { to: 'cl:date[dct:type=issued]', rules: [{ from: 'dateIssued[@point]', use: end }] }
    - { from: 'dateIssued[not(@point)]', to: 'cl:date[dct:type=issued]', use: end }
    - { from: dateIssued, extract: '^(\d{4}) ?- ?(?:\d{4})?\.?$', to: dct:issued }
    - { to: 'cl:date[dct:type=created]', rules: [{ from: 'dateCreated[@point]', use: end }] }
    - { from: 'dateCreated[not(@point)]', to: 'cl:date[dct:type=created]', use: end }
    - { to: 'cl:date[dct:type=collected]', rules: [{ from: 'dateCaptured[@point]', use: end }] }
    - { from: 'dateCaptured[not(@point)]', to: 'cl:date[dct:type=collected]', use: end }
    - { to: 'cl:date[dct:type=copyrighted]', rules: [{ from: 'copyrightDate[@point]', use: end }] }
    - { from: 'copyrightDate[not(@point)]', to: 'cl:date[dct:type=copyrighted]', use: end }
    - from: "dateOther[not(@type ~ '^pure/coverage/')][@point != 'end']"
      to: cl:date
      use: [end, otherDate]
      rules:
        - {
            from: "../dateOther[@point = 'end'][@type = current()/@type]",
            when: "current()/@point = 'start'",
            as: periodEnd,
          }
    - {
        from: "dateOther[@point = 'end'][not(@type = ../dateOther[@point = 'start']/@type)]",
        to: cl:date,
        use: [end, otherDate],
      }

  otherDate:
    - { from: '@type', to: dct:type }
    - { from: '@type', to: rdfs:comment, rest: true }

  # One end of a range, or else a date or a range that no rule has taken.
  end:
    - first:
        - { when: "@point = 'start'", as: periodStart }
        - { when: "@point = 'end'", as: periodEnd }
        - { when: not(@point), extract: '^(.+?)\.?$', as: period, rest: true }

tables:
  genres:
    cartographic dataset: dataset
    computer dataset: dataset
    geospatial data: dataset
    data sets: dataset
    datasets: dataset
    numeric data: dataset
    database: dataset
    article: journalArticle
    thesis: dissertation
    info:eu-repo/semantics/article: journalArticle
    info:eu-repo/semantics/bookPart: bookChapter
    info:eu-repo/semantics/doctoralThesis: dissertation
  resourceTypes:
    text: text
    still image: image
    moving image: audiovisual
    sound recording: sound
    three dimensional object: physicalObject
    dataset: dataset
