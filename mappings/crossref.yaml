# Crossref's datasets and components: in a deposit or in unixref, and as the REST API gives them.
include: [crossref/xml.yaml, crossref/people.yaml, crossref/relations.yaml, crossref/api.yaml]

# The root of a JSON record has no name.
record:
  - { when: "name() ~ '.'", use: xmlRecord }
  - { when: "not(name() ~ '.')", use: apiRecord }

dataset:
  - { when: "name() ~ '.'", use: xmlWork }
  - { when: "not(name() ~ '.')", use: apiWork }

ignore:
  # The order of the contributors says the same.
  - 'contributors/*/@sequence | (author | editor | translator)/sequence'
  - 'citation_list/citation/@key | reference/key | .//program/@name'
  # The API gives each of its own times in three spellings.
  - '(created | deposited)/(timestamp | date-parts/item)'
  # These repeat the DOI, or say only that an address is one.
  - "prefix | URL[. ~ 'doi\\.org/'] | .//@identifier-type[. = 'uri'] | relation/*/id-type[. = 'uri']"
