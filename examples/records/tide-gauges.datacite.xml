<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record. -->
<resource xmlns="http://datacite.org/schema/kernel-4">
  <identifier identifierType="DOI">10.5072/marram.tides.2023</identifier>
  <creators>
    <creator>
      <creatorName nameType="Personal">Carberry, Josiah</creatorName>
      <givenName>Josiah</givenName>
      <familyName>Carberry</familyName>
      <nameIdentifier nameIdentifierScheme="ORCID">0000-0002-1825-0097</nameIdentifier>
      <affiliation>Marram Coast Institute</affiliation>
    </creator>
    <creator>
      <creatorName nameType="Organizational">Marram Harbour Board</creatorName>
    </creator>
  </creators>
  <titles>
    <title xml:lang="en">Tide gauge readings at Marram Harbour, 2019 to 2022</title>
    <title xml:lang="nl" titleType="TranslatedTitle">Getijmetingen in de haven van Marram, 2019 tot 2022</title>
  </titles>
  <publisher>Marram Coast Institute</publisher>
  <publicationYear>2023</publicationYear>
  <resourceType resourceTypeGeneral="Dataset">Time series</resourceType>
  <subjects>
    <subject>sea level</subject>
    <subject>tides</subject>
    <subject subjectScheme="Marram Coastal Terms" schemeURI="https://example.org/terms" valueURI="https://example.org/terms/surge">storm surges</subject>
  </subjects>
  <contributors>
    <contributor contributorType="ContactPerson">
      <contributorName nameType="Organizational">Marram Data Desk</contributorName>
    </contributor>
    <contributor contributorType="DataCurator">
      <contributorName nameType="Personal">Okonkwo-Lind, Ines</contributorName>
    </contributor>
  </contributors>
  <dates>
    <date dateType="Issued">2023-03-14</date>
    <date dateType="Coverage">2019-01-01/2022-12-31</date>
  </dates>
  <language>en</language>
  <relatedIdentifiers>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="IsNewVersionOf">10.5072/marram.tides.2021</relatedIdentifier>
  </relatedIdentifiers>
  <sizes>
    <size>48 MB</size>
  </sizes>
  <formats>
    <format>text/csv</format>
  </formats>
  <version>2.0</version>
  <rightsList>
    <rights rightsURI="https://creativecommons.org/licenses/by/4.0/">Creative Commons Attribution 4.0 International</rights>
  </rightsList>
  <descriptions>
    <description xml:lang="en" descriptionType="Abstract">Water levels measured every ten minutes at three gauges in Marram Harbour, corrected for air pressure.</description>
    <description xml:lang="en" descriptionType="Methods">Radar gauges were levelled against the harbour benchmark each spring.</description>
  </descriptions>
  <geoLocations>
    <geoLocation>
      <geoLocationPlace>Marram Harbour</geoLocationPlace>
      <geoLocationBox>
        <westBoundLongitude>4.1</westBoundLongitude>
        <eastBoundLongitude>4.4</eastBoundLongitude>
        <southBoundLatitude>53.2</southBoundLatitude>
        <northBoundLatitude>53.4</northBoundLatitude>
      </geoLocationBox>
    </geoLocation>
  </geoLocations>
  <fundingReferences>
    <fundingReference>
      <funderName>Fund for Imaginary Coasts</funderName>
      <awardNumber>FIC-2018-114</awardNumber>
      <awardTitle>Keeping watch on the water</awardTitle>
    </fundingReference>
  </fundingReferences>
</resource>
