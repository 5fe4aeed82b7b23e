<?xml version="1.0" encoding="UTF-8"?>
<doi_batch xmlns="http://www.crossref.org/schema/5.3.1" xmlns:ai="http://www.crossref.org/AccessIndicators.xsd" xmlns:fr="http://www.crossref.org/fundref.xsd" xmlns:rel="http://www.crossref.org/relations.xsd" version="5.3.1">
  <head>
    <doi_batch_id>lake-ice-2024</doi_batch_id>
    <timestamp>20240612090000</timestamp>
    <depositor>
      <depositor_name>Tarn Limnology Station</depositor_name>
      <email_address>doi@tarn.example.org</email_address>
    </depositor>
    <registrant>Tarn Limnology Station</registrant>
  </head>
  <body>
    <database>
      <database_metadata language="en">
        <titles><title>Tarn Data Archive</title></titles>
        <publisher>
          <publisher_name>Tarn Limnology Station</publisher_name>
          <publisher_place>Eldmoor</publisher_place>
        </publisher>
        <institution><institution_name>University of Eldmoor</institution_name></institution>
      </database_metadata>
      <dataset dataset_type="record">
        <contributors>
          <person_name sequence="first" contributor_role="author">
            <given_name>Josiah</given_name>
            <surname>Carberry</surname>
            <affiliations>
              <institution><institution_name>Tarn Limnology Station</institution_name></institution>
            </affiliations>
            <ORCID>https://orcid.org/0000-0002-1825-0097</ORCID>
          </person_name>
          <organization sequence="additional" contributor_role="author">Eldmoor Skating Club</organization>
          <person_name sequence="additional" contributor_role="editor">
            <given_name>Ines</given_name>
            <surname>Varga</surname>
          </person_name>
        </contributors>
        <titles>
          <title>Ice-on and ice-off dates of Eldmoor Tarn</title>
          <subtitle>Winters of 1952 to 2024</subtitle>
        </titles>
        <database_date>
          <creation_date><year>2019</year></creation_date>
          <publication_date media_type="online"><month>05</month><day>02</day><year>2020</year></publication_date>
          <update_date><month>06</month><year>2024</year></update_date>
        </database_date>
        <publisher_item><item_number>TDA-0031</item_number></publisher_item>
        <description language="en">The first and the last day of each winter on which the tarn was frozen from shore to shore.</description>
        <format mime_type="text/csv">Comma-separated table</format>
        <fr:program name="fundref">
          <fr:assertion name="fundgroup">
            <fr:assertion name="funder_name">Upland Waters Trust
              <fr:assertion name="funder_identifier">https://doi.org/10.13039/999900001</fr:assertion>
            </fr:assertion>
            <fr:assertion name="award_number">UWT-17-204</fr:assertion>
          </fr:assertion>
        </fr:program>
        <ai:program name="AccessIndicators">
          <ai:license_ref>https://creativecommons.org/licenses/by/4.0/</ai:license_ref>
        </ai:program>
        <rel:program name="relations">
          <rel:related_item>
            <rel:inter_work_relation relationship-type="isSupplementTo" identifier-type="doi">10.5072/tarn.paper.12</rel:inter_work_relation>
          </rel:related_item>
          <rel:related_item>
            <rel:intra_work_relation relationship-type="replaces" identifier-type="uri">https://tarn.example.org/old/ice</rel:intra_work_relation>
          </rel:related_item>
        </rel:program>
        <doi_data>
          <doi>10.5072/tarn.ice.2024</doi>
          <resource>https://tarn.example.org/data/ice</resource>
        </doi_data>
        <citation_list>
          <citation key="ref1"><doi>10.5072/tarn.methods.3</doi></citation>
          <citation key="ref2"><unstructured_citation>Eldmoor Skating Club, minute books, 1952 to 1988.</unstructured_citation></citation>
        </citation_list>
      </dataset>
    </database>
  </body>
</doi_batch>
