# Methods. Each step is a statement of provenance, which most formats have a place for.

blocks:
  methods:
    - from: methods
      rules:
        - { from: methodStep | .//subStep, to: dct:provenance, use: step }
        - { from: sampling/studyExtent/description/docbook(), to: 'dct:provenance[cl:methodType=studyExtent]' }
        - from: sampling
          to: dct:provenance[cl:methodType=sampling]
          rules:
            - { from: samplingDescription/docbook(), to: rdfs:label }
            - { from: citation, to: cl:documentation, use: citation }
        - { from: qualityControl, to: 'dct:provenance[cl:methodType=qualityControl]', use: step }
        - { from: .//instrumentation, to: cl:instrument/schema:name }
        - { from: methodStep/dataSource, to: dct:source, use: citation }
    - { from: proceduralStep, to: dct:provenance, use: step }
    - { from: project/designDescription/description/docbook(), to: dct:provenance }

  step:
    - { from: description/docbook(), to: rdfs:label }
    - { from: citation | protocol | software, to: cl:documentation, use: citation }
    - { from: instrumentation, to: cl:instrument/schema:name }
