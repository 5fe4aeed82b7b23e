# How to cite the dataset, and the publications that it refers to. The first citation is the dataset's own.

dataset:
  - from: (Data_Set_Citation | Dataset_Citation)[1]
    use: citation
    rules:
      - { from: 'Dataset_Title[. = /Entry_Title]', when: /Entry_Title, to: dct:title }
      - { from: Dataset_Title, when: 'not(/Entry_Title)', to: dct:title }
      - { from: 'Dataset_Title[. != /Entry_Title]', to: cl:citedTitle, rest: true }
      - { from: 'Version[. = /(Entry_ID/Version | Version)]', to: dcat:version }
      - { from: Version, to: cl:citedVersion, rest: true }
      - to: dcat:qualifiedRelation[dcat:hadRole=inSeries]/dct:relation
        rules:
          - { from: Dataset_Series_Name, to: dct:title }
          - { from: Issue_Identification, to: bibo:issue }
      - {
          from: Online_Resource,
          when: "not(/Related_URL/URL_Content_Type/Type ~ 'LANDING PAGE')",
          to: dcat:landingPage,
        }
  - from: (Data_Set_Citation | Dataset_Citation)[position() != '1']
    to: cl:furtherCitation
    use: [workIdentifiers, citation]
    rules:
      - { from: Dataset_Title, to: dct:title }
      - { from: Version, to: dcat:version }
      - { from: Dataset_Series_Name, to: cl:containerTitle }
      - { from: Issue_Identification, to: bibo:issue }

  - from: Reference
    to: dct:references
    use: workIdentifiers
    rules:
      - { from: [Citation, .], to: dct:bibliographicCitation }
      - { from: Author, to: dct:creator/foaf:name }
      - { from: Publication_Date, to: dct:issued }
      - { from: Title, to: dct:title }
      - { from: Series, to: cl:containerTitle }
      - { from: Edition, to: dcat:version }
      - { from: Volume, to: bibo:volume }
      - { from: Issue, to: bibo:issue }
      - { from: Report_Number, to: bibo:number }
      - { from: Publication_Place, to: cl:publicationPlace }
      - { from: Publisher, to: dct:publisher/foaf:name }
      - { from: Pages, to: bibo:pages }
      - { from: ISBN, to: adms:identifier, with: { scheme: "'ISBN'" } }
      - { from: Online_Resource, to: cl:onlineResource }
      - { from: Other_Reference_Details, to: cl:citationDetails }

blocks:
  # Authors are one text, which is never split.
  citation:
    - { from: Dataset_Creator, to: dct:creator/foaf:name }
    - { from: Dataset_Editor, to: 'prov:qualifiedAttribution[dcat:hadRole=editor]/prov:agent/foaf:name' }
    - { from: Dataset_Release_Date, to: dct:issued }
    - { from: Dataset_Release_Place, to: cl:publicationPlace }
    - { from: Dataset_Publisher, to: dct:publisher/foaf:name }
    - { from: Data_Presentation_Form, to: cl:presentationForm }
    - { from: Other_Citation_Details, to: cl:citationDetails }
    - { from: Online_Resource, to: cl:onlineResource }

  workIdentifiers:
    # A DOI may stand inside a link's markup.
    - from: ["(Dataset_DOI | DOI)/match('>([^<>]+)</a>')", Dataset_DOI | DOI]
      to: adms:identifier
      with: { scheme: "'DOI'" }
    - from: Persistent_Identifier
      to: adms:identifier
      rules:
        - { from: Identifier, with: { scheme: ../Type } }
        - { from: Authority, to: adms:schemaAgency }
