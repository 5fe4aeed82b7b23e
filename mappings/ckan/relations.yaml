# Links to other works, and the catalogue that a package was harvested from.

blocks:
  relations:
    - { from: (isPartOf | is_part_of)/json(), to: dct:isPartOf }
    - { from: has_part/json(), to: dct:hasPart }
    - { from: references/json(), to: dct:references }
    - { from: is_referenced_by/json(), to: dct:isReferencedBy }
    - { from: source/json(), to: dct:source }
    - { from: documentation/json(), to: foaf:page }
    - { from: has_version/json(), to: 'dcat:qualifiedRelation[dcat:hadRole=hasVersion]/dct:relation' }
    - { from: is_version_of/json(), to: 'dcat:qualifiedRelation[dcat:hadRole=isVersionOf]/dct:relation' }
    - { from: (related_resource | related_documents)/json(), to: dcat:qualifiedRelation/dct:relation }
    - from: coupled-resource/json()
      to: dcat:servesDataset
      rules:
        - { from: [href | uuid, .], to: adms:identifier }
        - { from: title, to: dct:title }
    - use: documents
    - to: schema:includedInDataCatalog
      rules:
        - { from: source_catalog_title | harvest_source_title, to: dct:title }
        - { from: source_catalog_homepage | "catalog_@id" | metadata_original_portal, to: adms:identifier }
    - from: relationships_as_subject | relationships
      to: dcat:qualifiedRelation
      rules:
        - { from: [object, '"__extras"/object_package_id'], to: dct:relation/adms:identifier }
        - { from: type, to: dcat:hadRole, table: relationships }
        - { from: comment, to: rdfs:comment }
    - from: relationships_as_object
      to: dcat:qualifiedRelation
      rules:
        - { from: [subject, '"__extras"/subject_package_id'], to: dct:relation/adms:identifier }
        - { from: type, to: dcat:hadRole, table: inverseRelationships }
        - { from: comment, to: rdfs:comment }

  documents:
    - { from: (conforms_to | conformsTo)/json(), to: dct:conformsTo }
    - { from: applicable_legislation/json(), to: dcatap:applicableLegislation }
    - to: cl:dataDictionary
      rules:
        - { from: (describedBy | data_dictionary)/json(), as: reference }
        - { from: describedByType | data_dictionary_type, to: dcat:mediaType }

tables:
  relationships:
    child_of: isPartOf
    parent_of: hasPart
    depends_on: requires
    dependency_of: isRequiredBy
    derives_from: isDerivedFrom
    has_derivation: isSourceOf
    links_to: references
    linked_from: isReferencedBy
  inverseRelationships:
    child_of: hasPart
    depends_on: isRequiredBy
    derives_from: isSourceOf
    links_to: isReferencedBy
