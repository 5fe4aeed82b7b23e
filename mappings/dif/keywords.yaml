# GCMD's keywords with their levels, and the author's own.

dataset:
  - from: Parameters | Science_Keywords | ScienceKeywords
    to: dct:subject
    use: keywordKey
    rules:
      - as: gcmdKeyword
        with:
          list: "'sciencekeywords'"
          levels: Category | Topic | Term | Variable_Level_1 | Variable_Level_2 | Variable_Level_3
          detail: Detailed_Variable
  - { from: ISO_Topic_Category, to: cl:topicCategory }
  - { from: Keyword | Ancillary_Keyword, to: dcat:keyword }
  - from: Discipline
    to: dct:subject[cl:keywordType=discipline]
    use: keywordKey
    first:
      - { template: '{Discipline_Name} > {Subdiscipline} > {Detailed_Subdiscipline}' }
      - { template: '{Discipline_Name} > {Subdiscipline | Detailed_Subdiscipline}' }
      - { from: Discipline_Name }
  - from: Location
    to: dct:subject
    use: keywordKey
    rules:
      - as: gcmdKeyword
        with:
          list: "'locations'"
          levels: Location_Category | Location_Type | Location_Subregion1 | Location_Subregion2 | Location_Subregion3
          detail: Detailed_Location
  - from: (Temporal_Coverage | TemporalCoverage)/(Temporal_Info | TemporalInfo)/Ancillary_Temporal_Keyword
    to: dct:subject[cl:keywordType=temporal]
  - from: Data_Resolution/Temporal_Resolution_Range
    to: dct:subject
    use: keywordKey
    rules:
      - { as: gcmdKeyword, with: { list: "'temporalresolutionrange'" } }

blocks:
  keywordKey:
    - { from: '@uuid', to: skos:notation }
