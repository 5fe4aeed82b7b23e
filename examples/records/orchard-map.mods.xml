<?xml version="1.0" encoding="UTF-8"?>
<mods xmlns="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink" version="3.7">
  <titleInfo lang="eng">
    <title>Orchards of the Lenne valley, 1897</title>
    <subTitle>digitised from the parish survey</subTitle>
  </titleInfo>
  <name type="personal">
    <namePart type="given">Amara</namePart>
    <namePart type="family">Lindqvist</namePart>
    <affiliation>Example University</affiliation>
    <role><roleTerm type="code" authority="marcrelator">cre</roleTerm></role>
  </name>
  <typeOfResource>cartographic</typeOfResource>
  <genre>dataset</genre>
  <identifier type="doi">10.5072/orchard-map</identifier>
  <originInfo>
    <place><placeTerm type="text">Altenbrück</placeTerm></place>
    <publisher>Example University Library</publisher>
    <dateIssued encoding="w3cdtf">2020-11</dateIssued>
  </originInfo>
  <language><languageTerm type="code" authority="iso639-2b">ger</languageTerm></language>
  <physicalDescription>
    <form>GeoPackage</form>
    <digitalOrigin>digitized other analog</digitalOrigin>
  </physicalDescription>
  <abstract lang="eng">Outlines of 412 orchards, traced from the sheets of a parish survey, with the kind of fruit where the surveyor noted it.</abstract>
  <subject><topic authority="lcsh">Orchards</topic></subject>
  <subject><geographic>Lenne valley</geographic></subject>
  <subject><temporal encoding="w3cdtf">1897</temporal></subject>
  <subject>
    <cartographics>
      <scale>1:2500</scale>
      <coordinates>(E 7°40ʹ--E 7°55ʹ/N 51°20ʹ--N 51°10ʹ)</coordinates>
    </cartographics>
  </subject>
  <relatedItem type="host">
    <titleInfo><title>Historical land use</title></titleInfo>
    <identifier type="uri">https://library.example.org/collections/land-use</identifier>
  </relatedItem>
  <location><url usage="primary display">https://library.example.org/orchard-map</url></location>
  <accessCondition type="license" xlink:href="https://creativecommons.org/publicdomain/zero/1.0/">CC0 1.0</accessCondition>
  <recordInfo><recordIdentifier>orchard-map</recordIdentifier></recordInfo>
</mods>
