# ISO 19115 in each of its XML encodings: ISO 19139 (gmd), ISO 19115-2 (gmi) and ISO 19115-3.
# They share one model, so where they name a thing differently a path gives both names.
# A step `*` is the element of a class, as in `citation/CI_Citation`, which profiles rename freely.

include:
  - iso19115/record.yaml
  - iso19115/identification.yaml
  - iso19115/citations.yaml
  - iso19115/parties.yaml
  - iso19115/extents.yaml
  - iso19115/constraints.yaml
  - iso19115/distribution.yaml
  - iso19115/services.yaml
  - iso19115/spatial-representation.yaml
  - iso19115/content.yaml
  - iso19115/quality.yaml
  - iso19115/lineage.yaml
  - iso19115/acquisition.yaml

values:
  - CharacterString | Anchor | PT_FreeText/textGroup/*
  # Some records give a code as its address in the code list.
  - "*/@codeListValue/match('^https?://.*#(?:\\w+_)?(\\w+)$')"
  - "*/@codeListValue[not(. ~ '^RI_\\d')]"
  # The North American Profile numbers its codes, and spells them in the text: `author; auteur`.
  - "*[@codeListValue]/match('^[^;]+')"
  - '*'
  - PT_FreeURL/URLGroup/*

language:
  - id(@locale)/(languageCode | language)
  - "@locale/match('\\b([a-z]{2,3})$')"
  # Plain text is in the record's language, which is worth a tag only where there are translations.
  - >-
    .[not(@locale)]/..[PT_FreeText or /identificationInfo/*/(abstract | citation/*/title)/PT_FreeText]
    /(/language | /defaultLocale/*/language)

ignore:
  - >-
    //(@nilReason | @id | @uuid | @isoType | @type | @actuate | @show | @locale | @codeList | @frame | @srsName
    | @srsDimension | @codeSpace | .[@codeList] | @href[. ~ '^#'] | .[*]/(@href | @title | @uuidref) | Anchor/@title | @codeListValue[. ~ '^RI_\d'])
  # The output is always UTF-8, and a record's own encoding is in its XML declaration.
  - characterSet//@codeListValue | (locale | defaultLocale | otherLocale)/*/characterEncoding//@codeListValue
  - "metadataIdentifier/*/codeSpace/*[. = 'urn:uuid']"
  # GeoNetwork's bookkeeping.
  - info//*
