# Section 10: contacts. The agent is whichever of person and organisation the record puts first.

blocks:
  contact:
    - first:
        - { from: cntorgp, when: cntorg, use: organization }
        - { from: cntperp, when: cntper, use: person }
        - { from: cntperp, when: cntorg, use: organization }
        - { from: cntorgp, when: cntper, use: person }
    - { from: cntpos, to: schema:jobTitle }
    - from: cntaddr
      when: address or city or state or postal or country
      to: schema:address
      rules:
        - { from: addrtype, to: cl:addressType }
        - { from: address, to: schema:streetAddress }
        - { from: city, to: schema:addressLocality }
        - { from: state, to: schema:addressRegion }
        - { from: postal, to: schema:postalCode }
        - { from: country, to: schema:addressCountry }
    - { from: cntvoice, to: schema:telephone }
    - { from: cnttdd, to: cl:textTelephone }
    - { from: cntfax, when: "not(. ~ 'Electronic Mail:')", to: schema:faxNumber }
    - from: cntemail
      first:
        - { when: ". ~ '^https?://'", to: schema:url }
        - { to: vcard:hasEmail, split: '(?<=@\S+)[\s,;]+(?=\S+@)' }
    - { from: hours, to: cl:hoursOfService }
    - { from: cntinst, to: cl:contactInstructions }

  organization:
    - { from: cntorg, to: foaf:name }
    - { to: cl:agentType, value: organization }
    - { from: cntper, to: 'schema:contactPoint[cl:agentType=person]/foaf:name' }

  person:
    - { from: cntper, to: foaf:name }
    - { to: cl:agentType, value: person }
    - { from: cntorg, to: 'schema:affiliation[cl:agentType=organization]/foaf:name' }
