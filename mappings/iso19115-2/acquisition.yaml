# Platforms, instruments and projects, in the fields that NASA gives a meaning of its own.

ignore:
  - //otherPropertyType//(@href | RecordType)

blocks:
  platformType:
    - { from: description, to: schema:additionalType }

  technique:
    - { from: "type[. != ('instrument', 'sensor')]", to: schema:measurementTechnique }
    # The citation only repeats the two names.
    - from: citation/*/title[. = ../../../identifier/*/code or */match('^([^>]+)>') = ../../../identifier/*/code]
      rules:
        - { when: not(../../../identifier/*/description), extract: '>(.+)', to: schema:name }
        - { as: skip }
    - from: otherProperty//AdditionalAttribute[reference/*/name = ('OperationalMode', 'NumberOfSensors')]
      rules:
        - { from: ".[reference/*/name ~ 'Mode']/value", to: cl:operationalMode }
        - { from: ".[reference/*/name ~ 'Number']/value", to: cl:count }
        - { from: reference/*/(name | type), as: skip }
    # Today's records have a sensor as an instrument that is mounted on another.
    - from: ../../instrument/*[mountedOn/@href/match('#(.+)') = current()/@id]
      to: ssn:hasSubSystem
      rules: [{ from: type, to: schema:measurementTechnique }, { use: named }]

  named:
    - { from: identifier/*/codeSpace, when: . ~ '^gov\.nasa\.esdis\.umm\.\w+shortname$', as: skip }

  projectNames:
    - first:
        - from: description/*/labelled('StartDate|EndDate')
          rules:
            - { from: lead, use: longName }
            - { from: lead, to: dct:description, rest: true }
            - { to: dct:temporal, rules: [{ from: StartDate, as: periodStart }, { from: EndDate, as: periodEnd }] }
        - { from: description/*, use: longName }

  longName:
    - when: (. | match('^([^>]+)>')) = (.. | ../.. | ../../..)/identifier/*/code
      rules: [{ extract: '>(.+)', to: schema:name }, { as: skip }]

  additionalAttribute:
    - { from: "reference/*/type[. = ('platformInformation', 'instrumentInformation', 'sensorInformation')]", as: skip }
    - { from: "reference/*/measurementResolution[not(. ~ '^[-+]?[\\d.]+(e[-+]?\\d+)?$')]", to: cl:valueResolutionNote }

  # SMAP's records may name their equipment in keywords alone, with GCMD's categories before the names. They stay keywords too.
  equipmentKeywords:
    - from: descriptiveKeywords/*/keyword/*
      when: not(/acquisitionInformation/*/(platform | instrument)/*/identifier/*/code)
      first:
        - when: >-
            . ~ '^(Aircraft|Balloons/Rockets|[^>]*(Satellites|Platforms|Spacecraft)|Maps/Charts/Photographs|Models/Analyses) *>'
          to: cl:platform
          rules:
            - { from: "match('^([^>]+)')", to: schema:additionalType }
            - { from: ["match('^[^>]*>[^>]*>([^>]+)>')", "match('>([^>]+)$')"], to: cl:shortName }
            - { from: "match('^(?:[^>]*>){3}([^>]+)$')", to: schema:name }
        - when: . ~ '^[^>]*Instruments *>'
          to: cl:instrument
          rules:
            - { from: ["match('^(?:[^>]*>){4}([^>]+)')", "match('>([^>]+)$')"], to: cl:shortName }
            - { from: "match('^(?:[^>]*>){5}([^>]+)$')", to: schema:name }
        - { when: ../../type = 'platform', to: cl:platform, use: keywordNames }
        - { when: ../../type = 'instrument', to: cl:instrument, use: keywordNames }
    - from: descriptiveKeywords/*[type = 'project']/keyword/*
      when: not(/acquisitionInformation/*/operation/*/identifier/*/code)
      to: cl:project
      use: keywordNames

  # Without a thesaurus, these add nothing to the names that they repeat.
  repeatedKeywords:
    - from: descriptiveKeywords/*[not(thesaurusName)]/keyword/*
      when: >-
        ../../type = ('platform', 'instrument', 'project')
        and match('^([^>]+)') = /acquisitionInformation/*/*/*/identifier/*/code
        or ../../type = 'dataCenter' and . = /identificationInfo/*/citation/*/citedResponsibleParty/*/organisationName/*/match('^([^>]+)')
      as: skip

  keywordNames:
    - { from: "match('^([^>]+)')", to: cl:shortName }
    - { from: "match('>(.+)')", to: schema:name }
