# Who may see the record and the data, and where the data is.

blocks:
  # Any word but Pure's two open ones hides the record.
  visibility:
    - from: [visibility/key, visibility]
      first:
        - { table: visibilities, to: dct:accessRights }
        - { when: "not(. ~ '^(free|public|campus)$')", from: ., value: NON_PUBLIC, to: dct:accessRights }

  access:
    - from: [openAccessPermission/uri, openAccess]
      extract: '[^/]+$'
      table: { open: PUBLIC, embargoed: RESTRICTED, restricted: RESTRICTED, closed: NON_PUBLIC }
      to: dct:accessRights
    - from: "(openAccessPermission/uri | openAccess)[. ~ 'embargoed$']"
      value: info:eu-repo/semantics/embargoedAccess
      to: dct:rights[dct:type=access]/schema:sameAs
    - { from: openAccessEmbargoDate | embargoDate, extract: '^[^T]+', to: dct:available }
    - { from: license, to: dct:license, use: license }
    - { from: (legalConditions | constraints/constraint)/description, to: 'dct:rights[dct:type=limitation]' }

    # A file that only the staff may see is left out, since the record itself may be published.
    - from: documents | documents/datasetdocuments
      when: "(url or fileLocation) and (not(visibility) or (visibility | visibility/key) ~ '^(free|public|campus)')"
      to: dcat:distribution
      rules:
        - { from: url | fileLocation, to: dcat:downloadURL }
        - { from: fileLocation, to: cl:localPath, rest: true }
        - { from: [title, fileName], to: dct:title }
        - { from: mimeType, to: dcat:mediaType }
        - { from: size, as: size }
        - { from: visibleOnPortalDate | embargoDate, extract: '^[^T]+', to: dct:issued }
        - { from: documentLicense | license, to: dct:license, use: license }
        - { from: [visibility/key, visibility], table: visibilities, to: dct:accessRights }
    # Pure has the embargo on the dataset or on its files.
    - { from: descending(documents/datasetdocuments/embargoDate), to: dct:available }

    - from: physicalDatas | physicalDatas/physicalData
      to: dcat:distribution
      rules:
        - { from: title, to: dct:title }
        - { from: storageLocation, to: cl:localPath }
        - { from: media, to: cl:offlineMedium/rdfs:label }
        - { from: accessDescription, to: cl:accessInstructions }
        - { value: offlineAccess, to: cl:function }

  # Pure names a licence without its version, so it has no address.
  license:
    - { to: rdfs:label }

tables:
  visibilities: { FREE: PUBLIC, Public: PUBLIC, Public - No restriction: PUBLIC, CAMPUS: RESTRICTED }
