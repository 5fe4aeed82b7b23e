import { withPrefixes } from '../../dist/rdf/prefixes.js';

export const PRIVATE_ADDRESS = 'rowan@home.example';
export const RESTRICTED_TITLE = 'Nest sites of a rare falcon';

const hubFile = (ofDataset, ofRecord = '') =>
  withPrefixes(`<urn:x:r> a dcat:CatalogRecord ; cl:sourceFormat "datacite-xml" ; foaf:primaryTopic <urn:x:d> ${ofRecord} .
    <urn:x:d> a dcat:Dataset ; foaf:isPrimaryTopicOf <urn:x:r> ;
      dct:description "Counts that were made on foot each spring, along the same twelve routes." ; ${ofDataset} .\n`);

/** A public record that has a private value, and a record that is restricted whole. */
export const PRIVATE_FILES = {
  'contact.ttl': hubFile(
    `dct:title "Lark counts" ; dcat:contactPoint [ foaf:name "Rowan Ash" ; cl:privateEmail <mailto:${PRIVATE_ADDRESS}> ]`,
  ),
  'restricted.ttl': hubFile(`dct:title "${RESTRICTED_TITLE}"`, '; dct:accessRights access:RESTRICTED'),
};
