# Services. One that follows the resource's own identification is a way to get that resource.

dataset:
  - from: 'identificationInfo[before(identificationInfo[*])]/*[serviceType or containsOperations]'
    to: dcat:distribution
    rules:
      - {
          from: '(containsOperations/*/connectPoint/*)[1]',
          rules: [{ from: linkage, to: dcat:accessURL }, { use: linkDetails }],
        }
      - to: dcat:accessService
        use: endpoint
        rules:
          - { from: citation/*, use: citation }
          - { from: abstract, to: dct:description }

blocks:
  service:
    - use: endpoint
    - { from: accessProperties/*, to: cl:orderProcess, use: orderProcess }
    - { from: (profile | serviceStandard)/*, to: dct:conformsTo, use: citedWork }
    - from: operatesOn
      to: dcat:servesDataset
      rules:
        - { from: '@uuidref', to: cl:recordKey }
        - { from: '*/citation/*', use: citedWork }
        - use: remoteWork
    - { from: (operatedDataset | coupledResource/*/resourceReference)/*, to: dcat:servesDataset, use: citedWork }
    - {
        from: 'coupledResource/*/identifier[. != ../../../operatesOn/@uuidref]',
        to: dcat:servesDataset/adms:identifier,
      }

  endpoint:
    - { from: serviceType, to: cl:serviceType }
    - { from: serviceTypeVersion, to: cl:serviceTypeVersion }
    - { from: couplingType, to: cl:couplingType }
    - from: containsOperations/*/connectPoint/*/linkage
      first:
        - { when: ". ~ 'request=GetCapabilities|[?.]wsdl$'", to: dcat:endpointDescription }
        - { to: dcat:endpointURL }
    - from: containsOperations/* | coupledResource/*/operation/*
      to: cl:operation
      rules:
        - { from: operationName, to: schema:name }
        - { from: operationDescription, to: dct:description }
        - { from: DCP | distributedComputingPlatform, to: cl:computingPlatform }
        - { from: invocationName, to: cl:invocationName }
        - { from: connectPoint/*, to: cl:connectPoint, use: onlineResource }
        - from: (parameters | parameter)/*
          to: cl:parameter
          rules:
            - { from: name//aName, when: 'not(../../../attributeType)', to: schema:name }
            - { from: (valueType | name//attributeType)/*/aName, to: cl:dataType }
            - { from: description, to: schema:description }
            - { from: direction, to: cl:direction }
            - from: optionality
              to: schema:valueRequired
              table:
                {
                  mandatory: 'true',
                  required: 'true',
                  'false': 'true',
                  '0': 'true',
                  optional: 'false',
                  'true': 'false',
                  '1': 'false',
                }
            - { from: repeatability, to: schema:multipleValues }
