<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional records, in a format that no standard defines. -->
<survey>
  <stations>
    <station code="N1">
      <label>Bird counts at North Spit</label>
      <summary>Monthly counts of waders and gulls at high tide, made from the hide on North Spit.</summary>
      <tags>birds; waders; monitoring</tags>
      <published>3 June 2021</published>
      <lon>4.31</lon>
      <lat>53.38</lat>
      <observer><name>Josiah Carberry</name><orcid>0000-0002-1825-0097</orcid></observer>
    </station>
    <station code="S4">
      <label>Bird counts at Salt Pans</label>
      <remarks>Counts of roosting birds at the old salt pans, with gaps in the winter months.</remarks>
      <tags>birds</tags>
      <published>2022</published>
      <lon>4.12</lon>
      <lat>53.22</lat>
      <observer><name>Marram Bird Club</name></observer>
      <weather>mostly wet</weather>
    </station>
  </stations>
</survey>
