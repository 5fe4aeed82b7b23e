# Section 8: citations, of the dataset and of other works.

blocks:
  citation:
    - { from: title, to: dct:title }
    - { from: title, to: dct:alternative, rest: true }
    - { from: pubdate, to: dct:issued, with: { time: ../pubtime } }
    - { from: pubdate, when: ". ~ '^unpublished'", to: cl:unpublished, value: true }
    - { from: pubdate, to: 'cl:date[dct:type=issued]', rest: true }
    - { from: edition, to: dcat:version }
    - { from: geoform, to: cl:presentationForm }
    - { from: pubinfo/pubplace, to: cl:publicationPlace }
    - { from: pubinfo/publish, to: dct:publisher/foaf:name }
    - { from: othercit, to: cl:citationDetails }

  # An originator may be a person, a firm or a whole list of authors, so the text stays whole.
  originators:
    - { from: origin, to: dct:creator/foaf:name }

  # A dialect that has a fuller list of the dataset's authors reads it here, in place of the originators.
  authors: []

  citedWork:
    - use: [originators, citation]
    - { from: serinfo/sername, to: cl:containerTitle }
    - { from: serinfo/issue, to: bibo:issue }
    - { from: lworkcit/citeinfo, to: cl:largerWork, use: citedWork }
    - from: onlink
      first:
        - when: ". ~ '^<?(URL:\\s*)?((https?|ftp)://|(doi:\\s*)?10\\.\\d{4})'"
          to: adms:identifier
          extract: &address '^<?(?:URL:)?(.*?)>?$'
          split: &betweenAddresses '[\s,;]+(?=(?:https?|ftp)://)'
        - { to: dcat:landingPage }
        - { to: cl:localPath }

  # Older records write an address as <URL:http://…>.
  onlineLink:
    - first:
        - when: ". ~ '^<?(URL:\\s*)?(https?://(dx\\.|www\\.)?doi\\.org/|doi:\\s*)?10\\.\\d{4,9}/\\S+$'"
          to: adms:identifier
          extract: *address
        - {
            when: ". ~ '^<?(URL:\\s*)?(\\w+://|www\\.)'",
            to: dcat:landingPage,
            extract: *address,
            split: *betweenAddresses,
          }
        - { to: cl:localPath }
