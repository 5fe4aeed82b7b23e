# What `crosslift draft` makes of a table's headings. Each guess is a rule, in which <a|b> stands for a column with
# one of those headings, in any case and spacing. A guess is made if the table has all its columns and no earlier guess
# took them. With `cells`, most of a column's values must match. With `splits`, a column of lists gets a `split`.

- rule: { from: <doi|dataset doi>, to: adms:identifier }
- rule:
    from: <id|identifier|unique identifier|object id|record id|dataset id|item id|photo id|accession number|uuid>
    to: adms:identifier
- rule: { from: <file name|filename>, to: adms:identifier }
  cells: '^[^.]+$'
- rule: { from: <title|dataset title|dataset name|name|caption|label|titel|titre|título>, to: dct:title }
- rule: { from: <alternative title|alternate title|short title|short name>, to: dct:alternative }
- rule: { from: <description|abstract|summary|notes|beschreibung|résumé|descripción>, to: dct:description }
- rule:
    from: <creator|creators|author|authors|originator|photographer|photographer name|principal investigator|pi>
    to: dct:creator
  splits: [';', '|']
- rule: { from: <publisher|organization|organisation|institution|agency>, to: dct:publisher }
- rule: { from: <contributor|contributors>, to: 'prov:qualifiedAttribution[dcat:hadRole=contributor]/prov:agent' }
  splits: [';', '|']
- rule:
    to: dcat:contactPoint
    rules:
      - { from: <contact|contact name|contact person>, to: foaf:name }
      - { from: <contact email|email>, to: vcard:hasEmail }
- rule: { from: <contact|contact name|contact person|contact email|email>, to: dcat:contactPoint }
- rule: { from: <funder|funding agency|sponsor>, to: schema:funding/schema:funder }
  splits: [';', '|']
- rule: { from: <keyword|keywords|tags|subject|subjects>, to: dcat:keyword }
  splits: [';', '|', ',']
- rule: { from: <theme|category|topic>, to: dcat:theme }
  splits: [';', '|']
- rule: { from: <variable|variables|parameters>, to: schema:variableMeasured }
  splits: [';', '|', ',']

- rule: { from: <issued|published|publication date|date published|release date|publication year>, to: dct:issued }
- rule: { from: <modified|updated|last modified|last update|last updated|date modified>, to: dct:modified }
- rule: { from: <created|date created|creation date|date taken|date>, to: dct:created }
- rule: { to: dct:created, with: { year: <year>, month: <month>, day: <day> } }
- rule: { to: dct:created, with: { year: <year>, month: <month> } }
- rule: { from: <year>, to: dct:created }
- rule:
    to: dct:temporal
    rules:
      - { from: <start|start date|begin date|temporal start|start year>, as: periodStart }
      - { from: <end|end date|stop date|temporal end|end year>, as: periodEnd }
- rule: { from: <temporal|temporal coverage|period|time period>, to: dct:temporal }

- rule:
    to: dct:spatial
    as: box
    with:
      west: <west|west longitude|min lon|min longitude|lon min|xmin|minx>
      south: <south|south latitude|min lat|min latitude|lat min|ymin|miny>
      east: <east|east longitude|max lon|max longitude|lon max|xmax|maxx>
      north: <north|north latitude|max lat|max latitude|lat max|ymax|maxy>
- rule:
    to: dct:spatial
    rules:
      - { from: <location|place|locality|site>, to: skos:prefLabel }
      - as: point
        with: &position
          longitude: <longitude|lon|long|lng|decimal longitude>
          latitude: <latitude|lat|decimal latitude>
- rule: { to: dct:spatial, as: point, with: *position }
- rule: { from: <location|place|locality|site|region|country|spatial|bbox|bounding box|geometry|wkt>, to: dct:spatial }

- rule: { from: <url|link|landing page|homepage|website>, to: dcat:landingPage }
  cells: '^(https?://|www\.)'
- rule: { from: <download url|download|file url|data url>, to: dcat:distribution/dcat:downloadURL }
  cells: '^(https?|ftp)://'
- rule: { from: <format|file format|media type|mime type>, to: dcat:distribution/dcat:mediaType }
  cells: '^\w+/[\w.+-]+$'
- rule: { from: <format|file format>, to: dct:format }
  splits: [';', '|', ',']
- rule: { from: <file name|filename|file>, to: dcat:distribution/dcat:mediaType, as: mediaTypeOfFile }
  cells: '\.\w+$'
- rule: { from: <size|file size>, to: dct:extent }
- rule: { from: <license|licence|license url|licence url>, to: dct:license }
- rule: { from: <rights|rights statement|copyright|terms of use>, to: dct:rights }
- rule: { from: <type|resource type>, to: dct:type }
  splits: [';', '|']
- rule: { from: <language|lang>, to: schema:inLanguage }
  splits: [';', '|', ',']
- rule: { from: <version|edition>, to: dcat:version }
- rule: { from: <collection|collection doi|is part of|part of>, to: dct:isPartOf }
- rule: { from: <methods|method|lineage|provenance>, to: dct:provenance }
- rule: { from: <citation|how to cite>, to: dct:bibliographicCitation }
