# Section 6: distributors, their terms, and a distribution for each address or medium.

dataset:
  - from: distinfo
    rules:
      - first:
          - to: prov:qualifiedAttribution[dcat:hadRole=distributor]
            use: offer
            rules:
              - { from: distrib/cntinfo, to: prov:agent, use: contact }
              - { from: position(), to: cl:distributorKey }
          - use: offer
      - from: distliab
        to: dct:rights[dct:type=liability]
        rules:
          - { to: rdfs:label }
          - { from: '..[distrib]/position()', to: cl:distributorKey }
      - { from: stdorder/digform, use: digitalForm }

blocks:
  offer:
    - { from: resdesc, to: cl:offeredAs }
    - from: stdorder
      to: cl:orderProcess
      rules:
        - { template: '{../position()}.{position()}', to: cl:orderKey }
        - { from: nondig, to: cl:nonDigitalForm }
        - { from: fees, to: cl:fees }
        - { from: ordering, to: cl:orderingInstructions }
        - { from: turnarnd, to: cl:turnaround }
    - { from: custom, to: cl:customOrder }
    - { from: techpreq, to: cl:technicalPrerequisites }
    - { from: availabl/timeinfo/(sngdate | mdattim/sngdate | rngdates), to: cl:offerPeriod, use: period }

  digitalForm:
    - first:
        - rules:
            - from: digtopt/onlinopt/computer/networka/networkr
              when: .
              to: dcat:distribution
              use: address
              rules:
                - { from: ../../.., use: onlineOption }
            # Mercury writes the address straight into <computer>.
            - from: "digtopt/onlinopt/computer[. ~ '://']"
              to: dcat:distribution
              use: address
              rules:
                - { from: .., use: onlineOption }
            - from: digtopt/offoptn
              when: .
              to: dcat:distribution
              rules:
                - { to: cl:offlineMedium, use: medium }
                - { from: ../.., use: transfer }
        - to: dcat:distribution
          first:
            - { from: digtopt/onlinopt, use: onlineOption }
            - use: transfer

  # CSDGM does not tell a file from a page or a service, so the ending of the address does.
  address:
    - first:
        - when: >-
            . ~ '^<?(URL:)?\w+://[^/]+/[^?#]*\.([a-z][a-z0-9]{1,7}|7z)(\?.*|>)?$'
            and not(. ~ '\.(s?html?|php|aspx?|jsp|cgi|cfm|pl|do)(\?|>|$)|doi\.org/|/services/')
          to: dcat:downloadURL
          extract: &address '^<?(?:URL:)?(.*?)>?$'
          split: &betweenAddresses '[\s,;]+(?=(?:https?|ftp)://)'
        - { when: "not(. ~ '^[\\w ]+ \\w+://')", to: dcat:accessURL, extract: *address, split: *betweenAddresses }
        - { to: cl:localPath }

  onlineOption:
    - { from: accinstr, to: cl:accessInstructions }
    - { from: oncomp, to: cl:serverPlatform }
    - { from: ../.., use: transfer }

  medium:
    - { from: offmedia, to: rdfs:label }
    - { from: reccap/recden, to: cl:density }
    - { from: reccap/recdenu, to: schema:unitText }
    - { from: recfmt, to: cl:recordingFormat }
    - { from: compat, to: rdfs:comment }

  transfer:
    - from: digtinfo
      rules:
        - to: dct:format
          rules:
            - { from: formname, to: rdfs:label }
            - { from: formvern, to: dcat:version }
            - { from: formverd, to: cl:editionDate }
            - { from: formspec, to: cl:formatSpecification }
            - { from: filedec, to: cl:decompression }
        - { from: formname, when: ". ~ '^(application|text|image|audio|video)/\\S+$'", to: dcat:mediaType }
        - { from: formcont, to: dct:description }
        - from: transize
          first:
            - { when: ". ~ '^[\\d.]+$'", template: '{.} MB', to: dct:extent }
            - { to: dct:extent }
    - { template: '{../../position()}.{../position()}', to: cl:orderKey }
    - { from: '../..[distrib]/position()', to: cl:distributorKey }
    - {
        from: '../..[../distinfo[2]/distrib]/distrib/cntinfo/(cntorgp/cntorg | cntperp/cntper)',
        to: cl:distributorName,
      }
