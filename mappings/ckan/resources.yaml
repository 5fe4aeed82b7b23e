# A package's resources.

blocks:
  resource:
    - { from: name, to: dct:title }
    - { from: description, to: dct:description }
    - { from: (name_translated/json() | name | title)/*, to: dct:title, language: name() }
    - { from: (description_translated/json() | description)/*, to: dct:description, language: name() }
    - { from: identifier/json() | id, to: adms:identifier }
    - { from: uri, to: cl:iri }

    # CKAN has one url for files, pages and services. It is a file unless something says otherwise, or nothing says so.
    - { from: download_url, to: dcat:downloadURL }
    - from: url
      first:
        - { when: '. = ../download_url', to: dcat:downloadURL }
        - when: >-
            . = ../access_url or ../resource_type ~ '^(api|service)' or ../resource_locator_function ~ '^(information|search|order)$'
            or ../(format | mimetype) ~ 'html|^(api|url|link|web ?(site|page)|sparql)$|\b(w[mfc]s|wmts|csw|rest|api)\b'
            or not(../(format | mimetype) or ../url_type ~ 'upload' or . ~ '//.+/[^?#]+\.(?!html?|php|aspx?|jsp)\w{2,7}$')
          to: dcat:accessURL
        - { to: dcat:downloadURL }
    - { from: access_url, to: dcat:accessURL }

    # DCAT has an archive as the package, and its content as the media type.
    - { from: mimetype_inner, to: dcat:mediaType }
    - { from: mimetype | media_type, to: dcat:mediaType }
    - { from: mimetype | package_format, to: dcat:packageFormat, rest: true }
    - { from: compress_format, to: dcat:compressFormat }
    - { from: format, to: dct:format }
    - { from: mimetype, to: dct:format, rest: true }
    - { from: resource_type, to: schema:additionalType }
    - { from: resource_locator_protocol, to: cl:protocol }
    - { from: resource_locator_function, to: cl:function }
    - { from: size | filesize, as: size }
    - from: hash
      to: spdx:checksum
      rules:
        - { to: spdx:checksumValue, extract: '^(?:(?:md|sha)-?\d+:)?(.+)' }
        - { from: ../hash_algorithm | ., to: spdx:algorithm, extract: '((?:md|sha)-?\d+)(?::|$)' }

    # DKAN has words before its dates.
    - { from: issued | release_date, to: dct:issued }
    - {
        from: created,
        to: dct:issued,
        extract: &date '^(?:Date changed\s*)?(?:\S+, (?=\d\d/))?(.*?)(?: - \d\d:\d\d)?$',
      }
    - { from: modified, to: dct:modified }
    - { from: last_modified, to: dct:modified, extract: *date }
    - { from: language/json(), to: schema:inLanguage }
    - to: dct:temporal
      rules:
        - { from: temporal_start | period_start, as: periodStart }
        - { from: temporal_end | period_end, as: periodEnd }
    - { from: license/json(), to: dct:license }
    - { from: rights/json(), to: dct:rights }
    - use: [documents, ownFields]
