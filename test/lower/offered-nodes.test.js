import assert from 'node:assert/strict';
import { convertOne } from '../support/convert.js';

describe('nodes that are offered as fallbacks, with --set', () => {
  const set = { 'contact-name': 'Help Desk', 'contact-email': 'help@example.org' };
  const hub = (
    ofDataset,
    ofRecord,
  ) => `@prefix dcat: <http://www.w3.org/ns/dcat#> . @prefix foaf: <http://xmlns.com/foaf/0.1/> .
    @prefix dct: <http://purl.org/dc/terms/> . @prefix vcard: <http://www.w3.org/2006/vcard/ns#> .
    <urn:crosslift:record:1> a dcat:CatalogRecord ; foaf:primaryTopic <urn:crosslift:record:1#dataset> ; <urn:crosslift:ns#sourceFormat> "table" ; dcat:contactPoint [ ${ofRecord} ] .
    <urn:crosslift:record:1#dataset> a dcat:Dataset ; foaf:isPrimaryTopicOf <urn:crosslift:record:1> ; dct:title "Tides" ; dcat:contactPoint [ ${ofDataset} ] .`;
  const whole = 'foaf:name "Bo" ; vcard:hasEmail <mailto:bo@example.org>';

  for (const [name, ofDataset, ofRecord, fn, hasEmail] of [
    ["prefers the source's whole fallback", 'foaf:name "Al"', whole, 'Bo', 'mailto:bo@example.org'],
    ['completes the best of several partial ones', 'foaf:name "Al"', 'foaf:name "Bo"', 'Al', 'mailto:help@example.org'],
    [
      "prefers a partial fallback to nothing but the user's values",
      '',
      'foaf:name "Bo"',
      'Bo',
      'mailto:help@example.org',
    ],
  ]) {
    it(name, async () => {
      const { text } = await convertOne(hub(ofDataset, ofRecord), 'pod-1.1', { set });
      assert.deepEqual(JSON.parse(text).dataset[0].contactPoint, { '@type': 'vcard:Contact', fn, hasEmail });
    });
  }
});
