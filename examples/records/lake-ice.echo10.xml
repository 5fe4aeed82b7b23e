<?xml version="1.0" encoding="UTF-8"?>
<Collection>
  <ShortName>LAKEICE_L3</ShortName>
  <VersionId>2</VersionId>
  <InsertTime>2021-03-02T09:00:00Z</InsertTime>
  <LastUpdate>2022-08-19T14:30:00Z</LastUpdate>
  <DeleteTime>2040-01-01T00:00:00Z</DeleteTime>
  <LongName>Boreal Lake Ice Thickness</LongName>
  <DataSetId>Boreal Lake Ice Thickness</DataSetId>
  <Description>Weekly thickness of the ice on 340 boreal lakes, from radar altimetry.</Description>
  <DOI><DOI>10.5072/lakeice.2</DOI></DOI>
  <CollectionDataType>SCIENCE_QUALITY</CollectionDataType>
  <RevisionDate>2022-06-01T08:00:00Z</RevisionDate>
  <SuggestedUsage>To show how the ice season is changing.</SuggestedUsage>
  <ProcessingCenter>EXSIPS</ProcessingCenter>
  <ProcessingLevelId>3</ProcessingLevelId>
  <ArchiveCenter>EXPDC</ArchiveCenter>
  <VersionDescription>Version 2 masks wet snow.</VersionDescription>
  <CitationForExternalPublication>Cite the date on which you got the files.</CitationForExternalPublication>
  <CollectionState>COMPLETED</CollectionState>
  <RestrictionFlag>5</RestrictionFlag>
  <RestrictionComment>Sign in before a download.</RestrictionComment>
  <UseConstraints><Description>Not for planning travel on ice.</Description></UseConstraints>
  <Price>12.50</Price>
  <DataFormat>netCDF-4</DataFormat>
  <SpatialKeywords><Keyword>CONTINENT &gt; EUROPE &gt; NORTHERN EUROPE</Keyword></SpatialKeywords>
  <TemporalKeywords><Keyword>Weekly in winter</Keyword></TemporalKeywords>
  <Temporal>
    <TimeType>UTC</TimeType><DateType>Gregorian</DateType><TemporalRangeType>Continuous Range</TemporalRangeType>
    <PrecisionOfSeconds>3</PrecisionOfSeconds>
    <RangeDateTime><BeginningDateTime>2016-11-01T00:00:00Z</BeginningDateTime><EndingDateTime>2020-05-15T12:00:00Z</EndingDateTime></RangeDateTime>
  </Temporal>
  <Contacts>
    <Contact>
      <Role>DISTRIBUTOR</Role>
      <OrganizationName>Example Polar Data Centre</OrganizationName>
      <ContactPersons><ContactPerson><FirstName>Oskar</FirstName><LastName>Wend</LastName></ContactPerson></ContactPersons>
    </Contact>
    <Contact>
      <Role>Investigator</Role>
      <OrganizationAddresses>
        <Address>
          <StreetAddress>4 Shore Road</StreetAddress><City>Eastmere</City><StateProvince>Lakeland</StateProvince>
          <PostalCode>70100</PostalCode><Country>Finland</Country>
        </Address>
      </OrganizationAddresses>
      <OrganizationPhones>
        <Phone><Number>+358 555 0101</Number><Type>phone</Type></Phone>
        <Phone><Number>+358 555 0102</Number><Type>Fax</Type></Phone>
      </OrganizationPhones>
      <OrganizationEmails><Email>ilma.rautio@example.org</Email></OrganizationEmails>
      <ContactPersons><ContactPerson><FirstName>Ilma</FirstName><MiddleName>K.</MiddleName><LastName>Rautio</LastName></ContactPerson></ContactPersons>
    </Contact>
  </Contacts>
  <ScienceKeywords>
    <ScienceKeyword>
      <CategoryKeyword>EARTH SCIENCE</CategoryKeyword><TopicKeyword>CRYOSPHERE</TopicKeyword><TermKeyword>SNOW/ICE</TermKeyword>
      <VariableLevel1Keyword>
        <Value>LAKE ICE</Value>
        <VariableLevel2Keyword><Value>ICE COVER</Value><VariableLevel3Keyword>BLACK ICE</VariableLevel3Keyword></VariableLevel2Keyword>
      </VariableLevel1Keyword>
      <DetailedVariableKeyword>Late winter thickness</DetailedVariableKeyword>
    </ScienceKeyword>
  </ScienceKeywords>
  <Platforms>
    <Platform>
      <ShortName>FROSTSAT-1</ShortName><LongName>Frost Survey Satellite 1</LongName><Type>Earth Observation Satellites</Type>
      <Characteristics>
        <Characteristic>
          <Name>EquatorCrossing</Name><Description>Local time of the ascending node</Description>
          <DataType>STRING</DataType><Unit>Hours</Unit><Value>06:30</Value>
        </Characteristic>
      </Characteristics>
      <Instruments>
        <Instrument>
          <ShortName>KURA</ShortName><LongName>Ku-band Radar Altimeter</LongName><Technique>Radar altimetry</Technique>
          <NumberOfSensors>1</NumberOfSensors>
          <Characteristics>
            <Characteristic>
              <Name>PulseRate</Name><Description>Pulses sent each second</Description><DataType>INT</DataType><Unit>Hz</Unit><Value>1800</Value>
            </Characteristic>
          </Characteristics>
          <Sensors>
            <Sensor>
              <ShortName>KURA-RX</ShortName><LongName>Nadir Receiver</LongName><Technique>Pulse timing</Technique>
              <Characteristics>
                <Characteristic>
                  <Name>Frequency</Name><Description>Centre of the band</Description><DataType>FLOAT</DataType><Unit>GHz</Unit><Value>13.6</Value>
                </Characteristic>
              </Characteristics>
            </Sensor>
          </Sensors>
          <OperationModes><OperationMode>Tracking</OperationMode></OperationModes>
        </Instrument>
      </Instruments>
    </Platform>
  </Platforms>
  <AdditionalAttributes>
    <AdditionalAttribute><Name>LakeCount</Name><DataType>INT</DataType><Description>Lakes in a file</Description><Value>340</Value></AdditionalAttribute>
  </AdditionalAttributes>
  <CollectionAssociations>
    <CollectionAssociation>
      <ShortName>FROST_ALL</ShortName><VersionId>Not provided</VersionId><CollectionType>Parent Association</CollectionType>
    </CollectionAssociation>
    <CollectionAssociation>
      <ShortName>KURA_L1B</ShortName><VersionId>4</VersionId><CollectionType>Input</CollectionType><CollectionUse>The waveforms</CollectionUse>
    </CollectionAssociation>
  </CollectionAssociations>
  <Campaigns><Campaign><ShortName>THAWLINE</ShortName><LongName>Tracking the Thaw Line</LongName></Campaign></Campaigns>
  <TwoDCoordinateSystems>
    <TwoDCoordinateSystem>
      <TwoDCoordinateSystemName>WRS-2</TwoDCoordinateSystemName>
      <Coordinate1><MinimumValue>184</MinimumValue><MaximumValue>196</MaximumValue></Coordinate1>
      <Coordinate2><MinimumValue>11</MinimumValue><MaximumValue>18</MaximumValue></Coordinate2>
    </TwoDCoordinateSystem>
  </TwoDCoordinateSystems>
  <SpatialInfo>
    <HorizontalCoordinateSystem>
      <GeodeticModel><HorizontalDatumName>ETRS89</HorizontalDatumName><EllipsoidName>GRS 1980</EllipsoidName></GeodeticModel>
      <GeographicCoordinateSystem>
        <GeographicCoordinateUnits>Decimal Degrees</GeographicCoordinateUnits>
        <LatitudeResolution>0.05</LatitudeResolution><LongitudeResolution>0.1</LongitudeResolution>
      </GeographicCoordinateSystem>
    </HorizontalCoordinateSystem>
  </SpatialInfo>
  <OnlineAccessURLs>
    <OnlineAccessURL><URL>https://example.org/lakeice/files/</URL><URLDescription>A file for each week</URLDescription></OnlineAccessURL>
  </OnlineAccessURLs>
  <OnlineResources>
    <OnlineResource><URL>https://example.org/lakeice/guide.pdf</URL><Type>VIEW RELATED INFORMATION : USER'S GUIDE</Type></OnlineResource>
  </OnlineResources>
  <Spatial>
    <SpatialCoverageType>HORIZ&amp;VERT</SpatialCoverageType>
    <HorizontalSpatialDomain>
      <Geometry>
        <CoordinateSystem>CARTESIAN</CoordinateSystem>
        <BoundingRectangle>
          <WestBoundingCoordinate>21.25</WestBoundingCoordinate><NorthBoundingCoordinate>69.5</NorthBoundingCoordinate>
          <EastBoundingCoordinate>31.75</EastBoundingCoordinate><SouthBoundingCoordinate>60.5</SouthBoundingCoordinate>
        </BoundingRectangle>
      </Geometry>
    </HorizontalSpatialDomain>
    <VerticalSpatialDomain><Type>Minimum Altitude</Type><Value>75 m</Value></VerticalSpatialDomain>
    <VerticalSpatialDomain><Type>Maximum Altitude</Type><Value>480 m</Value></VerticalSpatialDomain>
    <OrbitParameters>
      <SwathWidth>18</SwathWidth><Period>100.5</Period><InclinationAngle>98.6</InclinationAngle><NumberOfOrbits>0.5</NumberOfOrbits>
      <StartCircularLatitude>-50</StartCircularLatitude>
    </OrbitParameters>
    <GranuleSpatialRepresentation>GEODETIC</GranuleSpatialRepresentation>
  </Spatial>
  <MetadataStandardName>ECHO</MetadataStandardName>
  <MetadataStandardVersion>10</MetadataStandardVersion>
  <ProductFlag>DATA_PRODUCT_FILE</ProductFlag>
  <AssociatedBrowseImageUrls>
    <ProviderBrowseUrl><URL>https://example.org/lakeice/march.png</URL><Description>Thickness in March</Description></ProviderBrowseUrl>
  </AssociatedBrowseImageUrls>
  <Quality><Summary>Checked against 212 drill holes.</Summary></Quality>
</Collection>
