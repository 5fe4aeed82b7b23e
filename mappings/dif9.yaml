# GCMD's Directory Interchange Format, version 9. Real records mix the versions, so the parts read the names of both.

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

# The crosswalk has DIF 9's temporal resolution among the temporal keywords.
dataset:
  - { from: Data_Resolution/Temporal_Resolution, to: 'dct:subject[cl:keywordType=temporal]' }
