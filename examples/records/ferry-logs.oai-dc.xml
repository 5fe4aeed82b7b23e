<?xml version="1.0" encoding="UTF-8"?>
<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <dc:title xml:lang="en">Ferry logbooks of Skarvsund, transcribed</dc:title>
  <dc:creator>Holm, Ingrid</dc:creator>
  <dc:creator>Okafor, Daniel</dc:creator>
  <dc:subject>sea ice</dc:subject>
  <dc:subject>ferries</dc:subject>
  <dc:description xml:lang="en">Daily notes on wind, ice and cancelled crossings, transcribed from the logbooks of the Skarvsund ferry.</dc:description>
  <dc:publisher>Example Maritime Archive</dc:publisher>
  <dc:contributor>Skarvsund History Society</dc:contributor>
  <dc:date>2022-09-05</dc:date>
  <dc:type>Dataset</dc:type>
  <dc:format>text/csv</dc:format>
  <dc:identifier>https://doi.org/10.5072/ferry-logs</dc:identifier>
  <dc:identifier>https://archive.example.org/ferry-logs</dc:identifier>
  <dc:language>en</dc:language>
  <dc:relation>https://doi.org/10.5072/ferry-ice-paper</dc:relation>
  <dc:coverage>Skarvsund</dc:coverage>
  <dc:coverage>northlimit=63.9; eastlimit=11.2; southlimit=63.7; westlimit=10.9</dc:coverage>
  <dc:coverage>1921/1968</dc:coverage>
  <dc:rights>info:eu-repo/semantics/openAccess</dc:rights>
  <dc:rights>https://creativecommons.org/licenses/by/4.0/</dc:rights>
</oai_dc:dc>
