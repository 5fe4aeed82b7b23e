# What ArcCatalog adds. Its own copies of CSDGM's fields count only where CSDGM's are empty.

ignore:
  - //@Sync | //@esriExtentType
  - dataIdInfo/envirDesc[. = /idinfo/native] | mdDateSt[. = /metainfo/metd]
  - dataIdInfo/idCitation/resTitle[. = /idinfo/citation/citeinfo/*] | idinfo/citation/citeinfo/ftname[. = ../title]
  - (dataIdInfo/(geoBox | dataExt/geoEle/GeoBndBox) | idinfo/spdom/lboundng)/*[. = /idinfo/spdom/bounding/*]
  - eainfo/detailed/@Name[. = ../enttyp/enttypl] | eainfo//attr/(attwidth | atprecis | attscale)[. = '0']
  - distinfo//dssize[. = ../transize] | refSysInfo//identCode[. = /spref/horizsys/cordsysn/*]

record:
  - { from: Esri/MetaID, to: dct:identifier }
  - { from: [metainfo/langmeta, mdLang/languageCode/@value], to: schema:inLanguage }
  - { from: Esri/CreaDate, to: dct:issued, with: { time: ../CreaTime } }
  - { from: mdDateSt, when: not(../metainfo/metd), to: dct:modified }

dataset:
  - { from: idinfo/citation/citeinfo/ftname, when: 'not(. = ../title)', to: dct:alternative }
  - { from: [idinfo/descript/langdata, dataIdInfo/dataLang/languageCode/@value], to: schema:inLanguage }
  - {
      from: idinfo/natvform | spdoinfo/rastinfo/rastifor | distInfo/distFormat/formatName,
      to: cl:nativeFormat/rdfs:label,
    }
  - { from: spdoinfo/ptvctinf/esriterm, when: not(../sdtsterm), to: cl:geometricObjects, use: features }
  - {
      from: refSysInfo/RefSystem/refSysID,
      when: not(/spref/horizsys/cordsysn),
      to: geodcatap:referenceSystem,
      use: systemCode,
    }
  - { from: Esri/DataProperties/coordRef/(projcsn | geogcsn), to: geodcatap:referenceSystem/dct:title }
  - from: Esri/DataProperties/lineage/Process
    to: prov:wasGeneratedBy
    rules:
      - { to: dct:description }
      - { from: '@Date', to: dct:date, with: { time: ../@Time } }
  - from: contInfo/ImgDesc/covDim/Band
    to: schema:variableMeasured
    rules:
      - { from: dimDescrp, to: schema:name }
      - { from: minVal, to: schema:minValue }
      - { from: maxVal, to: schema:maxValue }
      - { from: bitsPerVal, to: cl:bitsPerValue }
  - from: dataIdInfo
    rules:
      - { from: idCitation/resTitle, to: dct:title }
      - { from: idAbs, to: dct:description }
      - { from: idPurp, when: not(/idinfo/descript/purpose), to: 'datacite:hasDescription[dct:type=purpose]' }
      - { from: idCredit, when: not(/idinfo/datacred), to: 'datacite:hasDescription[dct:type=credit]' }
      - { from: envirDesc, when: not(/idinfo/native), to: 'datacite:hasDescription[dct:type=technicalInfo]' }
      - { from: resConst/Consts/useLimit, when: not(/idinfo/useconst), to: 'dct:rights[dct:type=use]' }
      - { from: searchKeys/keyword, when: not(/idinfo/keywords//themekey), to: dct:subject }
      - from: ['geoBox', "dataExt/geoEle/GeoBndBox[@esriExtentType != 'native']"]
        when: not(/idinfo/spdom/bounding)
        to: dct:spatial
        as: box
        with: { west: westBL, south: southBL, east: eastBL, north: northBL }

blocks:
  features:
    - { from: efeageom, to: cl:geometryType }
    - { from: efeacnt, to: cl:count }

  systemCode:
    - first:
        - { template: '{idCodeSpace}:{identCode/@code}', when: "identCode/@code != '0'", to: adms:identifier }
        - { from: identCode, to: dct:title }
