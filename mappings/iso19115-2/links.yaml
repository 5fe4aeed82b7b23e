# Links with GCMD's types packed into their descriptions, and formats with their sizes.

blocks:
  # The base takes every address among the transfer options for a distribution, and every cited one for a related work.
  typedLinks:
    - from: >-
        /distributionInfo/*/(transferOptions | distributor/*/distributorTransferOptions)/*/onLine/*
        | aggregationInfo/*/aggregateDataSetName/*[not(title)]/citedResponsibleParty/*/contactInfo/*/onlineResource/*
      first:
        - { when: description ~ 'URLContentType. *PublicationURL', to: foaf:page, use: documentLink }
        - {
            when: description ~ 'URLContentType. *(Collection|Visualization|DataCenter|DataContact)URL',
            use: otherLink,
          }
        # What NASA's stylesheet made of an ECHO link has the type as its name.
        - when: >-
            /metadataMaintenance/*/maintenanceNote ~ '^Translated from ECHO' and name
            and function != 'download' and not(description ~ 'URLContentType:')
          first:
            - when: name ~ '^(DistributionURL|GET (DATA|SERVICE)|USE SERVICE|GOTO WEB TOOL|DOWNLOAD SOFTWARE)|DATA ACCESS$'
              to: dcat:distribution
              use: echoType
              rules: [{ from: linkage, to: dcat:accessURL }, { use: linkTexts }, { from: function, to: cl:function }]
            - when: name ~ 'PublicationURL|RELATED INFORMATION|DOCUMENT|GUIDE|READ-?ME|HOW-TO|PUBLICATION'
              to: foaf:page
              use: [echoType, documentLink]
            - rules:
                - { to: cl:onlineResource, use: [echoType, pageLink] }
                - { from: linkage, when: "../name ~ 'LANDING PAGE|^DOI( URL)?$'", to: dcat:landingPage }
    - from: resourceFormat/*[name = 'FileNamingConvention']
      to: cl:fileNaming
      rules:
        - from: specification/*/labelled('FileNameConvention|ConventionDescription')
          rules: [{ from: FileNameConvention, to: rdf:value }, { from: ConventionDescription, to: dct:description }]
        - { from: name, as: skip }
    - from: /distributionInfo/*/distributor/*[distributionOrderProcess/*/orderingInstructions ~ '^Region:']
      to: cl:cloudAccess
      rules:
        - from: distributionOrderProcess/*/orderingInstructions/*/labelled('Region|S3BucketAndObjectPrefixNames')
          rules:
            - { from: Region, to: cl:cloudRegion }
            - { from: S3BucketAndObjectPrefixNames, to: cl:bucketPrefix, split: '\s+' }
        - { from: "*/*/onLine/*[description ~ 'endpoint']/linkage", to: cl:credentialsEndpoint }
        - { from: "*/*/onLine/*[description ~ 'documentation']/linkage", to: cl:credentialsDocumentation }
        - { from: "*/*/onLine/*/description[. ~ '^The S3 credentials API']", as: skip }

  echoType:
    - { from: name, extract: '^(\w+URL) : ', to: cl:urlContentType }
    - { from: name, extract: '^(?:\w+URL : )?(.+?)(?: : |$)', to: cl:urlType }
    - { from: name, extract: '^(?:\w+URL : |(?!\w+URL : )).+? : (.+)', to: cl:urlSubtype }

  documentLink:
    - { from: linkage, to: adms:identifier }
    - use: linkTexts
    # The address shows its protocol.
    - { from: "function[. = 'information'] | protocol[../linkage contains .]", as: skip }

  otherLink:
    - { to: cl:onlineResource, use: pageLink }
    - { from: linkage, when: "../description ~ 'Type: *DATA SET LANDING PAGE'", to: dcat:landingPage }

  pageLink:
    - { from: linkage, to: schema:url }
    - use: linkTexts
    - { from: protocol, to: cl:protocol }
    - { from: applicationProfile, to: cl:applicationProfile }
    - { from: function, to: cl:function }

  linkTexts:
    - use: packedLink
    - { from: name, to: dct:title, rest: true }
    - { from: description, to: dct:description }

  # Those that `typedLinks` took are passed over here.
  linkDetails:
    - when: &untaken >-
        not(description ~ 'URLContentType. *(Publication|Collection|Visualization|DataCenter|DataContact)URL'
        and (../../onLine or ../../../../../../../../aggregateDataSetName/*[not(title)]))
      use: packedLink
    - { from: description, extract: '^(.+) PublicationReference:$', to: dct:description }

  packedLink:
    - from: description/*[. ~ 'URLContentType:|^Description:']/labelled('URLContentType|Description|Type|Subtype|Checksum|PublicationReference')
      use: linkTypes
      rules: [{ from: lead | Description, to: dct:description }]

  linkTypes:
    - { from: URLContentType, to: cl:urlContentType }
    - { from: Type, to: cl:urlType }
    - { from: Subtype, to: cl:urlSubtype }

  address:
    - { when: *untaken, use: packedLink, rules: [{ from: description/*/Checksum, to: spdx:checksum }] }

  graphic:
    - from: fileDescription/*[. ~ 'URLContentType:']/labelled('URLContentType|Description|Type|Subtype')
      use: linkTypes
      rules: [{ from: lead | Description, to: schema:caption }]
    - { from: "fileDescription[. = 'File Size:']", as: skip }

  format:
    - from: name/*[. ~ '^Format:']/labelled('Format|MimeType')
      rules: [{ from: [Format, MimeType], to: rdfs:label }]
    - from: >-
        specification/*[. ~ '^(Format(Type|Description)|(Average|TotalCollection)FileSize|Description):']
        /labelled('Format(Type|Description)|(Average|TotalCollection)FileSize(Unit)?|Description')
      rules:
        - { from: FormatType, to: cl:formatType }
        - { from: FormatDescription, to: cl:formatSpecification }
        - { from: Description, to: dct:description }
        - to: cl:averageFileSize
          rules: [{ from: AverageFileSize, to: schema:value }, { from: AverageFileSizeUnit, to: schema:unitText }]
        - to: cl:totalSize
          rules:
            - { from: TotalCollectionFileSize, to: schema:value }
            - { from: TotalCollectionFileSizeUnit, to: schema:unitText }
