# Data centres, the roles of people, and the parts of a citation that NASA gives as parties.

tables:
  contactTypes:
    data center contact: Data Center Contact
    technical contact: Technical Contact
    science contact: Science Contact
    investigator: Investigator
    metadata author: Metadata Author
    user services: User Services
    science software development: Science Software Development

blocks:
  # A centre may be named in several places. It is credited with a role once, where the base has not done so.
  centers:
    - from: pointOfContact/*[role ~ '^(custodian|distributor|processor)$'] | /dataQualityInfo/*/lineage/*/processStep/*/processor/*
      rules:
        - when: >-
            organisationName and organisationName != (
              /identificationInfo/*/citation/*/citedResponsibleParty | /distributionInfo/*/distributor/*/distributorContact
            )/*[role = current()/role]/organisationName
            and organisationName != ../before(pointOfContact[*/role = current()/role])/*/organisationName
          use: attributions
    # ECHO's archive centre is the contact of the record.
    - from: /contact/*[role = 'pointOfContact']
      when: >-
        organisationName = /identificationInfo/*/descriptiveKeywords/*[type = 'dataCenter']/keyword
        and not(/identificationInfo/*/(pointOfContact | citation/*/citedResponsibleParty)/*/role = 'custodian')
      to: prov:qualifiedAttribution[dcat:hadRole=custodian]/prov:agent
      use: body
      rules: [{ from: organisationName/*/match('(.+)'), to: cl:shortName }]

  # Some records escape the sign twice.
  centerName:
    - when: . ~ '\S\s*(>|&gt;)\s*\S'
      rules:
        - { extract: '^(.+?)(?:>|&gt;)', to: cl:shortName }
        - { extract: '(?:>|&gt;)(.+)', to: foaf:name }

  contactType:
    - { from: positionName, to: schema:contactType, table: contactTypes }

  citedParties:
    - from: "*[positionName = 'release place']"
      rules:
        - { from: contactInfo/*/address/*/deliveryPoint, to: cl:publicationPlace }
        - { from: positionName | role, as: skip }
    - from: "*[positionName = 'editor' and role = 'author' and not(organisationName or contactInfo)]"
      rules:
        - { from: individualName, to: 'prov:qualifiedAttribution[dcat:hadRole=editor]/prov:agent' }
        - { from: positionName | role, as: skip }
