# Constraints, formats and links.

dataset:
  - to: dct:rights[dct:type=access]
    rules:
      - { from: RestrictionComment, to: rdfs:label }
      - { from: RestrictionFlag, to: cl:restrictionFlag }
  - { from: UseConstraints, use: useConstraints }
  - { from: Orderable, to: cl:orderable }
  - { from: Visible, to: cl:visible }
  - { from: DataFormat, to: dct:format/rdfs:label }
  - { from: Price, to: cl:orderProcess/cl:fees }
  - { from: DirectDistributionInformation, to: cl:cloudAccess, use: cloudAccess }

  - from: OnlineAccessURLs/OnlineAccessURL[URL]
    to: dcat:distribution
    rules:
      - { from: URL, to: dcat:accessURL }
      - { value: GET DATA, to: cl:urlType }
      - { from: URLDescription, to: dct:description }
      - { from: MimeType, to: dcat:mediaType }

  - from: OnlineResources/OnlineResource[URL]
    first:
      - when: Type ~ '^DistributionURL|^(GET (DATA|SERVICE|CAPABILITIES)|USE SERVICE|GOTO WEB TOOL|DOWNLOAD SOFTWARE)|DATA ACCESS$'
        to: dcat:distribution
        use: describedLink
        rules:
          - { from: URL, when: "../Type ~ 'DIRECT DOWNLOAD'", to: dcat:downloadURL }
          - { from: URL, to: dcat:accessURL, rest: true }
      - when: Type ~ 'VISUALIZATION|BROWSE|THUMBNAIL' and URL ~ '\.(png|jpe?g|gif|tiff?|svg|webp)$'
        to: schema:image
        use: [picture, linkType]
      - when: not(Type) or Type ~ '^PublicationURL|RELATED INFORMATION|DOCUMENT|GUIDE|READ-?ME|HOW-TO|PUBLICATION'
        to: foaf:page
        use: describedLink
        rules:
          - { from: URL, to: adms:identifier }
      - to: cl:onlineResource
        use: describedLink
        rules:
          - { from: URL, to: schema:url }
  - { from: "OnlineResources/OnlineResource[Type ~ 'LANDING PAGE|^DOI( URL)?$']/URL", to: dcat:landingPage }

  - { from: AssociatedBrowseImageUrls/ProviderBrowseUrl, to: schema:image, use: picture }
  - { from: AssociatedBrowseImages/ProviderBrowseId, to: schema:image/schema:name }

blocks:
  picture:
    - { from: URL, to: schema:contentUrl }
    - { from: Description, to: schema:caption }
    - { from: MimeType, to: schema:encodingFormat }

  describedLink:
    - { use: linkType }
    - { from: Description, to: dct:description }
    - { from: MimeType, to: dcat:mediaType }

  # The type is free text. NASA packs GCMD's levels into it, as `PublicationURL : VIEW RELATED INFORMATION : HOW-TO`.
  linkType:
    - { from: Type, extract: '^(\w+URL) : ', to: cl:urlContentType }
    - { from: Type, extract: '^(?:\w+URL : )?(.+?)(?: : |$)', to: cl:urlType }
    - { from: Type, extract: '^(?:\w+URL : |(?!\w+URL : )).+? : (.+)', to: cl:urlSubtype }
