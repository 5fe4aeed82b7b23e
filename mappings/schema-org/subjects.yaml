# Keywords, themes and variables.

blocks:
  subjects:
    - from: (keywords | keyword)/json()
      first:
        - { when: '*', to: dct:subject, use: term }
        # A list has its keywords apart already, and a comma in one is a part of it.
        - {
            when: "not(. ~ '[,;]') or listed() or ../keywords[2] or name() = 'item' or . ~ '^https?://\\S+$'",
            to: dct:subject,
          }
        - { when: ". ~ ';'", to: dct:subject, split: ';' }
        - { to: dct:subject, split: ',' }
    - from: "about[not(@type ~ 'Grant$')] | genre | theme"
      first:
        - when: "url ~ '/TopicCategory/'"
          rules:
            - { from: url | name, to: cl:topicCategory }
        - { when: "@type = 'Taxon'", to: cl:taxonomicCoverage/cl:taxon, use: taxon }
        - { to: dcat:theme, use: term }
    - { from: measurementTechnique | measurementMethod, use: technique }

    - from: variableMeasured | variablesMeasured
      to: schema:variableMeasured
      use: variable
    # Croissant's fields are the columns of the data. A record set with its data inline lists splits or labels.
    - from: recordSet[not(data)]/(field | field/subField)
      to: schema:variableMeasured
      rules:
        - { from: name, to: schema:name }
        - { from: description, to: schema:description }
        - { from: dataType, to: cl:dataType, extract: '[^/#:]+$' }
        - { from: source/extract/column, when: '. != ../../../name', to: schema:alternateName }
        - { from: source/extract/column, to: schema:name }
        - { from: equivalentProperty, to: schema:propertyID }

  term:
    - { from: name | prefLabel, to: skos:prefLabel }
    - { from: ., as: concept }
    - { from: url | sameAs | identifier | identifier/url, when: ". ~ '^https?://'", to: schema:sameAs }
    - { from: [termCode, codeValue, identifier/value], to: skos:notation }
    - { from: identifier, when: 'not(*)', to: skos:notation, rest: true }
    - { from: description, to: skos:definition }
    - { from: inDefinedTermSet | inCodeSet, to: skos:inScheme, use: resource }

  taxon:
    - { from: name, to: schema:name }
    - { from: alternateName, to: schema:alternateName }
    - { from: taxonRank, to: schema:taxonRank }
    - { from: childTaxon, to: schema:childTaxon, use: taxon }

  technique:
    - { from: [name, description, .], to: schema:measurementTechnique }

  variable:
    - { from: [name, '.[not(*)]'], to: schema:name }
    - { from: alternateName, to: schema:alternateName }
    - { from: description, to: schema:description }
    - {
        from: 'propertyID | propertyID/(url | termCode) | measuredProperty | url | sameAs | .[*]',
        to: schema:propertyID,
      }
    - { from: "unitText | valueReference[name = 'units']/value", to: schema:unitText }
    - { from: unitCode, to: schema:unitCode }
    - { from: minValue, to: schema:minValue }
    - { from: maxValue, to: schema:maxValue }
    - { from: value, to: schema:value }
    - { from: "dataType | valueReference[name = 'dataType']/value", to: cl:dataType }
    - { from: measurementTechnique, use: technique }
    # ERDDAP lists the attributes of a netCDF variable here.
    - from: "valueReference[name != ('units', 'dataType')] | additionalProperty"
      to: schema:additionalProperty
      use: variable
