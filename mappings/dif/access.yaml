# Constraints, formats and links. A link's GCMD type says whether it leads to the data, to a document or to a picture.

dataset:
  - to: dct:rights[dct:type=access]
    rules:
      - { from: [Access_Constraints/Description, Access_Constraints], to: rdfs:label }
      - { from: Access_Constraints/Access_Control, to: cl:restrictionFlag }
      - {
          from: "(Extended_Metadata | ExtendedMetadata)/Metadata[Name = 'Restriction' and Value ~ '^-?[\\d.]+$']/Value",
          to: cl:restrictionFlag,
        }
  - { from: Use_Constraints, use: useConstraints }

  - from: Distribution
    rules:
      - when: Distribution_Format
        to: dct:format
        rules:
          - { from: Distribution_Format, to: rdfs:label }
          - { from: Distribution_Media, to: dct:medium }
          - { from: Fees, to: cl:fees }
          - { from: Distribution_Size, to: dct:extent }
          - from: Distribution_Size[. ~ '^\d*\.?\d+ ?[KMGTP]B per file$']
            to: cl:averageFileSize
            rules:
              - { extract: '^[\d.]+', to: schema:value }
              - { extract: '[KMGTP]B', to: schema:unitText }
      - { from: Distribution_Media, to: dct:medium, rest: true }
      - { from: Distribution_Size, to: dct:extent }
      - { from: Fees, to: cl:orderProcess/cl:fees }
  - { from: DirectDistributionInformation, to: cl:cloudAccess, use: cloudAccess }

  - from: Related_URL/URL
    first:
      - when: ../URL_Content_Type/Type ~ '^(GET (DATA|SERVICE|CAPABILITIES)|USE SERVICE|GOTO WEB TOOL|DOWNLOAD SOFTWARE)'
        to: dcat:distribution
        use: describedLink
        rules:
          - { when: "../URL_Content_Type/Subtype ~ '^DIRECT DOWNLOAD'", to: dcat:downloadURL }
          - { to: dcat:accessURL, rest: true }
          - { from: ../Protocol, to: cl:protocol }
      - when: ../URL_Content_Type/Type ~ 'VISUALIZATION' and . ~ '\.(png|jpe?g|gif|tiff?|svg|webp)$'
        to: schema:image
        use: linkType
        rules:
          - { to: schema:contentUrl }
          - { from: ../Description, to: schema:caption }
          - { from: ../Title, to: schema:name }
          - { from: ../Mime_Type, to: schema:encodingFormat }
      - when: not(../URL_Content_Type/Type) or ../URL_Content_Type/Type ~ 'RELATED INFORMATION'
        to: foaf:page
        use: describedLink
        rules:
          - { to: adms:identifier }
      - to: cl:onlineResource
        use: describedLink
        rules:
          - { to: schema:url }
          - { from: ../Protocol, to: cl:protocol }
  - { from: "Related_URL[URL_Content_Type/Type ~ 'LANDING PAGE']/URL", to: dcat:landingPage }

  - from: Multimedia_Sample
    to: schema:image
    rules:
      - { from: [URL, "File[. ~ '^\\w+://']"], to: schema:contentUrl }
      - { from: File, to: schema:name, rest: true }
      - { from: Format, to: schema:encodingFormat }
      - { from: [Caption, Description], to: schema:caption }
      - { from: Description, to: dct:description, rest: true }

blocks:
  linkType:
    - { from: ../URL_Content_Type/Type, to: cl:urlType }
    - { from: ../URL_Content_Type/Subtype, to: cl:urlSubtype }

  describedLink:
    - { use: linkType }
    - { from: ../Title, to: dct:title }
    - { from: ../Description, to: dct:description }
    - { from: ../Mime_Type, to: dcat:mediaType }
