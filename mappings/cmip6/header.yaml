# What a header says beside the attributes that CMIP6 defines.

blocks:
  variables:
    # A file has one data variable. The others are its coordinates, and have no cell methods.
    - from:
        - 'netcdf/variables/*[name() = current()/variable_id]'
        - '.[not(variable_id or variable)]/netcdf/variables/*[cell_methods or coordinates]'
      to: schema:variableMeasured
      rules:
        - { from: [/variable_id, name()], to: schema:name }
        - { from: long_name, to: schema:description }
        - { from: standard_name, to: schema:propertyID }
        - { from: units, to: schema:unitText }
        - { from: '*', when: "not(name() ~ '^_(?!FillValue)')", to: schema:additionalProperty, use: ownAttribute }
    - { from: variable_id, to: schema:variableMeasured, rest: true }
    - { from: variable, first: [{ when: '. != ../variable_id', to: schema:variableMeasured }] }

  coverage:
    - to: dct:temporal
      first:
        - {
            from: '.[datetime_start or datetime_stop]',
            rules: [{ from: datetime_start, as: periodStart }, { from: datetime_stop, as: periodEnd }],
          }
        - { use: timeCoverage }
        # CMIP6 ends a file's name with its period, in the model's own calendar, which a server may get wrong.
        - from: netcdf/name
          rules:
            - { extract: '_(\d{4}(?:\d\d){0,2})\d*-\d{4,14}(?:-clim)?(?:\.nc)?$', to: dcat:startDate }
            - { extract: '_\d{4,14}-(\d{4}(?:\d\d){0,2})\d*(?:-clim)?(?:\.nc)?$', to: dcat:endDate }
        - { from: netcdf/groups/CFMetadata, use: timeCoverage }
    - from: ['.[geospatial_lon_min]', netcdf/groups/CFMetadata]
      to: dct:spatial
      as: box
      with: { west: geospatial_lon_min, south: geospatial_lat_min, east: geospatial_lon_max, north: geospatial_lat_max }

  timeCoverage:
    - { from: time_coverage_start, as: periodStart }
    - { from: time_coverage_end, as: periodEnd }

  access:
    - { from: netcdf/format, to: dct:format }
    - { from: netcdf/groups/services/httpserver_service, to: dcat:distribution/dcat:downloadURL }
    - from: netcdf/groups/services/*
      to: dcat:distribution
      rules:
        - { to: dcat:accessURL, rest: true }
        - { when: "name() = 'opendap_service'", value: OPeNDAP, to: cl:protocol }

ignore:
  - 'variable[. = ../variable_id]'
  # netCDF keeps names with an underscore for how it stores the data.
  - "(. | netcdf/variables/*)/*[name() ~ '^_(?!FillValue)']"
