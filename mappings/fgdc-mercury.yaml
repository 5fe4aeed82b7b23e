# CSDGM with the <mercury> section of ORNL's Mercury catalogue, and the <CDIAC> section of ESS-DIVE's crosswalk.
# Both repeat much of what the CSDGM part says. A repeat is read once, and is not reported as lost.

extends: fgdc
include: [fgdc/cdiac.yaml]

ignore:
  - mercury/begdate[. = /idinfo/timeperd//begdate] | mercury/enddate[. = /idinfo/timeperd//enddate]
  - mercury/Keywords[. = /idinfo/keywords/*/(themekey | placekey | stratkey | tempkey) or . = /eainfo//attrlabl]
  - mercury/Data_Set_Link/URL[. = /distinfo//networkr]
  - mercury/Documentation_Link/URL[. = /idinfo/crossref/citeinfo/onlink]
  - mercury/Search_Text_Link/*[. = /mercury/Documentation_Link/*]
  - mercury/Contact_Person/*[. = /distinfo/distrib//*]
  - mercury/Principal_Investigator/*[. = /(. | mercury)/CDIAC/Author/*]
  - mercury/Spatial_Reference_Method[. = /spdoinfo/direct]
  # The search index that Mercury builds from each Parameter_Description.
  - mercury/Navpath

record:
  - { from: [mercury/MD_Entry_id, "mercury/File_ID[not(. ~ '^Created ')]"], to: dct:identifier }
  - { from: idinfo/citation/citeinfo/alt_onlink, to: cl:onlineResource }

dataset:
  # The resource description holds the citation of the data.
  - { from: "distinfo/resdesc[. ~ '\\b(19|20)\\d\\d\\. .{20}']", to: dct:bibliographicCitation }
  - from: mercury
    rules:
      - { when: not(/idinfo/timeperd/timeinfo), to: dct:temporal, use: period }
      - { from: Site_Information, to: dct:spatial, use: site }
      - from: Parameter_Description
        rules:
          - { when: 'Parameter != /eainfo//attrlabl', to: schema:variableMeasured, use: parameter }
          - first:
              - when: Source
                to: cl:platform
                rules:
                  - { from: Source, to: cl:shortName }
                  - { from: Sensor, to: sosa:hosts }
              - { from: Sensor, to: cl:instrument }
      - { from: Project, to: cl:project/schema:name }
      - from: 'Principal_Investigator[Name != /idinfo/citation/citeinfo/origin]'
        to: prov:qualifiedAttribution[dcat:hadRole=principalInvestigator]/prov:agent
        use: namedPerson
      - from: 'Contact_Person[Name != /distinfo/distrib//*] | Alternate_Data_Access/Data_Contact_Person'
        to: prov:qualifiedAttribution[dcat:hadRole=pointOfContact]/prov:agent
        use: namedPerson
      - {
          from: '(. | Alternate_Data_Access)/Data_Set_Link[URL != /distinfo//networkr]',
          to: dcat:distribution,
          use: dataLink,
        }
      - { from: OGC_URL, to: 'dcat:distribution[cl:protocol=OGC]' }
      - { from: THREDDS_URL, to: 'dcat:distribution[cl:protocol=THREDDS]' }
      - from: 'Documentation_Link[URL != /idinfo/crossref/citeinfo/onlink] | Search_Text_Link[URL != /mercury/Documentation_Link/URL]'
        to: foaf:page
        use: link
      - { from: Other_Link, to: dct:references, use: link }
      - { from: Alternate_Data_Access//Data_Center_URL, to: dcat:distribution }
      - { from: Alternate_Data_Access/Data_Set_Citation, to: dct:bibliographicCitation }
      - { from: Alternate_Data_Access/Data_Set_Restrictions, to: 'dct:rights[dct:type=access]' }
      - from: Temporal_Resolution
        first:
          - { when: ". ~ '^P[\\dT]'", to: dcat:temporalResolution }
          - { to: cl:timeStep }
      - { from: Spatial_Reference_Method, when: not(/spdoinfo/direct), use: directMethod }
      - from: Keywords
        when: . != /idinfo/keywords/*/(themekey | placekey | stratkey | tempkey) and . != /eainfo//attrlabl
        to: dct:subject

blocks:
  # A site with the same box as the dataset is one place with it.
  site:
    - { from: Site, to: skos:prefLabel }
    - as: box
      with:
        {
          west: Westernmost_Longitude,
          south: Southernmost_Latitude,
          east: Easternmost_Longitude,
          north: Northernmost_Latitude,
        }
    - from: /idinfo/spdom/bounding
      when: >-
        westbc = current()/Westernmost_Longitude and eastbc = current()/Easternmost_Longitude
        and southbc = current()/Southernmost_Latitude and northbc = current()/Northernmost_Latitude
      as: box
      with: { west: westbc, south: southbc, east: eastbc, north: northbc }

  parameter:
    - { from: Parameter, to: schema:name }
    - to: dct:subject
      first:
        - { template: '{Topic} > {Term}', to: skos:prefLabel }
        - { from: [Topic, Term], to: skos:prefLabel }
    - { from: Sensor, to: cl:instrument }
    - { from: Source, to: cl:platform }

  attribute:
    - { from: '(/mercury/Parameter_Description[Parameter = current()/attrlabl])[1]', use: parameter }

  namedPerson:
    - { from: [Name, .], to: foaf:name }
    - { from: Email, when: ". ~ '@'", to: vcard:hasEmail }
    - { from: Phone, to: schema:telephone }

  dataLink:
    - { from: URL, use: address }
    - { from: Label, to: dct:title }
    - { from: Link_Note, to: dct:description }

  link:
    - { from: URL, to: adms:identifier }
    - { from: Label, to: dct:title }
    - { from: Text, to: dct:description }

  # Mercury puts a contact's e-mail address into the fax number, and the person's name into two places.
  contact:
    - { from: cntfax, when: not(../cntemail), extract: 'Electronic Mail:.*?([\w.+-]+@\S+)', to: vcard:hasEmail }
    - { from: 'cntorgp[not(cntorg)]/cntper[. = ../../cntperp/cntper]', to: foaf:name }
