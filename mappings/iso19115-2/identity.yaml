# Short names, titles, versions and dates, of the collection and of those that it is associated with.

tables:
  associations:
    parent: isPartOf
    parentdataset: isPartOf
    child: hasPart
    childdataset: hasPart
    input: isDerivedFrom
    dependent: isSourceOf
    doipreviousversion: isNewVersionOf
    associateddoi: other

blocks:
  recordDates:
    - from: metadataExtensionInfo/*/extendedElementInformation/*
      when: name ~ '^Metadata (Create|Update|Review|Delete) Date$' and domainValue
      rules:
        - { from: ".[name ~ 'Create']/domainValue", to: dct:issued }
        - { from: ".[name ~ 'Update']/domainValue", to: dct:modified }
        - { from: ".[name ~ 'Review']/domainValue", to: 'cl:date[dct:type=nextUpdate]' }
        - { from: ".[name ~ 'Delete']/domainValue", to: 'cl:date[dct:type=withdrawn]' }
        - { from: name | definition | dataType, as: skip }
    # SMAP has an identification for each of ECHO's dates, and the crosswalk has them in the citation.
    - from: identificationInfo/*[citation/*/title = ('InsertTime', 'UpdateTime')]
      rules:
        - { from: "citation/*/date/*[dateType = 'creation']/date", to: dct:issued }
        - { from: "citation/*/date/*[dateType = 'revision']/date", to: dct:modified }
        - { from: citation/*/title | abstract | purpose | language, as: skip }
    - from: identificationInfo[1]/*/citation/*
      when: &datesOfEcho /fileIdentifier ~ '^gov\.nasa\.echo:' and not(/metadataExtensionInfo/*/*/*/name ~ '^Metadata \w+ Date$')
      rules:
        - { from: &created "date/*[dateType = 'creation']/date", to: dct:issued }
        - { from: &revised "descending(date/*[dateType = 'revision']/date)[1]", to: dct:modified }
    - from: dateStamp
      first:
        - { to: dct:modified }
        - { when: "not(. ~ '^1970-01-01')", to: 'cl:date[dct:type=lastRevision]' }

  names:
    - from: citation/*
      rules:
        # In ISO's own reading, those are the dates of the data too.
        - { when: *datesOfEcho, rules: [{ from: *created, to: dct:created }, { from: *revised, to: dct:modified }] }
        # The title to show is the long name with its version, where the record has that elsewhere.
        - from: >-
            /identificationInfo/*[citation/*/title = 'DataSetId']/aggregationInfo/*/aggregateDataSetIdentifier/*/code
          when: . contains current()/title
          to: dct:title
        - from: /fileIdentifier/*/match('^gov\.nasa\.echo:(.+)')
          when: . contains current()/title/*/match('^[^>]+>(.+)') and not(current()/title/PT_FreeText)
          to: dct:title
        - from: title
          first:
            - when: "./*/match('^([^>]+)>') = ../identifier/*/code"
              first:
                - { extract: '>(.+)', to: dct:title }
                - { extract: '>(.+)', to: dct:alternative }
            - { to: dct:title }
            - { to: dct:alternative }
        - {
            from: 'identifier/*[code ~ ''^(doi:)?10\.\d+/'' and not(code = ../../title/*/match(''^([^>]+)>''))]',
            use: identifiers,
          }
        - from:
            - identifier/*[codeSpace ~ '^gov\.nasa\.esdis\.umm\.shortname$' or description ~ '^The ECS Short Name']
            - (identifier/*[code = ../../title/*/match('^([^>]+)>')])[1]
            - (identifier/*[code and not(codeSpace or code ~ '^(doi:|https?:|10\.\d+/)')])[1]
          rules:
            - { from: "code[. ~ '^doi:10\\.']", to: adms:identifier }
            - to: adms:identifier[cl:scheme=ShortName]
              rules:
                - { from: code, to: skos:notation }
                - { from: codeSpace, to: cl:codeSpace }
                - first:
                    - { from: description, when: 'current()/../../title contains .', as: skip }
                    - { from: description, to: dct:description }
    - from: /identificationInfo/*[citation/*/title = ('DataSetId', 'DIFID')]
      rules:
        - from: aggregationInfo/*/aggregateDataSetIdentifier/*/code
          to: adms:identifier[cl:scheme=DataSetId]/skos:notation
          rest: true
        - { from: citation/*/identifier/*/code, to: 'adms:identifier[cl:scheme=DIF]/skos:notation' }
        - { from: citation/*/(title | date/*/(date | dateType)) | abstract | purpose | language, as: skip }
    - { from: /language, when: not(current()/language), to: schema:inLanguage }

  # What has no field in ISO stands among the identifiers.
  product:
    - from: citation/*/identifier/*
      first:
        - when: description = 'The ECS Version ID'
          rules:
            - { from: code, to: dcat:version }
            - { from: ../../edition, to: cl:citedVersion }
            - use: skipLabels
        - { when: description = 'Cited Version', rules: [{ from: code, to: cl:citedVersion }, { use: skipLabels }] }
        - when: codeSpace ~ 'umm\.(collectiondatatype|standardproduct|datamaturity)$'
          rules:
            - { from: ".[codeSpace ~ 'datatype']/code", to: cl:collectionDataType }
            - { from: ".[codeSpace ~ 'standardproduct']/code", to: cl:standardProduct }
            - { from: ".[codeSpace ~ 'maturity']/code", to: cl:maturity }
            - use: skipLabels
        - when: codeSpace ~ 'umm\.doi$' and not(code)
          rules:
            - { when: "code/@nilReason = 'inapplicable'", value: Not Applicable, as: verbatim, to: cl:missingDoiReason }
            - { from: description, extract: '^Explanation:(.+)', to: cl:missingDoiExplanation }
            - { from: codeSpace, as: skip }

  skipLabels:
    - { from: codeSpace | description, as: skip }

  identifier:
    - from: "codeSpace[. = ('ShortName', 'gov.nasa.esdis.umm.shortname')]"
      value: ShortName
      to: cl:scheme
    - { when: "code = ../../aggregateDataSetName/*/title and not(code ~ '[:/]')", value: ShortName, to: cl:scheme }
    - { when: codeSpace ~ '^gov\.nasa\.gcmd$', value: DIF, to: cl:scheme }
    - when: codeSpace ~ 'umm\.otheridentifier$'
      rules:
        - from: description/*/labelled('DescriptionOfOtherType|Type')
          rules: [{ from: [DescriptionOfOtherType, Type], to: cl:scheme }, { from: "Type[. = 'Other']", as: skip }]
        - { from: codeSpace, as: skip }
    - {
        from: "authority/*[not(title)]/citedResponsibleParty/*[role = 'authority']/organisationName",
        to: adms:schemaAgency,
      }
    - { from: "authority/*[not(title)]/citedResponsibleParty/*/role[. = 'authority']", as: skip }

  # An associated collection has its short name as its title.
  citedWork:
    - when: >-
        title = (../../aggregateDataSetIdentifier/*/code[not(. ~ '[:/]')] | identifier/*[codeSpace ~ 'shortname$']/code)
      rules:
        - { from: title, as: skip }
        - { from: otherCitationDetails, to: dct:description }
    - from: series/*/issueIdentification[. ~ '^\d+ \(\w+\)$']
      rules: [{ extract: '^\d+', to: bibo:volume }, { extract: '\((\w+)', to: bibo:issue }]

  inputCollection:
    - from: sourceCitation/*[not(identifier) and edition]/title[not(. ~ '\s')]
      to: cl:shortName

  association:
    - from: associationType
      first:
        - { to: dcat:hadRole, table: associations }
        - when: . ~ '^(science associated|related|relatedDataset|fieldCampaign|collaborativeOtherAgency|larger citation works)$'
          rules:
            - { to: rdfs:comment }
            - { when: ". ~ '^larger'", value: isPartOf, to: dcat:hadRole }
            - { value: other, to: dcat:hadRole }
