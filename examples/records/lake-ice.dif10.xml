<?xml version="1.0" encoding="UTF-8"?>
<DIF xmlns="http://gcmd.gsfc.nasa.gov/Aboutus/xml/dif/">
  <Entry_ID><Short_Name>LAKEICE_L3</Short_Name><Version>2</Version></Entry_ID>
  <Version_Description>Version 2 masks wet snow.</Version_Description>
  <Entry_Title>Boreal Lake Ice Thickness</Entry_Title>
  <Dataset_Citation>
    <Dataset_Creator>Rautio, Ilma and Oskar Wend</Dataset_Creator>
    <Dataset_Release_Date>2021-04-12</Dataset_Release_Date>
    <Dataset_Publisher>Example Polar Press</Dataset_Publisher>
    <Other_Citation_Details>Cite the date on which you got the files.</Other_Citation_Details>
    <Persistent_Identifier><Type>DOI</Type><Identifier>10.5072/lakeice.2</Identifier></Persistent_Identifier>
  </Dataset_Citation>
  <Personnel>
    <Role>INVESTIGATOR</Role>
    <Contact_Person>
      <First_Name>Ilma</First_Name><Middle_Name>K.</Middle_Name><Last_Name>Rautio</Last_Name>
      <Address>
        <Street_Address>4 Shore Road</Street_Address><City>Eastmere</City><State_Province>Lakeland</State_Province>
        <Postal_Code>70100</Postal_Code><Country>Finland</Country>
      </Address>
      <Phone><Number>+358 555 0101</Number><Type>Telephone</Type></Phone>
      <Phone><Number>+358 555 0102</Number><Type>Fax</Type></Phone>
      <Email>ilma.rautio@example.org</Email>
    </Contact_Person>
  </Personnel>
  <Science_Keywords>
    <Category>EARTH SCIENCE</Category><Topic>CRYOSPHERE</Topic><Term>SNOW/ICE</Term>
    <Variable_Level_1>LAKE ICE</Variable_Level_1><Variable_Level_2>ICE COVER</Variable_Level_2>
    <Variable_Level_3>BLACK ICE</Variable_Level_3><Detailed_Variable>Late winter thickness</Detailed_Variable>
  </Science_Keywords>
  <ISO_Topic_Category>INLAND WATERS</ISO_Topic_Category>
  <Ancillary_Keyword>ice roads</Ancillary_Keyword>
  <Platform>
    <Type>Earth Observation Satellites</Type><Short_Name>FROSTSAT-1</Short_Name><Long_Name>Frost Survey Satellite 1</Long_Name>
    <Characteristics>
      <Name>EquatorCrossing</Name><Description>Local time of the ascending node</Description>
      <DataType>STRING</DataType><Unit>Hours</Unit><Value>06:30</Value>
    </Characteristics>
    <Instrument>
      <Short_Name>KURA</Short_Name><Long_Name>Ku-band Radar Altimeter</Long_Name><Technique>Radar altimetry</Technique>
      <NumberOfSensors>1</NumberOfSensors>
      <Characteristics>
        <Name>PulseRate</Name><Description>Pulses sent each second</Description><DataType>INT</DataType><Unit>Hz</Unit><Value>1800</Value>
      </Characteristics>
      <OperationalMode>Tracking</OperationalMode>
      <Sensor>
        <Short_Name>KURA-RX</Short_Name><Long_Name>Nadir Receiver</Long_Name><Technique>Pulse timing</Technique>
        <Characteristics>
          <Name>Frequency</Name><Description>Centre of the band</Description><DataType>FLOAT</DataType><Unit>GHz</Unit><Value>13.6</Value>
        </Characteristics>
      </Sensor>
    </Instrument>
  </Platform>
  <Temporal_Coverage>
    <Time_Type>UTC</Time_Type><Date_Type>Gregorian</Date_Type><Temporal_Range_Type>Continuous Range</Temporal_Range_Type>
    <Precision_Of_Seconds>3</Precision_Of_Seconds>
    <Range_DateTime>
      <Beginning_Date_Time>2016-11-01T00:00:00Z</Beginning_Date_Time><Ending_Date_Time>2020-05-15T12:00:00Z</Ending_Date_Time>
    </Range_DateTime>
    <Temporal_Info><Ancillary_Temporal_Keyword>Weekly in winter</Ancillary_Temporal_Keyword></Temporal_Info>
  </Temporal_Coverage>
  <Temporal_Coverage>
    <Paleo_DateTime>
      <Paleo_Start_Date>9 ka</Paleo_Start_Date><Paleo_Stop_Date>2 ka</Paleo_Stop_Date>
      <Chronostratigraphic_Unit><Eon>PHANEROZOIC</Eon><Era>CENOZOIC</Era><Period>QUATERNARY</Period><Epoch>HOLOCENE</Epoch></Chronostratigraphic_Unit>
    </Paleo_DateTime>
  </Temporal_Coverage>
  <Dataset_Progress>COMPLETE</Dataset_Progress>
  <Spatial_Coverage>
    <Spatial_Coverage_Type>HorizontalVertical</Spatial_Coverage_Type>
    <Granule_Spatial_Representation>GEODETIC</Granule_Spatial_Representation>
    <Geometry>
      <Coordinate_System>CARTESIAN</Coordinate_System>
      <Bounding_Rectangle>
        <Southernmost_Latitude>60.5</Southernmost_Latitude><Northernmost_Latitude>69.5</Northernmost_Latitude>
        <Westernmost_Longitude>21.25</Westernmost_Longitude><Easternmost_Longitude>31.75</Easternmost_Longitude>
        <Minimum_Altitude>75</Minimum_Altitude><Maximum_Altitude>480</Maximum_Altitude><Altitude_Unit>m</Altitude_Unit>
      </Bounding_Rectangle>
    </Geometry>
    <Orbit_Parameters>
      <Swath_Width>18</Swath_Width><Period>100.5</Period><Inclination_Angle>98.6</Inclination_Angle><Number_Of_Orbits>0.5</Number_Of_Orbits>
      <Start_Circular_Latitude>-50</Start_Circular_Latitude>
    </Orbit_Parameters>
    <Spatial_Info>
      <Spatial_Coverage_Type>HorizontalVertical</Spatial_Coverage_Type>
      <Horizontal_Coordinate_System>
        <Geodetic_Model><Horizontal_DatumName>ETRS89</Horizontal_DatumName><Ellipsoid_Name>GRS 1980</Ellipsoid_Name></Geodetic_Model>
        <Geographic_Coordinate_System>
          <GeographicCoordinateUnits>Decimal Degrees</GeographicCoordinateUnits>
          <LatitudeResolution>0.05</LatitudeResolution><LongitudeResolution>0.1</LongitudeResolution>
        </Geographic_Coordinate_System>
      </Horizontal_Coordinate_System>
      <TwoD_Coordinate_System>
        <TwoD_Coordinate_System_Name>WRS-2</TwoD_Coordinate_System_Name>
        <Coordinate1><Minimum_Value>184</Minimum_Value><Maximum_Value>196</Maximum_Value></Coordinate1>
        <Coordinate2><Minimum_Value>11</Minimum_Value><Maximum_Value>18</Maximum_Value></Coordinate2>
      </TwoD_Coordinate_System>
    </Spatial_Info>
  </Spatial_Coverage>
  <Location>
    <Location_Category>CONTINENT</Location_Category><Location_Type>EUROPE</Location_Type><Location_Subregion1>NORTHERN EUROPE</Location_Subregion1>
  </Location>
  <Project><Short_Name>THAWLINE</Short_Name><Long_Name>Tracking the Thaw Line</Long_Name></Project>
  <Quality>Checked against 212 drill holes.</Quality>
  <Access_Constraints>Sign in before a download.</Access_Constraints>
  <Use_Constraints>Not for planning travel on ice.</Use_Constraints>
  <Dataset_Language>Finnish</Dataset_Language>
  <Organization>
    <Organization_Type>DISTRIBUTOR</Organization_Type>
    <Organization_Name><Short_Name>EXPDC</Short_Name><Long_Name>Example Polar Data Centre</Long_Name></Organization_Name>
    <Personnel>
      <Role>DATA CENTER CONTACT</Role>
      <Contact_Person><First_Name>Oskar</First_Name><Last_Name>Wend</Last_Name></Contact_Person>
    </Personnel>
  </Organization>
  <Distribution><Distribution_Format>netCDF-4</Distribution_Format><Fees>12.50</Fees></Distribution>
  <Multimedia_Sample><URL>https://example.org/lakeice/march.png</URL><Caption>Thickness in March</Caption></Multimedia_Sample>
  <Reference>
    <Author>Wend, O.</Author><Publication_Date>2019</Publication_Date><Title>Radar echoes from frozen lakes</Title>
    <Series>Example Ice Letters</Series><Volume>14</Volume><Pages>33-41</Pages>
  </Reference>
  <Summary>
    <Abstract>Weekly thickness of the ice on 340 boreal lakes, from radar altimetry.</Abstract>
    <Purpose>To show how the ice season is changing.</Purpose>
  </Summary>
  <Related_URL>
    <URL_Content_Type><Type>GET DATA</Type></URL_Content_Type>
    <URL>https://example.org/lakeice/files/</URL><Description>A file for each week</Description>
  </Related_URL>
  <Related_URL>
    <URL_Content_Type><Type>VIEW RELATED INFORMATION</Type><Subtype>USER'S GUIDE</Subtype></URL_Content_Type>
    <URL>https://example.org/lakeice/guide.pdf</URL>
  </Related_URL>
  <Metadata_Association><Entry_ID><Short_Name>FROST_ALL</Short_Name><Version>Not provided</Version></Entry_ID><Type>Parent</Type></Metadata_Association>
  <Metadata_Association>
    <Entry_ID><Short_Name>KURA_L1B</Short_Name><Version>4</Version></Entry_ID><Type>Input</Type><Description>The waveforms</Description>
  </Metadata_Association>
  <Metadata_Name>CEOS IDN DIF</Metadata_Name>
  <Metadata_Version>VERSION 10.2</Metadata_Version>
  <Metadata_Dates>
    <Metadata_Creation>2021-03-02T09:00:00Z</Metadata_Creation><Metadata_Last_Revision>2022-08-19T14:30:00Z</Metadata_Last_Revision>
    <Metadata_Delete>2040-01-01T00:00:00Z</Metadata_Delete>
    <Data_Creation>Not provided</Data_Creation><Data_Last_Revision>Not provided</Data_Last_Revision>
  </Metadata_Dates>
  <Additional_Attributes>
    <Name>LakeCount</Name><DataType>INT</DataType><Description>Lakes in a file</Description><Value>340</Value>
  </Additional_Attributes>
  <Product_Level_Id>3</Product_Level_Id>
  <Collection_Data_Type>SCIENCE_QUALITY</Collection_Data_Type>
  <Product_Flag>DATA_PRODUCT_FILE</Product_Flag>
</DIF>
