# The catalogue record. GeoDCAT-AP gives the record that it was converted from as its dct:source.

ignore:
  - (isPrimaryTopicOf | ^foaf:primaryTopic)/(. | source)/primaryTopic
  - isPrimaryTopicOf | ^foaf:primaryTopic
  - (isPrimaryTopicOf | ^foaf:primaryTopic)/qualifiedAttribution[agent/name = ../contactPoint/fn or not(../contactPoint)]/(hadRole | type)
  - (isPrimaryTopicOf | ^foaf:primaryTopic)/qualifiedAttribution/agent[name = ../../contactPoint/fn]//*

record:
  - from: [isPrimaryTopicOf, ^foaf:primaryTopic]
    rules:
      - { from: [dct:identifier, identifier/notation], to: dct:identifier }
      - { when: ". ~ '^https?:'", to: cl:onlineResource }
      - { from: issued | created, to: dct:issued }
      - { from: modified | source/modified, to: dct:modified }
      - { from: language, to: schema:inLanguage }
      - { from: language, rest: true, to: cl:locale }
      - { from: source/conformsTo | conformsTo, to: dct:conformsTo, use: work }
      - { from: [contactPoint, qualifiedAttribution/agent], to: dcat:contactPoint, use: agent }
      - use: licensed
