# FGDC's Content Standard for Digital Geospatial Metadata (CSDGM), with the Biological Data Profile,
# the common parts of the remote-sensing extensions, and what Esri's tools add.

include:
  - fgdc/identification.yaml
  - fgdc/taxonomy.yaml
  - fgdc/quality.yaml
  - fgdc/spatial-organization.yaml
  - fgdc/spatial-reference.yaml
  - fgdc/entities.yaml
  - fgdc/distribution.yaml
  - fgdc/remote-sensing.yaml
  - fgdc/esri.yaml
  - fgdc/citation.yaml
  - fgdc/time.yaml
  - fgdc/contact.yaml

# Section 7: the record itself.
record:
  - from: metainfo
    rules:
      - { from: metd, to: dct:modified }
      - { from: metrd, to: 'cl:date[dct:type=lastRevision]' }
      - { from: metfrd, to: 'cl:date[dct:type=nextUpdate]' }
      - { from: metc/cntinfo, to: dcat:contactPoint, use: contact }
      - to: dct:conformsTo
        rules:
          - { from: metstdn, to: dct:title }
          - { from: metstdv, to: dcat:version }
      - { from: mettc, to: cl:timeConvention }
      - { from: metac, to: 'dct:rights[dct:type=access]' }
      - { from: metuc, to: 'dct:rights[dct:type=use]' }
      - from: metsi
        to: dct:rights[dct:type=security]
        use: security
      - from: metextns
        rules:
          - to: cl:extensionDocument
            rules:
              - { from: 'onlink[1]', to: schema:url }
              - { from: metprof, to: dct:title }
          - { from: onlink, to: cl:extensionDocument, rest: true }
  # Clearinghouses note where they harvested the record.
  - { from: Source, to: cl:onlineResource }
