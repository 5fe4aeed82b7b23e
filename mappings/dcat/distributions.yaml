# Distributions and services.

ignore:
  - distribution/checksum[checksumValue]
  - distribution/accessService/servesDataset[. = /.]
  - distribution/status[. ~ ':']/prefLabel

blocks:
  distribution:
    # Early catalogues give a distribution as nothing but its address.
    - { when: 'not(accessURL or downloadURL or download or accessService)', to: dcat:accessURL }
    - { rest: true, to: cl:iri }
    - use: [identifiers, terms, resolution]
    - { from: [title, label], to: dct:title }
    - { from: description, to: dct:description }
    - { from: downloadURL | download, to: dcat:downloadURL }
    - { from: accessURL, to: dcat:accessURL }
    # Publishers put media types into dct:format, and names of formats into dcat:mediaType.
    - from: (mediaType | format)/(. | value | label)
      when: ". ~ '^(https?://www.iana.org/assignments/media-types/)?[a-z-]+/[\\w.+-]+ *(;|$)'"
      to: dcat:mediaType
    - { from: format | mediaType, to: dct:format, use: format }
    - { from: compressFormat, to: dcat:compressFormat }
    - { from: packageFormat, to: dcat:packageFormat }
    - { from: byteSize | size/bytes | bytes | size, as: size }
    - { from: [extent/label, extent], to: dct:extent }
    - from: checksum
      to: spdx:checksum
      rules:
        - { from: [checksumValue, .], to: spdx:checksumValue }
        - { from: algorithm, extract: '(md5|sha\W?\d+)$', to: spdx:algorithm }
    - { from: issued, to: dct:issued }
    - { from: modified, to: dct:modified }
    - { from: language, to: schema:inLanguage }
    - { from: temporal, to: dct:temporal, use: period }
    - { from: status, use: status }
    - { from: availability | plannedAvailability, to: dcatap:availability, use: concept }
    - { from: [type, type/prefLabel], to: schema:additionalType }
    - { from: characterEncoding, to: cl:characterEncoding }
    - {
        from: [representationTechnique, representationTechnique/prefLabel],
        extract: '[^/#]+$',
        to: cl:spatialRepresentationType,
      }
    - { from: hasPolicy, to: odrl:hasPolicy }
    - { from: conformsTo, to: dct:conformsTo, use: work }
    - { from: describedBy, to: cl:dataDictionary, use: work }
    - { from: page, to: cl:documentation, use: work }
    - { from: applicableLegislation, to: dcatap:applicableLegislation, use: work }
    - { from: additionalProperty, to: schema:additionalProperty, use: variable }
    - { from: accessService, to: dcat:accessService, use: service }
    - from: accessService/(serviceProtocol | conformsTo) | conformsTo
      extract: '^https?://www\.open(?:gis\.net/def/serviceType/ogc|geospatial\.org/standards)/(\w+)$'
      table: { wms: 'OGC:WMS', wmts: 'OGC:WMTS', wfs: 'OGC:WFS', wcs: 'OGC:WCS', csw: 'OGC:CSW', sos: 'OGC:SOS' }
      to: cl:protocol

  format:
    - { from: [., identifier], rest: true, as: label }
    - { from: label | prefLabel | title | value, rest: true, to: rdfs:label }
    - { extract: '/authority/file-type/(\w+)$', to: rdfs:label }
    - { from: version | versionInfo, to: dcat:version }

  service:
    - { to: adms:identifier }
    - use: [identifiers, dates, serving, licensed]
    - { from: title, to: dct:title }
    - { from: description, to: dct:description }
    - { from: publisher, to: dct:publisher, use: agent }
    - { from: contactPoint, to: dcat:contactPoint, use: agent }
    - { from: landingPage, to: dcat:landingPage }
    - { from: conformsTo, to: dct:conformsTo, use: work }

  serving:
    - { from: endpointURL, to: dcat:endpointURL }
    - { from: endpointDescription, to: dcat:endpointDescription }
    - { from: "serviceType | type[. ~ '/SpatialDataServiceType/']", extract: '[^/#]+$', to: cl:serviceType }
    - { from: serviceType/prefLabel, to: cl:serviceType }
    - { from: serviceProtocol, to: dct:conformsTo, use: work }
    - { from: 'servesDataset[not(. = /.)]', to: dcat:servesDataset, use: work }
