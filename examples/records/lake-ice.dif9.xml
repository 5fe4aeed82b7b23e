<?xml version="1.0" encoding="UTF-8"?>
<DIF xmlns="http://gcmd.gsfc.nasa.gov/Aboutus/xml/dif/">
  <Entry_ID>LAKEICE_L3_2</Entry_ID>
  <Entry_Title>Boreal Lake Ice Thickness</Entry_Title>
  <Data_Set_Citation>
    <Dataset_Creator>Rautio, Ilma and Oskar Wend</Dataset_Creator>
    <Dataset_Release_Date>2021-04-12</Dataset_Release_Date>
    <Dataset_Publisher>Example Polar Press</Dataset_Publisher>
    <Version>2</Version>
    <Other_Citation_Details>Cite the date on which you got the files.</Other_Citation_Details>
    <Dataset_DOI>doi:10.5072/lakeice.2</Dataset_DOI>
  </Data_Set_Citation>
  <Personnel>
    <Role>Investigator</Role>
    <First_Name>Ilma</First_Name><Middle_Name>K.</Middle_Name><Last_Name>Rautio</Last_Name>
    <Email>ilma.rautio@example.org</Email><Phone>+358 555 0101</Phone><Fax>+358 555 0102</Fax>
    <Contact_Address>
      <Address>4 Shore Road</Address><City>Eastmere</City><Province_or_State>Lakeland</Province_or_State>
      <Postal_Code>70100</Postal_Code><Country>Finland</Country>
    </Contact_Address>
  </Personnel>
  <Parameters>
    <Category>EARTH SCIENCE</Category><Topic>CRYOSPHERE</Topic><Term>SNOW/ICE</Term>
    <Variable_Level_1>LAKE ICE</Variable_Level_1><Variable_Level_2>ICE COVER</Variable_Level_2>
    <Variable_Level_3>BLACK ICE</Variable_Level_3><Detailed_Variable>Late winter thickness</Detailed_Variable>
  </Parameters>
  <ISO_Topic_Category>Inland Waters</ISO_Topic_Category>
  <Keyword>ice roads</Keyword>
  <Sensor_Name><Short_Name>KURA</Short_Name><Long_Name>Ku-band Radar Altimeter</Long_Name></Sensor_Name>
  <Source_Name><Short_Name>FROSTSAT-1</Short_Name><Long_Name>Frost Survey Satellite 1</Long_Name></Source_Name>
  <Temporal_Coverage><Start_Date>2016-11-01T00:00:00Z</Start_Date><Stop_Date>2020-05-15T12:00:00Z</Stop_Date></Temporal_Coverage>
  <Paleo_Temporal_Coverage>
    <Paleo_Start_Date>9 ka</Paleo_Start_Date><Paleo_Stop_Date>2 ka</Paleo_Stop_Date>
    <Chronostratigraphic_Unit><Eon>PHANEROZOIC</Eon><Era>CENOZOIC</Era><Period>QUATERNARY</Period><Epoch>HOLOCENE</Epoch></Chronostratigraphic_Unit>
  </Paleo_Temporal_Coverage>
  <Data_Set_Progress>Complete</Data_Set_Progress>
  <Spatial_Coverage>
    <Southernmost_Latitude>60.5</Southernmost_Latitude><Northernmost_Latitude>69.5</Northernmost_Latitude>
    <Westernmost_Longitude>21.25</Westernmost_Longitude><Easternmost_Longitude>31.75</Easternmost_Longitude>
    <Minimum_Altitude>75 m</Minimum_Altitude><Maximum_Altitude>480 m</Maximum_Altitude>
  </Spatial_Coverage>
  <Location>
    <Location_Category>CONTINENT</Location_Category><Location_Type>EUROPE</Location_Type><Location_Subregion1>NORTHERN EUROPE</Location_Subregion1>
  </Location>
  <Data_Resolution>
    <Latitude_Resolution>0.05 Decimal Degrees</Latitude_Resolution><Longitude_Resolution>0.1 Decimal Degrees</Longitude_Resolution>
    <Temporal_Resolution>Weekly in winter</Temporal_Resolution>
  </Data_Resolution>
  <Project><Short_Name>THAWLINE</Short_Name><Long_Name>Tracking the Thaw Line</Long_Name></Project>
  <Quality>Checked against 212 drill holes.</Quality>
  <Access_Constraints>Sign in before a download.</Access_Constraints>
  <Use_Constraints>Not for planning travel on ice.</Use_Constraints>
  <Data_Set_Language>Finnish</Data_Set_Language>
  <Data_Center>
    <Data_Center_Name><Short_Name>EXPDC</Short_Name><Long_Name>Example Polar Data Centre</Long_Name></Data_Center_Name>
    <Personnel><Role>DATA CENTER CONTACT</Role><First_Name>Oskar</First_Name><Last_Name>Wend</Last_Name></Personnel>
  </Data_Center>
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
  <Parent_DIF>FROST_ALL</Parent_DIF>
  <Metadata_Name>CEOS IDN DIF</Metadata_Name>
  <Metadata_Version>VERSION 9.9.3</Metadata_Version>
  <DIF_Creation_Date>2021-03-02T09:00:00Z</DIF_Creation_Date>
  <Last_DIF_Revision_Date>2022-08-19T14:30:00Z</Last_DIF_Revision_Date>
  <Extended_Metadata>
    <Metadata><Name>LakeCount</Name><Description>Lakes in a file</Description><Type>INT</Type><Value>340</Value></Metadata>
    <Metadata><Name>ProductLevelId</Name><Value>3</Value></Metadata>
    <Metadata><Name>CollectionDataType</Name><Value>SCIENCE_QUALITY</Value></Metadata>
    <Metadata><Name>ProductFlag</Name><Value>DATA_PRODUCT_FILE</Value></Metadata>
  </Extended_Metadata>
</DIF>
