# A photo collection's table, a DOI a photo. It follows the DOI metadata assignments that were drawn up for the
# Glacier Photo Collection in the ESIP Federation's identifier testbed.
name: glacier-photos

dataset:
  - { template: '10.5072/glacier-photo.{photo_id}', to: adms:identifier }
  - { template: &page 'http://nsidc.org/cgi-bin/gpd_deliver_jpg.pl?{photo_id}', to: dcat:landingPage }
  - { template: *page, to: adms:identifier }
  - { value: 10.5072/glacier-photos, to: dct:isPartOf }

  - { from: glacier_name, to: dct:title }
  - { from: publisher, to: dct:publisher }
  - { from: source, to: 'prov:qualifiedAttribution[dcat:hadRole=dataCollector]/prov:agent' }
  - { from: rights, to: dct:rights }
  # In this table, only a person's name has a comma.
  - from: photographer_name
    to: dct:creator
    rules:
      - { to: foaf:name }
      - { extract: '^([^,]+),', to: schema:familyName }
      - { extract: ',(.+)', to: schema:givenName }

  - { from: date_loaded, to: dct:issued }
  # The finest date that the row has.
  - { template: ['{photo_year}-{monthday}', '{photoyear_month}', '{photo_year}'], to: dct:created }

  # "Other" is today's name for DataCite's "Informal description".
  - { from: description, to: &informal 'datacite:hasDescription[dct:type=other]/rdf:value' }
  - to: *informal
    join: ';'
    template:
      - photo_id {photo_id}
      - photo_number {photo_number}
      - province {province}
      - country {country}
      - lat {lat}
      - lon {lon}
  - { to: dct:spatial, as: point, with: { longitude: lon, latitude: lat } }

  - { from: file_name, to: dcat:distribution/dcat:mediaType, as: mediaTypeOfFile }
  - { template: '{high_res_size} kb', to: dct:extent }

  # The same for every photo.
  - { value: image, to: dct:type }
  - { value: en, to: schema:inLanguage }
  - { value: 'Boulder, CO', to: cl:publicationPlace }
  - { value: image/tiff; image/jpeg, split: ;, to: dct:format }
  - { value: Earth Sciences, to: dcat:keyword }
  - to: dct:subject
    rules:
      - { value: Glaciers / Ice Sheets, to: skos:prefLabel }
      - { value: Global Change Master Directory (GCMD), to: skos:inScheme }
