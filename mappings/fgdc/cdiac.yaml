# The <CDIAC> section, as ESS-DIVE's crosswalk names its fields. It stands inside <mercury> or beside it.

ignore:
  - /(. | mercury)/CDIAC/Initial_date_of_data_publication[. = /idinfo/citation/citeinfo/pubdate]
  - /(. | mercury)/CDIAC/Site_info/Site_name[. = /mercury/Site_Information/Site]
  - idinfo/citation/citeinfo/origin[. = /(. | mercury)/CDIAC/Author/Name or . = /(. | mercury)/CDIAC/Author]
  - /(. | mercury)/CDIAC/CDIAC_contact/Organization[. = /idinfo/ptcontac//cntorg]

dataset:
  # The DOI stays the main identifier.
  - {
      from: "idinfo/citation/citeinfo/onlink[. ~ 'doi\\.org/10\\.']",
      when: /(. | mercury)/CDIAC/Product_number,
      use: onlineLink,
    }
  - from: /(. | mercury)/CDIAC
    rules:
      - { from: Product_title, to: dct:title }
      - { from: Product_number, to: adms:identifier }
      - { from: Notes, to: dct:description }
      - { from: Initial_date_of_data_publication, when: . != /idinfo/citation/citeinfo/pubdate, to: dct:issued }
      - { from: Site_info/Site_name, when: . != /mercury/Site_Information/Site, to: dct:spatial/skos:prefLabel }
      - from: CDIAC_contact
        when: (. | Name) != /idinfo/ptcontac/cntinfo/*/(cntper | cntorg)
        to: dcat:contactPoint
        use: cdiacPerson

blocks:
  # An originator who is a principal investigator has an e-mail address there.
  authors:
    - first:
        - from: /(. | mercury)/CDIAC/Author
          to: dct:creator
          use: cdiacPerson
          rules:
            - { when: Name = /mercury/Principal_Investigator/Name, to: cl:role, value: principalInvestigator }
        - from: idinfo/citation/citeinfo/origin
          to: dct:creator
          rules:
            - { to: foaf:name }
            - from: /mercury/Principal_Investigator[Name = current()]
              use: namedPerson
              rules:
                - { to: cl:role, value: principalInvestigator }

  cdiacPerson:
    - use: namedPerson
    - { from: First_name, to: schema:givenName }
    - { from: Last_name, to: schema:familyName }
    - { from: Organization | Affiliation, to: schema:affiliation/foaf:name }

  # The point of contact that CDIAC_contact names too is one agent.
  contact:
    - from: '/(. | mercury)/CDIAC/CDIAC_contact[(. | Name) = current()/*/(cntper | cntorg)]'
      when: current()/../name() = 'ptcontac'
      rules:
        - { from: First_name, to: schema:givenName }
        - { from: Last_name, to: schema:familyName }
        - { from: Email, to: vcard:hasEmail }
        - { from: Phone, to: schema:telephone }
        - { from: Organization | Affiliation, when: . != /idinfo/ptcontac//cntorg, to: schema:affiliation/foaf:name }
