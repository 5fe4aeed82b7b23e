# The metadata record itself.

record:
  - { from: [fileIdentifier, metadataIdentifier/*/code], to: dct:identifier }
  - { from: dateStamp, to: dct:modified }
  - { from: "descending(dateInfo/*[dateType = ('revision', 'lastUpdate', 'lastRevision')]/date)[1]", to: dct:modified }
  - from: dateInfo/*
    first:
      - { from: date, when: "../dateType = ('revision', 'lastUpdate', 'lastRevision')", to: dct:modified }
      - { from: date, when: "../dateType = ('creation', 'publication')", to: dct:issued }
      - { to: cl:date, use: event }
  - { from: language, to: schema:inLanguage }
  - { from: defaultLocale/*, to: schema:inLanguage, template: '{language}; {country}' }
  - { from: defaultLocale/*/language, to: schema:inLanguage, rest: true }
  - from: (locale | otherLocale)/*
    first:
      - { to: cl:locale, template: '{languageCode | language}; {country}' }
      - { from: languageCode | language, when: '. = (/language | /defaultLocale/*/language)', to: schema:inLanguage }
      - { from: languageCode | language, to: cl:locale }
  - { from: contact, use: contacts }
  - to: dct:conformsTo
    rules:
      - { from: metadataStandardName, to: dct:title }
      - { from: metadataStandardName/Anchor/@href, to: adms:identifier }
      - { from: metadataStandardVersion, to: dcat:version }
  - { from: (metadataStandard | metadataProfile)/*, to: dct:conformsTo, use: citedWork }
  - { from: metadataLinkage/*, to: cl:onlineResource, use: onlineResource }
  - { from: metadataConstraints/*, use: constraints }
  - { from: metadataMaintenance/*, use: maintenance }
  - from: metadataExtensionInfo/*
    rules:
      - { from: extensionOnLineResource/*, to: cl:extensionDocument, use: onlineResource }
      - from: extendedElementInformation/*
        to: cl:extensionElement
        rules:
          - { from: name, to: schema:name }
          - { from: shortName, to: schema:alternateName }
          - { from: definition, to: schema:description }
          - { from: dataType, to: cl:dataType }
          - { from: domainValue, to: schema:value }

blocks:
  maintenance:
    - { from: maintenanceAndUpdateFrequency, to: dct:accrualPeriodicity }
    - { from: userDefinedMaintenanceFrequency, to: cl:updateInterval }
    - { from: maintenanceAndUpdateFrequency, to: cl:updateInterval, rest: true }
    - { from: dateOfNextUpdate, to: 'cl:date[dct:type=nextUpdate]' }
    - { from: maintenanceDate/*, to: cl:date, use: event }
    - { from: updateScope | maintenanceScope/*/level, to: cl:maintenanceScope }
    - { from: maintenanceNote | updateScopeDescription/*/(dataset | other), to: cl:maintenanceNote }
    - { from: 'contact/(* | id(@href))/(.[not(party)] | party/*)', to: cl:maintenanceContact, use: [party, role] }
