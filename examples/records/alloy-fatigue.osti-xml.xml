<?xml version="1.0" encoding="UTF-8"?>
<records>
  <record>
    <site_input_code>EXLAB</site_input_code>
    <product_type>DA</product_type>
    <dataset_type>ND</dataset_type>
    <title>Fatigue life of printed nickel alloys</title>
    <creatorsblock>
      <creators_detail>
        <first_name>Josiah</first_name>
        <last_name>Carberry</last_name>
        <affiliation_name>Example National Laboratory</affiliation_name>
        <private_email>carberry.home@example.org</private_email>
        <orcid_id>0000-0002-1825-0097</orcid_id>
      </creators_detail>
    </creatorsblock>
    <publication_date>02/03/2022</publication_date>
    <site_url>https://example.org/data/alloy-fatigue</site_url>
    <doi>10.5072/alloy.fatigue</doi>
    <product_nos>EXLAB-2022-17</product_nos>
    <contract_nos>XX00-00EX00001; XX00-00EX00002</contract_nos>
    <othnondoe_contract_nos>EF-7731</othnondoe_contract_nos>
    <originating_research_org>Example National Laboratory</originating_research_org>
    <sponsor_org>Example Science Office</sponsor_org>
    <description>Cycles to failure of 240 printed bars of three nickel alloys, at four temperatures.</description>
    <keywords>fatigue; nickel alloys, printed</keywords>
    <subject_categories_code>36 MATERIALS SCIENCE</subject_categories_code>
    <language>English</language>
    <country>US</country>
    <related_resource>https://doi.org/10.5072/alloy.paper</related_resource>
    <related_identifiers>
      <detail>
        <related_identifier>10.5072/alloy.paper</related_identifier>
        <related_identifier_type>DOI</related_identifier_type>
        <relation_type>IsSupplementTo</relation_type>
      </detail>
    </related_identifiers>
    <contact_name>Hazel Elm</contact_name>
    <contact_org>Example National Laboratory</contact_org>
    <contact_email>data@example.org</contact_email>
  </record>
</records>
