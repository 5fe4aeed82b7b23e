# ISO 19115-2, with what NASA's MENDS and SMAP flavours say in ways of their own.
# A block with the name of one in iso19115.yaml runs before it, and keeps from it the values that it takes.
# Rules for a label or a code space hold in any record. The others, which are hooked in here, hold in NASA's alone.

extends: iso19115.yaml

include:
  - iso19115-2/identity.yaml
  - iso19115-2/description.yaml
  - iso19115-2/parties.yaml
  - iso19115-2/links.yaml
  - iso19115-2/space.yaml
  - iso19115-2/resolution.yaml
  - iso19115-2/time.yaml
  - iso19115-2/acquisition.yaml

record:
  - when: &nasa >-
      /fileIdentifier ~ '^gov\.nasa\.echo:' or /identificationInfo/*/extent/*/description ~ 'GranuleSpatialRepresentation='
      or /identificationInfo/*/citation/*/identifier/*[codeSpace ~ '^gov\.nasa\.esdis' or description ~ '^The ECS Short Name']
      or /identificationInfo/*/citation/*/identifier/*[code = ../../title/*/match('^([^>]+)>') and description = ../../title/*/match('>(.+)')]/name()
    use: recordDates

blocks:
  identification:
    - use: [packedPlaces, typedLinks]
    - when: *nasa
      use: [names, product, texts, terms, centers, extentFlags, axisResolutions, equipmentKeywords, repeatedKeywords]
  constraints:
    - { when: *nasa, use: packedConstraints }
  organisation:
    - { when: *nasa, use: centerName }
  details:
    - { when: *nasa, use: contactType }
  period:
    - { when: *nasa, use: periodFlags }
  platform:
    - { when: *nasa, use: platformType }
  instrument:
    - { when: *nasa, use: technique }
  operation:
    - { when: *nasa, use: projectNames }
  source:
    - { when: *nasa, use: inputCollection }
