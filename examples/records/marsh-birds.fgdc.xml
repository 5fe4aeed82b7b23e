<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record. -->
<metadata>
  <idinfo>
    <citation>
      <citeinfo>
        <origin>Ortega, Lena</origin>
        <origin>Example Wetland Survey</origin>
        <pubdate>20210315</pubdate>
        <title>Breeding birds of the Heron Bay marshes, 2018 to 2020</title>
        <edition>2</edition>
        <geoform>vector digital data</geoform>
        <serinfo>
          <sername>Data Series</sername>
          <issue>17</issue>
        </serinfo>
        <pubinfo>
          <pubplace>Exampleton, OR</pubplace>
          <publish>Example Wetland Survey</publish>
        </pubinfo>
        <onlink>https://doi.org/10.5072/marsh-birds</onlink>
        <onlink>https://example.org/marsh-birds</onlink>
        <lworkcit>
          <citeinfo>
            <origin>Example Wetland Survey</origin>
            <pubdate>2015</pubdate>
            <title>Heron Bay monitoring programme</title>
          </citeinfo>
        </lworkcit>
      </citeinfo>
    </citation>
    <descript>
      <abstract>Counts of breeding birds at 48 stations in the tidal marshes of Heron Bay, taken three times each spring.</abstract>
      <purpose>To follow the return of marsh birds after the dikes were opened.</purpose>
      <supplinf>Stations 12 and 13 were flooded in 2019.</supplinf>
    </descript>
    <timeperd>
      <timeinfo>
        <rngdates>
          <begdate>20180415</begdate>
          <enddate>20200630</enddate>
        </rngdates>
      </timeinfo>
      <current>ground condition</current>
    </timeperd>
    <status>
      <progress>Complete</progress>
      <update>Annually</update>
    </status>
    <spdom>
      <bounding>
        <westbc>-124.1</westbc>
        <eastbc>-123.9</eastbc>
        <northbc>45.6</northbc>
        <southbc>45.4</southbc>
      </bounding>
    </spdom>
    <keywords>
      <theme>
        <themekt>ISO 19115 Topic Category</themekt>
        <themekey>biota</themekey>
      </theme>
      <theme>
        <themekt>None</themekt>
        <themekey>wetlands</themekey>
        <themekey>birds</themekey>
      </theme>
      <place>
        <placekt>None</placekt>
        <placekey>Heron Bay</placekey>
      </place>
    </keywords>
    <accconst>None</accconst>
    <useconst>Nest sites are rounded to 100 metres, and must not be used to find nests.</useconst>
    <ptcontac>
      <cntinfo>
        <cntperp>
          <cntper>Lena Ortega</cntper>
          <cntorg>Example Wetland Survey</cntorg>
        </cntperp>
        <cntpos>Ecologist</cntpos>
        <cntaddr>
          <addrtype>mailing</addrtype>
          <address>1 Dike Road</address>
          <city>Exampleton</city>
          <state>OR</state>
          <postal>97000</postal>
          <country>USA</country>
        </cntaddr>
        <cntvoice>+1 555 0101</cntvoice>
        <cntemail>ortega@example.org</cntemail>
      </cntinfo>
    </ptcontac>
    <browse>
      <browsen>https://example.org/marsh-birds/stations.png</browsen>
      <browsed>Map of the stations</browsed>
      <browset>PNG</browset>
    </browse>
    <datacred>Volunteers of the Heron Bay Bird Club</datacred>
    <crossref>
      <citeinfo>
        <origin>Ortega, Lena</origin>
        <pubdate>2022</pubdate>
        <title>Rails return to a restored marsh</title>
        <serinfo>
          <sername>Journal of Examples</sername>
          <issue>4</issue>
        </serinfo>
        <onlink>https://doi.org/10.5072/rails</onlink>
      </citeinfo>
    </crossref>
  </idinfo>
  <dataqual>
    <attracc>
      <attraccr>A second observer repeated one count in ten.</attraccr>
    </attracc>
    <logic>Every count belongs to a listed station.</logic>
    <complete>Birds that only flew over were not counted.</complete>
    <posacc>
      <horizpa>
        <horizpar>Stations were located by GPS.</horizpar>
        <qhorizpa>
          <horizpav>3</horizpav>
          <horizpae>Repeated fixes at five stations</horizpae>
        </qhorizpa>
      </horizpa>
    </posacc>
    <lineage>
      <srcinfo>
        <srccite>
          <citeinfo>
            <origin>Example Mapping Office</origin>
            <pubdate>2016</pubdate>
            <title>Vegetation map of Heron Bay</title>
          </citeinfo>
        </srccite>
        <srcscale>24000</srcscale>
        <typesrc>online</typesrc>
        <srctime>
          <timeinfo>
            <sngdate>
              <caldate>2015</caldate>
            </sngdate>
          </timeinfo>
          <srccurr>ground condition</srccurr>
        </srctime>
        <srccitea>VEG16</srccitea>
        <srccontr>The outline of the marshes</srccontr>
      </srcinfo>
      <procstep>
        <procdesc>Stations were placed at random inside the marshes.</procdesc>
        <srcused>VEG16</srcused>
        <procdate>201803</procdate>
      </procstep>
      <procstep>
        <procdesc>Field sheets were typed in and checked.</procdesc>
        <procdate>20201102</procdate>
        <proctime>143000</proctime>
      </procstep>
    </lineage>
  </dataqual>
  <spdoinfo>
    <direct>Point</direct>
    <ptvctinf>
      <sdtsterm>
        <sdtstype>Entity point</sdtstype>
        <ptvctcnt>48</ptvctcnt>
      </sdtsterm>
    </ptvctinf>
  </spdoinfo>
  <spref>
    <horizsys>
      <planar>
        <gridsys>
          <gridsysn>Universal Transverse Mercator</gridsysn>
          <utm>
            <utmzone>10</utmzone>
            <transmer>
              <sfctrmer>0.9996</sfctrmer>
              <longcm>-123</longcm>
              <latprjo>0</latprjo>
              <feast>500000</feast>
              <fnorth>0</fnorth>
            </transmer>
          </utm>
        </gridsys>
        <planci>
          <plance>coordinate pair</plance>
          <coordrep>
            <absres>0.1</absres>
            <ordres>0.1</ordres>
          </coordrep>
          <plandu>meters</plandu>
        </planci>
      </planar>
      <geodetic>
        <horizdn>North American Datum of 1983</horizdn>
        <ellips>Geodetic Reference System 80</ellips>
        <semiaxis>6378137</semiaxis>
        <denflat>298.257222101</denflat>
      </geodetic>
    </horizsys>
  </spref>
  <eainfo>
    <detailed>
      <enttyp>
        <enttypl>counts.csv</enttypl>
        <enttypd>One row for each species, station and visit</enttypd>
        <enttypds>Producer defined</enttypds>
      </enttyp>
      <attr>
        <attrlabl>species</attrlabl>
        <attrdef>The species that was seen or heard</attrdef>
        <attrdefs>Producer defined</attrdefs>
        <attrdomv>
          <codesetd>
            <codesetn>Four-letter bird codes</codesetn>
            <codesets>Example Bird Council</codesets>
          </codesetd>
        </attrdomv>
      </attr>
      <attr>
        <attrlabl>cue</attrlabl>
        <attrdef>How the bird was first noticed</attrdef>
        <attrdefs>Producer defined</attrdefs>
        <attrdomv>
          <edom>
            <edomv>S</edomv>
            <edomvd>Song or call</edomvd>
            <edomvds>Producer defined</edomvds>
          </edom>
        </attrdomv>
        <attrdomv>
          <edom>
            <edomv>N/A</edomv>
            <edomvd>The observer did not note it</edomvd>
            <edomvds>Producer defined</edomvds>
          </edom>
        </attrdomv>
      </attr>
      <attr>
        <attrlabl>distance</attrlabl>
        <attrdef>Distance from the observer</attrdef>
        <attrdefs>Producer defined</attrdefs>
        <attrdomv>
          <rdom>
            <rdommin>0</rdommin>
            <rdommax>200</rdommax>
            <attrunit>meters</attrunit>
          </rdom>
        </attrdomv>
      </attr>
    </detailed>
  </eainfo>
  <distinfo>
    <distrib>
      <cntinfo>
        <cntorgp>
          <cntorg>Example Wetland Survey</cntorg>
          <cntper>Noor Haddad</cntper>
        </cntorgp>
        <cntaddr>
          <addrtype>mailing</addrtype>
          <address>1 Dike Road</address>
          <city>Exampleton</city>
          <state>OR</state>
          <postal>97000</postal>
          <country>USA</country>
        </cntaddr>
        <cntvoice>+1 555 0100</cntvoice>
        <cntemail>data@example.org</cntemail>
      </cntinfo>
    </distrib>
    <resdesc>Data Series 17</resdesc>
    <distliab>The data comes with no warranty.</distliab>
    <stdorder>
      <digform>
        <digtinfo>
          <formname>CSV</formname>
          <transize>1.2</transize>
        </digtinfo>
        <digtopt>
          <onlinopt>
            <computer>
              <networka>
                <networkr>https://example.org/marsh-birds/counts.csv</networkr>
              </networka>
            </computer>
          </onlinopt>
        </digtopt>
      </digform>
      <fees>None</fees>
    </stdorder>
  </distinfo>
  <metainfo>
    <metd>20210401</metd>
    <metc>
      <cntinfo>
        <cntorgp>
          <cntorg>Example Wetland Survey</cntorg>
          <cntper>Noor Haddad</cntper>
        </cntorgp>
        <cntaddr>
          <addrtype>mailing</addrtype>
          <address>1 Dike Road</address>
          <city>Exampleton</city>
          <state>OR</state>
          <postal>97000</postal>
          <country>USA</country>
        </cntaddr>
        <cntvoice>+1 555 0100</cntvoice>
        <cntemail>data@example.org</cntemail>
      </cntinfo>
    </metc>
    <metstdn>FGDC Content Standard for Digital Geospatial Metadata</metstdn>
    <metstdv>FGDC-STD-001-1998</metstdv>
  </metainfo>
</metadata>
