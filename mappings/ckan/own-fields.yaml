# What no other rule took is a field that the site made up, unless it is CKAN's own bookkeeping.

blocks:
  ownFields:
    # This is the one list of bookkeeping keys. They are reported as unmapped, and the conformance run does not count them.
    - from: '*'
      when: >-
        (.[name() != 'value']/name() | .[name() = 'value']/../key) != (
        'id', 'package_id', 'resource_group_id', 'creator_user_id', 'owner_org', 'vocabulary_id', 'position',
        'state', 'private', 'approval_status', 'is_organization', 'isopen', 'url_type', 'no_real_name', 'log_message',
        'revision_id', 'revision_timestamp', 'metadata_created', 'metadata_modified',
        'num_resources', 'num_tags', 'tracking_summary', 'ratings_count', 'ratings_average', 'notes_rendered',
        'cache_url', 'cache_last_updated', 'cache_filepath', 'webstore_url', 'webstore_last_updated',
        'datastore_active', 'datastore_contains_all_records_of_source_file', 'archiver', 'qa',
        'individual_resources', 'additional_resources', 'timeseries_resources',
        'harvest_object_id', 'harvest_source_id', 'spatial_harvester', 'source_hash', 'source_datajson_identifier',
        'source_schema_version', 'catalog_@context', 'catalog_describedBy')
      use: ownField

  ownField:
    # CKAN defines these, so one that could not be read is reported with the reason.
    - when: >-
        name() != ('name', 'title', 'notes', 'type', 'author', 'author_email', 'maintainer', 'maintainer_email',
        'license_id', 'license_title', 'license_url', 'organization', 'groups', 'tags', 'resources', 'created',
        'last_modified', 'size', 'format', 'mimetype', 'mimetype_inner', 'relationships_as_subject', 'relationships_as_object')
        and not(. ~ '^(\[\]|\{\})$')
      to: schema:additionalProperty
      rules:
        - { from: [".[name() = 'value']/../key", name()], to: schema:name }
        - first:
            - { from: jsonText(), when: ". ~ '^[^[{].*\\n'", to: schema:value, as: prose, rest: true }
            - { from: jsonText(), to: schema:value, rest: true }
