# Licences, rights and access.

blocks:
  terms:
    - use: licensed
    - from: accessRights | rights[. ~ '/authority/access-right/']
      first:
        - { to: dct:accessRights }
        - { to: 'dct:rights[dct:type=access]', use: statement }
    - { from: "accessRights[. ~ '/LimitationsOnPublicAccess/noLimitations$']", value: public, to: dct:accessRights }

  licensed:
    - { from: license | licence, to: dct:license, use: license }
    - { from: "rights[not(. ~ '/authority/access-right/')]", to: dct:rights, use: statement }
    - { from: licenseAttributionByText, to: 'dct:rights[dct:type=use]' }

  license:
    - { from: [., "(identifier | exactMatch | sameAs | seeAlso)[. ~ '^https?:']"], as: license }
    - { from: [label, title, prefLabel, name, licenseText], as: license }
    - { from: description | licenseText | comment, rest: true, to: dct:description }
    - { from: notation | identifier, rest: true, to: skos:notation }
    - { from: inScheme, to: cl:schemeIri }
    - { from: type, to: schema:additionalType }

  statement:
    - { from: [., identifier], as: label }
    - { from: label | title | prefLabel | description | attributionText | restrictionNote | value, to: rdfs:label }
    - { from: restrictionStatus, to: dcatus:restrictionStatus, use: concept }
    - { from: specificRestriction, to: dcatus:specificRestriction, use: concept }
    - { from: cuiBannerMarking, to: dcatus:cuiBannerMarking }
    - { from: designationIndicator, to: dcatus:designationIndicator }
    - { from: requiredIndicatorPerAuthority, to: dcatus:requiredIndicatorPerAuthority }
    - { from: "type[. ~ '#restriction/']", to: cl:restriction }
    - { from: "type[. ~ '#classification/']", to: cl:classification }
    - { from: type, rest: true, to: dct:type }
