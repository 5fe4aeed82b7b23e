<?xml version="1.0" encoding="UTF-8"?>
<eml:eml xmlns:eml="https://eml.ecoinformatics.org/eml-2.2.0" packageId="example.17.2" system="https://data.example.org">
  <dataset>
    <alternateIdentifier system="https://doi.org">doi:10.5072/bog-beetles</alternateIdentifier>
    <title>Ground beetles of Torvmyr bog, 2019 to 2021</title>
    <creator id="nakamura">
      <individualName><givenName>Yuki</givenName><surName>Nakamura</surName></individualName>
      <organizationName>Example Field Station</organizationName>
      <electronicMailAddress>beetles@example.org</electronicMailAddress>
    </creator>
    <pubDate>2022-04-11</pubDate>
    <abstract>
      <para>Counts of ground beetles from pitfall traps in a rewetted bog.</para>
      <para>The traps were emptied every second week from May to September.</para>
    </abstract>
    <keywordSet>
      <keyword keywordType="theme">peatland restoration</keyword>
      <keyword keywordType="taxonomic">Carabidae</keyword>
    </keywordSet>
    <licensed>
      <licenseName>Creative Commons Attribution 4.0 International</licenseName>
      <url>https://creativecommons.org/licenses/by/4.0/</url>
    </licensed>
    <distribution><online><url function="information">https://data.example.org/bog-beetles</url></online></distribution>
    <coverage>
      <geographicCoverage>
        <geographicDescription>Torvmyr bog</geographicDescription>
        <boundingCoordinates>
          <westBoundingCoordinate>14.21</westBoundingCoordinate>
          <eastBoundingCoordinate>14.26</eastBoundingCoordinate>
          <northBoundingCoordinate>57.33</northBoundingCoordinate>
          <southBoundingCoordinate>57.3</southBoundingCoordinate>
        </boundingCoordinates>
      </geographicCoverage>
      <temporalCoverage>
        <rangeOfDates>
          <beginDate><calendarDate>2019-05-06</calendarDate></beginDate>
          <endDate><calendarDate>2021-09-20</calendarDate></endDate>
        </rangeOfDates>
      </temporalCoverage>
      <taxonomicCoverage>
        <taxonomicClassification>
          <taxonRankName>Family</taxonRankName>
          <taxonRankValue>Carabidae</taxonRankValue>
          <commonName>ground beetles</commonName>
        </taxonomicClassification>
      </taxonomicCoverage>
    </coverage>
    <contact><references>nakamura</references></contact>
    <publisher><organizationName>Example Data Centre</organizationName></publisher>
    <methods>
      <methodStep>
        <description><para>Ten traps stood along each of two transects, five metres apart.</para></description>
        <instrumentation>Pitfall trap, 7 cm</instrumentation>
      </methodStep>
    </methods>
    <project>
      <title>Life after rewetting</title>
      <personnel><references>nakamura</references><role>principalInvestigator</role></personnel>
      <award><funderName>Example Nature Fund</funderName><awardNumber>ENF-204</awardNumber><title>Insects of restored bogs</title></award>
    </project>
    <dataTable>
      <entityName>Catches</entityName>
      <physical>
        <objectName>catches.csv</objectName>
        <size unit="byte">48211</size>
        <dataFormat>
          <textFormat>
            <numHeaderLines>1</numHeaderLines>
            <attributeOrientation>column</attributeOrientation>
            <simpleDelimited><fieldDelimiter>,</fieldDelimiter></simpleDelimited>
          </textFormat>
        </dataFormat>
        <distribution><online><url function="download">https://data.example.org/bog-beetles/catches.csv</url></online></distribution>
      </physical>
      <attributeList>
        <attribute>
          <attributeName>transect</attributeName>
          <attributeDefinition>Where the trap stood</attributeDefinition>
          <measurementScale><nominal><nonNumericDomain><enumeratedDomain>
            <codeDefinition><code>W</code><definition>Rewetted</definition></codeDefinition>
            <codeDefinition><code>D</code><definition>Drained</definition></codeDefinition>
          </enumeratedDomain></nonNumericDomain></nominal></measurementScale>
        </attribute>
        <attribute>
          <attributeName>count</attributeName>
          <attributeDefinition>Beetles in the trap</attributeDefinition>
          <measurementScale><ratio>
            <unit><standardUnit>number</standardUnit></unit>
            <numericDomain><numberType>whole</numberType></numericDomain>
          </ratio></measurementScale>
          <missingValueCode><code>-9</code><codeExplanation>The trap was flooded</codeExplanation></missingValueCode>
        </attribute>
      </attributeList>
      <numberOfRecords>660</numberOfRecords>
    </dataTable>
  </dataset>
</eml:eml>
