# The taxonomy of the Biological Data Profile, and of the draft of 1995 that came before it.

dataset:
  - from: idinfo/taxonomy
    rules:
      - { from: keywtax/taxonkey | taxonkey, to: 'dct:subject[cl:keywordType=taxon]', use: keyword }
      - to: cl:taxonomicCoverage
        rules:
          - { from: (. | taxoncov)/taxongen, to: dct:description }
          - { from: taxoncl, to: cl:taxon, use: taxon }
          - { from: taxoncov/taxoninf, use: draftRanks }
          - { from: taxonsys, use: taxonomicSystem }

blocks:
  taxon:
    - { from: taxonrn, to: schema:taxonRank }
    - { from: taxonrv, to: schema:name }
    - { from: common, to: schema:alternateName }
    - { from: taxoncl, to: schema:childTaxon, use: taxon }

  taxonomicSystem:
    - { from: classsys/classcit/citeinfo, to: cl:taxonomicAuthority, use: citedWork }
    - { from: classsys/classmod, to: cl:classificationChanges }
    - { from: idref/citeinfo, to: cl:identificationReference, use: citedWork }
    - { from: ider/cntinfo, to: cl:identifiedBy, use: contact }
    - { from: taxonpro, to: cl:identificationProcedure }
    - { from: taxoncom, to: cl:identificationCompleteness }
    - from: vouchers
      to: cl:voucher
      rules:
        - { from: specimen, to: dct:description }
        - { from: reposit/cntinfo, to: schema:holdingArchive, use: contact }

  # The draft has an element for each rank, and no tree. The common name is that of the species.
  draftRanks:
    - { from: kingdom, to: 'cl:taxon[schema:taxonRank=Kingdom]' }
    - { from: phylum, to: 'cl:taxon[schema:taxonRank=Phylum]' }
    - { from: class, to: 'cl:taxon[schema:taxonRank=Class]' }
    - { from: order, to: 'cl:taxon[schema:taxonRank=Order]' }
    - { from: family, to: 'cl:taxon[schema:taxonRank=Family]' }
    - { from: genus, to: 'cl:taxon[schema:taxonRank=Genus]' }
    - to: cl:taxon[schema:taxonRank=Species]
      rules:
        - { from: species, to: schema:name }
        - { from: common, to: schema:alternateName }
