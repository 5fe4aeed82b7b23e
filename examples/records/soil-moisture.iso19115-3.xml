<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record. -->
<mdb:MD_Metadata
  xmlns:mdb="http://standards.iso.org/iso/19115/-3/mdb/2.0"
  xmlns:cit="http://standards.iso.org/iso/19115/-3/cit/2.0"
  xmlns:gco="http://standards.iso.org/iso/19115/-3/gco/1.0"
  xmlns:gex="http://standards.iso.org/iso/19115/-3/gex/1.0"
  xmlns:lan="http://standards.iso.org/iso/19115/-3/lan/1.0"
  xmlns:mcc="http://standards.iso.org/iso/19115/-3/mcc/1.0"
  xmlns:mco="http://standards.iso.org/iso/19115/-3/mco/1.0"
  xmlns:mrd="http://standards.iso.org/iso/19115/-3/mrd/1.0"
  xmlns:mri="http://standards.iso.org/iso/19115/-3/mri/1.0"
  xmlns:mrl="http://standards.iso.org/iso/19115/-3/mrl/2.0"
  xmlns:gml="http://www.opengis.net/gml/3.2">
  <mdb:metadataIdentifier>
    <mcc:MD_Identifier>
      <mcc:code><gco:CharacterString>soil-moisture-grid</gco:CharacterString></mcc:code>
    </mcc:MD_Identifier>
  </mdb:metadataIdentifier>
  <mdb:defaultLocale>
    <lan:PT_Locale>
      <lan:language>
        <lan:LanguageCode codeList="https://standards.iso.org/iso/19115/resources/Codelists/cat/codelists.xml#LanguageCode" codeListValue="eng"/>
      </lan:language>
      <lan:characterEncoding>
        <lan:MD_CharacterSetCode codeList="https://standards.iso.org/iso/19115/resources/Codelists/cat/codelists.xml#MD_CharacterSetCode" codeListValue="utf8"/>
      </lan:characterEncoding>
    </lan:PT_Locale>
  </mdb:defaultLocale>
  <mdb:metadataScope>
    <mdb:MD_MetadataScope>
      <mdb:resourceScope>
        <mcc:MD_ScopeCode codeList="https://standards.iso.org/iso/19115/resources/Codelists/cat/codelists.xml#MD_ScopeCode" codeListValue="dataset"/>
      </mdb:resourceScope>
    </mdb:MD_MetadataScope>
  </mdb:metadataScope>
  <mdb:contact>
    <cit:CI_Responsibility>
      <cit:role>
        <cit:CI_RoleCode codeList="https://standards.iso.org/iso/19115/resources/Codelists/cat/codelists.xml#CI_RoleCode" codeListValue="pointOfContact"/>
      </cit:role>
      <cit:party>
        <cit:CI_Organisation>
          <cit:name><gco:CharacterString>Example Soil Survey</gco:CharacterString></cit:name>
          <cit:contactInfo>
            <cit:CI_Contact>
              <cit:address>
                <cit:CI_Address>
                  <cit:electronicMailAddress><gco:CharacterString>catalogue@example.org</gco:CharacterString></cit:electronicMailAddress>
                </cit:CI_Address>
              </cit:address>
            </cit:CI_Contact>
          </cit:contactInfo>
        </cit:CI_Organisation>
      </cit:party>
    </cit:CI_Responsibility>
  </mdb:contact>
  <mdb:dateInfo>
    <cit:CI_Date>
      <cit:date><gco:Date>2024-05-06</gco:Date></cit:date>
      <cit:dateType>
        <cit:CI_DateTypeCode codeList="https://standards.iso.org/iso/19115/resources/Codelists/cat/codelists.xml#CI_DateTypeCode" codeListValue="revision"/>
      </cit:dateType>
    </cit:CI_Date>
  </mdb:dateInfo>
  <mdb:identificationInfo>
    <mri:MD_DataIdentification>
      <mri:citation>
        <cit:CI_Citation>
          <cit:title><gco:CharacterString>Weekly soil moisture of the Example Plains</gco:CharacterString></cit:title>
          <cit:date>
            <cit:CI_Date>
              <cit:date><gco:Date>2020-11-02</gco:Date></cit:date>
              <cit:dateType>
                <cit:CI_DateTypeCode codeList="https://standards.iso.org/iso/19115/resources/Codelists/cat/codelists.xml#CI_DateTypeCode" codeListValue="publication"/>
              </cit:dateType>
            </cit:CI_Date>
          </cit:date>
          <cit:date>
            <cit:CI_Date>
              <cit:date><gco:Date>2024-05-01</gco:Date></cit:date>
              <cit:dateType>
                <cit:CI_DateTypeCode codeList="https://standards.iso.org/iso/19115/resources/Codelists/cat/codelists.xml#CI_DateTypeCode" codeListValue="revision"/>
              </cit:dateType>
            </cit:CI_Date>
          </cit:date>
          <cit:identifier>
            <mcc:MD_Identifier>
              <mcc:code><gco:CharacterString>10.5072/soil-moisture</gco:CharacterString></mcc:code>
            </mcc:MD_Identifier>
          </cit:identifier>
          <cit:citedResponsibleParty>
            <cit:CI_Responsibility>
              <cit:role>
                <cit:CI_RoleCode codeList="https://standards.iso.org/iso/19115/resources/Codelists/cat/codelists.xml#CI_RoleCode" codeListValue="author"/>
              </cit:role>
              <cit:party>
                <cit:CI_Organisation>
                  <cit:name><gco:CharacterString>Example Soil Survey</gco:CharacterString></cit:name>
                  <cit:individual>
                    <cit:CI_Individual>
                      <cit:name><gco:CharacterString>Nadia Kowalczyk</gco:CharacterString></cit:name>
                    </cit:CI_Individual>
                  </cit:individual>
                </cit:CI_Organisation>
              </cit:party>
            </cit:CI_Responsibility>
          </cit:citedResponsibleParty>
          <cit:citedResponsibleParty>
            <cit:CI_Responsibility>
              <cit:role>
                <cit:CI_RoleCode codeList="https://standards.iso.org/iso/19115/resources/Codelists/cat/codelists.xml#CI_RoleCode" codeListValue="publisher"/>
              </cit:role>
              <cit:party>
                <cit:CI_Organisation>
                  <cit:name><gco:CharacterString>Example Soil Survey</gco:CharacterString></cit:name>
                </cit:CI_Organisation>
              </cit:party>
            </cit:CI_Responsibility>
          </cit:citedResponsibleParty>
          <cit:onlineResource>
            <cit:CI_OnlineResource>
              <cit:linkage><gco:CharacterString>https://example.org/soil/moisture</gco:CharacterString></cit:linkage>
            </cit:CI_OnlineResource>
          </cit:onlineResource>
        </cit:CI_Citation>
      </mri:citation>
      <mri:abstract><gco:CharacterString>The water in the top 30 cm of soil on a grid of 500 m, interpolated each week from 120 probes.</gco:CharacterString></mri:abstract>
      <mri:status>
        <mcc:MD_ProgressCode codeList="https://standards.iso.org/iso/19115/resources/Codelists/cat/codelists.xml#MD_ProgressCode" codeListValue="onGoing"/>
      </mri:status>
      <mri:pointOfContact>
        <cit:CI_Responsibility>
          <cit:role>
            <cit:CI_RoleCode codeList="https://standards.iso.org/iso/19115/resources/Codelists/cat/codelists.xml#CI_RoleCode" codeListValue="pointOfContact"/>
          </cit:role>
          <cit:party>
            <cit:CI_Organisation>
              <cit:name><gco:CharacterString>Example Soil Survey</gco:CharacterString></cit:name>
              <cit:contactInfo>
                <cit:CI_Contact>
                  <cit:address>
                    <cit:CI_Address>
                      <cit:electronicMailAddress><gco:CharacterString>soil@example.org</gco:CharacterString></cit:electronicMailAddress>
                    </cit:CI_Address>
                  </cit:address>
                </cit:CI_Contact>
              </cit:contactInfo>
            </cit:CI_Organisation>
          </cit:party>
        </cit:CI_Responsibility>
      </mri:pointOfContact>
      <mri:spatialResolution>
        <mri:MD_Resolution>
          <mri:distance>
            <gco:Distance uom="m">500</gco:Distance>
          </mri:distance>
        </mri:MD_Resolution>
      </mri:spatialResolution>
      <mri:temporalResolution><gco:TM_PeriodDuration>P7D</gco:TM_PeriodDuration></mri:temporalResolution>
      <mri:topicCategory><mri:MD_TopicCategoryCode>farming</mri:MD_TopicCategoryCode></mri:topicCategory>
      <mri:extent>
        <gex:EX_Extent>
          <gex:geographicElement>
            <gex:EX_GeographicBoundingBox>
              <gex:westBoundLongitude><gco:Decimal>141.5</gco:Decimal></gex:westBoundLongitude>
              <gex:eastBoundLongitude><gco:Decimal>144</gco:Decimal></gex:eastBoundLongitude>
              <gex:southBoundLatitude><gco:Decimal>-36.8</gco:Decimal></gex:southBoundLatitude>
              <gex:northBoundLatitude><gco:Decimal>-35.1</gco:Decimal></gex:northBoundLatitude>
            </gex:EX_GeographicBoundingBox>
          </gex:geographicElement>
          <gex:temporalElement>
            <gex:EX_TemporalExtent>
              <gex:extent>
                <gml:TimePeriod gml:id="period">
                  <gml:beginPosition>2018-01-01</gml:beginPosition>
                  <gml:endPosition indeterminatePosition="now"/>
                </gml:TimePeriod>
              </gex:extent>
            </gex:EX_TemporalExtent>
          </gex:temporalElement>
        </gex:EX_Extent>
      </mri:extent>
      <mri:descriptiveKeywords>
        <mri:MD_Keywords>
          <mri:keyword><gco:CharacterString>soil moisture</gco:CharacterString></mri:keyword>
          <mri:keyword><gco:CharacterString>drought</gco:CharacterString></mri:keyword>
        </mri:MD_Keywords>
      </mri:descriptiveKeywords>
      <mri:resourceConstraints>
        <mco:MD_LegalConstraints>
          <mco:reference>
            <cit:CI_Citation>
              <cit:title><gco:CharacterString>Creative Commons Attribution 4.0 International</gco:CharacterString></cit:title>
              <cit:onlineResource>
                <cit:CI_OnlineResource>
                  <cit:linkage><gco:CharacterString>https://creativecommons.org/licenses/by/4.0/</gco:CharacterString></cit:linkage>
                </cit:CI_OnlineResource>
              </cit:onlineResource>
            </cit:CI_Citation>
          </mco:reference>
        </mco:MD_LegalConstraints>
      </mri:resourceConstraints>
    </mri:MD_DataIdentification>
  </mdb:identificationInfo>
  <mdb:distributionInfo>
    <mrd:MD_Distribution>
      <mrd:transferOptions>
        <mrd:MD_DigitalTransferOptions>
          <mrd:onLine>
            <cit:CI_OnlineResource>
              <cit:linkage><gco:CharacterString>https://example.org/soil/wms</gco:CharacterString></cit:linkage>
              <cit:protocol><gco:CharacterString>OGC:WMS</gco:CharacterString></cit:protocol>
              <cit:name><gco:CharacterString>moisture</gco:CharacterString></cit:name>
            </cit:CI_OnlineResource>
          </mrd:onLine>
        </mrd:MD_DigitalTransferOptions>
      </mrd:transferOptions>
    </mrd:MD_Distribution>
  </mdb:distributionInfo>
  <mdb:resourceLineage>
    <mrl:LI_Lineage>
      <mrl:statement><gco:CharacterString>Kriged from the probes, with soil texture as a covariate.</gco:CharacterString></mrl:statement>
    </mrl:LI_Lineage>
  </mdb:resourceLineage>
</mdb:MD_Metadata>
