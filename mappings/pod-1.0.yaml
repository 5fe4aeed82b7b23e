# Project Open Data 1.0, and the draft before it that Socrata's catalogues of 2013 follow.

include: [pod/dataset.yaml]

dataset:
  # Socrata has each keyword twice: in the array "keywords", and joined by commas in "keyword".
  - from: [keywords, keyword]
    use: keyword

  # Socrata puts the licence's name, an attribution and the licence's address on three lines.
  - from: license
    to: dct:license
    rules:
      - { from: . }
      - { extract: '\n(https?://\S+)$' }

  - from: "distribution[not(formats/label ~ 'Size$')]"
    to: dcat:distribution
    use: file
    rules:
      # Socrata gives the size of a file as a further distribution, labelled "csvSize" or the like.
      - from: ".[formats]/../distribution[formats/label ~ 'Size$'][before(distribution)/accessURL = current()/accessURL]/accessURL"
        to: dct:extent
  # A dataset with one file may give it here. Socrata repeats its first distribution.
  - when: 'accessURL and not(accessURL = distribution/accessURL)'
    to: dcat:distribution
    use: file
  - { from: format, when: 'not(../accessURL)', to: dct:format }

  - { from: releaseDate, to: dct:issued }
  - { from: created, to: dct:created }
  - from: frequency
    use: frequency
  - from: feed
    to: dcat:distribution
    rules:
      - { to: dcat:accessURL }
      - { when: ". ~ '\\.rss$'", value: application/rss+xml, to: dcat:mediaType }

ignore:
  - distribution/formats/label[. = ../value and . ~ '^[^;]+$']
  - keyword[../keywords and not(listed())]
  - accessURL[. = ../distribution/accessURL]
  - format[../accessURL = ../distribution/accessURL and . = ../distribution/(format | formats/value)]
  - distribution/formats[label ~ 'Size$']/*

blocks:
  # In this version accessURL is the address of the file itself, and format its media type.
  file:
    - { from: accessURL, to: dcat:downloadURL }
    - { from: format | formats/value, to: dcat:mediaType }
    - { from: "format | formats/label[not(. = ../value and . ~ '^[^;]+$')]", rest: true, to: dct:format }
