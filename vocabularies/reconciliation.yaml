# How `crosslift reconcile` merges records. docs/reconcile.md explains the choices.
# Kinds of node and of value have the names of the shapes in shapes/hub/. A kind also gets the rules of those it takes on.

# Which record leads. UMM-C is the model that the others are reconciled to, and NASA derives its ISO from them.
# Other formats follow these. Among equals the latest revision leads, and then the record with the most values.
formats: [umm-c, dif10, echo10, dif9, iso19115-3, iso19115-2, iso19139]

# The choice among values of one kind. Any other kind of value is the leading record's.
values:
  Prose: fuller

# The choice for one field. A list that is named here comes whole from one record, and any other list is a union.
# `[a]` narrows a rule to the members that have an `a`, and `[a=b]` to those where it is `b`.
fields:
  Work:
    adms:identifier[cl:scheme=DOI]: leading
    adms:identifier[cl:scheme=ShortName]: leading
    dct:creator: most
    dct:created: earliest
    dct:issued: earliest
    dct:modified: latest
  Dataset:
    datacite:hasDescription[dct:type=purpose]: fuller
    dct:rights[dct:type=access]: fuller
    dct:accessRights: strictest
    adms:status: leading
    # A union of extents that disagree would be an extent that no record states.
    dct:spatial[cl:west]: leading
    dct:temporal[dcat:startDate]: leading
  Record:
    dct:issued: earliest
    dct:modified: latest
    dct:accessRights: strictest
    dct:conformsTo: leading
  Distribution:
    dct:accessRights: strictest
    dct:modified: latest

# Fields that differ because the formats do. The loser is reported as dropped, and is no conflict.
incidental:
  Record: [dct:identifier, dct:conformsTo, cl:sourceFormat, cl:primaryLanguage]
  Concept: [skos:inScheme]
  Named: [skos:inScheme]
  Identifier: [cl:scheme, cl:codeSpace, dct:description]

# When two nodes are the same thing: they agree in one of the `keys`, and differ in none of `unless`.
# In a key of several properties, one that both lack counts as agreed, but the first must be there.
# `a | b` is either. Nodes with no key are the same when one says nothing that the other does not.
identity:
  Identifier: { keys: [skos:notation], unless: [cl:scheme] }
  Agent: { keys: [adms:identifier, cl:shortName | foaf:name], unless: [adms:identifier] }
  Attribution: { keys: [prov:agent dcat:hadRole schema:roleName] }
  Concept: { keys: [schema:sameAs, skos:prefLabel], unless: [schema:sameAs, cl:keywordType] }
  Named: { keys: [cl:shortName, adms:identifier, schema:name], unless: [cl:shortName] }
  Variable: { keys: [schema:name] }
  TypedText: { keys: [rdf:value dct:type] }
  Resource: { keys: [adms:identifier, dct:title], unless: [adms:identifier, dcat:version] }
  Relation: { keys: [dct:relation dcat:hadRole] }
  Distribution: { keys: [dcat:downloadURL | dcat:accessURL] }
  OnlineResource: { keys: [schema:url] }
  Image: { keys: [schema:contentUrl] }
  License: { keys: [schema:sameAs, rdfs:label], unless: [schema:sameAs] }
  Rights: { keys: [rdfs:label], unless: [dct:type] }
  Format: { keys: [schema:sameAs, rdfs:label], unless: [dcat:version] }
  TilingSystem: { keys: [schema:name] }
  Grant: { keys: [schema:identifier] }
  Location:
    keys: [cl:west cl:south cl:east cl:north, skos:prefLabel]
    unless: [cl:west, cl:south, cl:east, cl:north, dcat:centroid, locn:geometry]
  Event: { keys: [dcat:startDate dcat:endDate dct:type] }
  Period: { keys: [dcat:startDate dcat:endDate] }

# Compared as words in any order, so that "Carberry, Josiah" is "Josiah Carberry".
names: [foaf:name]

# A name that only repeats the short name stands in for one, and gives way to a real one.
standIns: { foaf:name: cl:shortName, schema:name: cl:shortName }

# DIF 9 has instruments and sensors on no platform. They join those that another record has on one.
nested:
  cl:instrument: [cl:platform/sosa:hosts, cl:platform/sosa:hosts/ssn:hasSubSystem]

# Values that tie the nodes of one record together, and mean nothing in another.
localKeys: [cl:distributorKey, cl:orderKey, cl:entityKey]
