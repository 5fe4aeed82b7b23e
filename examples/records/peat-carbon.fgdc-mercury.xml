<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record. -->
<metadata>
  <idinfo>
    <citation>
      <citeinfo>
        <origin>Varga, Ilse</origin>
        <pubdate>20190520</pubdate>
        <title>Carbon in the peat of the Black Fen, 2016 to 2018</title>
        <onlink>https://doi.org/10.5072/peat-carbon</onlink>
      </citeinfo>
    </citation>
    <descript>
      <abstract>Carbon content and bulk density of 60 peat cores from the Black Fen, in steps of ten centimetres.</abstract>
      <purpose>To estimate the carbon that the fen holds.</purpose>
    </descript>
    <timeperd>
      <timeinfo>
        <rngdates>
          <begdate>20160601</begdate>
          <enddate>20180915</enddate>
        </rngdates>
      </timeinfo>
      <current>ground condition</current>
    </timeperd>
    <status>
      <progress>Complete</progress>
      <update>None planned</update>
    </status>
    <spdom>
      <bounding>
        <westbc>-93.5</westbc>
        <eastbc>-93.4</eastbc>
        <northbc>47.6</northbc>
        <southbc>47.5</southbc>
      </bounding>
    </spdom>
    <keywords>
      <theme>
        <themekt>None</themekt>
        <themekey>peat</themekey>
      </theme>
    </keywords>
    <accconst>None</accconst>
    <useconst>https://creativecommons.org/licenses/by/4.0/</useconst>
  </idinfo>
  <metainfo>
    <metd>20190601</metd>
    <metc>
      <cntinfo>
        <cntorgp>
          <cntorg>Example Carbon Archive</cntorg>
        </cntorgp>
        <cntaddr>
          <addrtype>mailing</addrtype>
          <address>1 Dike Road</address>
          <city>Exampleton</city>
          <state>OR</state>
          <postal>97000</postal>
          <country>USA</country>
        </cntaddr>
        <cntvoice>+1 555 0102</cntvoice>
        <cntemail>archive@example.org</cntemail>
      </cntinfo>
    </metc>
    <metstdn>FGDC Content Standard for Digital Geospatial Metadata</metstdn>
    <metstdv>FGDC-STD-001-1998</metstdv>
  </metainfo>
  <mercury>
    <begdate>20160601</begdate>
    <enddate>20180915</enddate>
    <Site_Information>
      <Site>Black Fen</Site>
      <Westernmost_Longitude>-93.5</Westernmost_Longitude>
      <Easternmost_Longitude>-93.4</Easternmost_Longitude>
      <Northernmost_Latitude>47.6</Northernmost_Latitude>
      <Southernmost_Latitude>47.5</Southernmost_Latitude>
    </Site_Information>
    <Keywords>peat</Keywords>
    <Keywords>carbon stock</Keywords>
    <Parameter_Description>
      <Parameter>ORGANIC CARBON</Parameter>
      <Sensor>ELEMENTAL ANALYZER</Sensor>
      <Source>LABORATORY</Source>
      <Term>SOILS</Term>
      <Topic>LAND SURFACE</Topic>
    </Parameter_Description>
    <Project>Northern Peatlands</Project>
    <Navpath>LABORATORY|ELEMENTAL ANALYZER|ORGANIC CARBON</Navpath>
    <Principal_Investigator>
      <Name>Varga, Ilse</Name>
      <Email>varga@example.org</Email>
    </Principal_Investigator>
    <Data_Set_Link>
      <URL>https://example.org/peat-carbon/cores.csv</URL>
      <Label>All cores</Label>
      <Link_Note>One row for each sample</Link_Note>
    </Data_Set_Link>
    <Documentation_Link>
      <URL>https://example.org/peat-carbon/guide</URL>
      <Label>Guide to the cores</Label>
    </Documentation_Link>
    <MD_Entry_id>BLACK_FEN_PEAT</MD_Entry_id>
    <CDIAC>
      <Product_title>Carbon in the peat of the Black Fen, 2016 to 2018</Product_title>
      <Product_number>ECA-042</Product_number>
      <Author>
        <Name>Varga, Ilse</Name>
        <Organization>Example University</Organization>
        <Email>varga@example.org</Email>
      </Author>
      <Initial_date_of_data_publication>20190520</Initial_date_of_data_publication>
      <CDIAC_contact>
        <Name>Tomas Reed</Name>
        <Organization>Example Carbon Archive</Organization>
        <Email>reed@example.org</Email>
      </CDIAC_contact>
      <Site_info>
        <Site_name>Black Fen</Site_name>
      </Site_info>
      <Notes>Carbon content and bulk density of 60 peat cores from the Black Fen, in steps of ten centimetres.</Notes>
    </CDIAC>
  </mercury>
</metadata>
