# GCMD's Directory Interchange Format, version 10. Real records mix the versions, so the parts read the names of both.

include:
  - dif/identification.yaml
  - dif/citations.yaml
  - dif/parties.yaml
  - dif/keywords.yaml
  - dif/acquisition.yaml
  - dif/time.yaml
  - dif/space.yaml
  - dif/access.yaml
  - dif/extensions.yaml
  - nasa/dialect-terms.yaml
  - nasa/dialect-coverage.yaml

# It is a keyword too, as in DIF 9, so that it reaches the formats that have no time step in words.
dataset:
  - { from: Data_Resolution/Temporal_Resolution, to: 'dct:subject[cl:keywordType=temporal]' }
  - { from: Data_Resolution/Temporal_Resolution, to: cl:timeStep }
