# Lifts stations.xml. The language is described in docs/mappings.md.
name: field-notes
records: stations/station
dataset:
  - { from: label, to: dct:title }
  - { from: [summary, remarks], to: dct:description }
  - { from: tags, to: dcat:keyword, split: ';' }
  - { from: published, to: dct:issued }
  - { template: '10.5072/station.{@code}', to: adms:identifier }
  - { value: Example Survey, to: dct:publisher }
  - { to: dct:spatial, as: point, with: { longitude: lon, latitude: lat } }
  - from: observer
    to: dct:creator
    rules:
      - { from: name, to: foaf:name }
      - { from: orcid, to: adms:identifier }
