# The common parts of the Extensions for Remote Sensing Metadata, and what NOAA's tools add to them.

dataset:
  - { from: idinfo/datsetid, to: adms:identifier }
  - from: idinfo/proclevl
    to: cl:processingLevel
    rules:
      - { from: prolevid, to: skos:notation }
      - { from: prolevau/citeinfo, to: cl:authority, use: citedWork }
  - from: idinfo/plainsid
    rules:
      - { from: missname, to: cl:project }
      - first:
          - when: platflnm or platfsnm
            to: cl:platform
            rules:
              - { from: platfsnm, to: cl:shortName }
              - { from: platflnm, to: schema:name }
              - { from: platfser, to: adms:identifier }
              - { to: sosa:hosts, use: instrument }
          - { to: cl:instrument, use: instrument }
  - { from: idinfo/agginfo/conpckid/datsetid, to: dct:isPartOf/adms:identifier }
  - { from: idinfo/citation/citeinfo/CI_OnlineResource, to: cl:onlineResource, use: onlineResource }
  - {
      from: idinfo/citation/citeinfo/pubinfo/publish_cntinfo/cntinfo,
      to: 'prov:qualifiedAttribution[dcat:hadRole=publisher]/prov:agent',
      use: contact,
    }

blocks:
  instrument:
    - { from: instshnm, to: cl:shortName }
    - { from: instflnm, to: schema:name }

  onlineResource:
    - { from: linkage, to: schema:url }
    - { from: name, to: dct:title }
    - { from: description, to: dct:description }
    - { from: function, to: cl:function }

  address:
    - from: '../CI_OnlineResource[linkage = current()][1]'
      rules:
        - { from: name, to: dct:title }
        - { from: description, to: dct:description }
        - { from: function, to: cl:function }
