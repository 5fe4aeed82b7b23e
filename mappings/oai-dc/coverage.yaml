# Places and periods. Simple Dublin Core has one element for both.

blocks:
  coverage:
    - from: coverage
      first:
        - { when: ". ~ '^[^=]*\\b(start|end) ?=|;\\s*(start|end) ?='", use: period }
        # Dataverse puts the name of its own field first.
        - { extract: '^Time Period Covered:(.+)', to: dct:temporal }
        - { extract: '^Date of Collection:(.+)', to: 'cl:date[dct:type=collected]', as: period }
        - {
            when: ". ~ '^(\\.\\./|/)?-?\\d{4}(-\\d\\d){0,2}(T[\\d:.Z+-]+)?( ?([-–/]|to) ?(\\d{4}[\\d:.TZ+-]*|\\.\\.|present)?)?$'",
            to: dct:temporal,
          }
        - use: place
    - { from: temporal, use: period }
    - { from: spatial, use: place }
    - { from: WGS84BoundingBox | BoundingBox, use: corners }

  period:
    - to: dct:temporal
      first:
        - when: ". ~ '\\b(start|end) ?='"
          rules:
            - { extract: '\bstart ?=([^;]+)', as: periodStart }
            - { extract: '\bend ?=([^;]+)', as: periodEnd }
            - { extract: '\bname ?=([^;]+)', to: rdfs:label }
        - { as: period }

  # DCMI's Box and Point, and the other ways in which repositories name the four sides.
  place:
    - to: dct:spatial
      first:
        - when: ". ~ '\\b(north(limit)?|maxy)[ =:]+-?\\d' and . ~ '\\b(west(limit)?|minx)[ =:]+-?\\d'"
          rules:
            - as: box
              with:
                west: match('\b(?:west|westlimit|minx)[ =:]+(-?[\d.]+)')
                south: match('\b(?:south|southlimit|miny)[ =:]+(-?[\d.]+)')
                east: match('\b(?:east|eastlimit|maxx)[ =:]+(-?[\d.]+)')
                north: match('\b(?:north|northlimit|maxy)[ =:]+(-?[\d.]+)')
            - { extract: '\bname ?=([^;]+)', to: skos:prefLabel }
        - when: ". ~ '\\beast ?=' and . ~ '\\bnorth ?='"
          rules:
            - as: point
              with:
                longitude: match('\beast ?= ?(-?[\d.]+)')
                latitude: match('\bnorth ?= ?(-?[\d.]+)')
            - { extract: '\bname ?=([^;]+)', to: skos:prefLabel }
        # Bare numbers have latitude first, as in DataCite's third kernel, from which they come.
        - { when: ". ~ '^-?[\\d.]+( +-?[\\d.]+){3}$'", as: latLonBox }
        - { when: ". ~ '^-?\\d+\\.\\d+,? +-?\\d+\\.\\d+$'", as: latLonPoint }
        - { extract: '^(?:Country/Nation|Geographic Coverage):(.+)', to: skos:prefLabel }
        - { as: place }

  # EPSG 4326 has latitude first when a URN or an address names it. Every other spelling has longitude first.
  corners:
    - to: dct:spatial
      first:
        - when: "@crs ~ '^(urn|https?):.*EPSG.*[:/](4326|4258|4269)$'"
          rules:
            - { template: '{LowerCorner} {UpperCorner}', as: latLonBox }
        - when: "not(@crs) or @crs ~ '(84|4326|4258|4269)$'"
          rules:
            - { template: '{LowerCorner} {UpperCorner}', as: box }

ignore:
  - (WGS84BoundingBox | BoundingBox)/(@crs | @dimensions)
