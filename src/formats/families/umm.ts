import type { Format } from '../format.js';

/** Granules, services and variables are UMM too, and have none of these pairs. */
const COLLECTION = `not(GranuleUR) and (EntryTitle and (ShortName or Abstract or DataCenters or Platforms)
  or ShortName and (Version or Abstract or DataCenters or Platforms) or MetadataSpecification/Name = 'UMM-C')`;

const UMM_C_SHAPES = [
  'collection',
  'values',
  'citations',
  'parties',
  'description',
  'access',
  'time',
  'space',
  'resolutions',
];

export const UMM: readonly Format[] = [
  {
    name: 'umm-c',
    title: "NASA's Unified Metadata Model for collections (UMM-C)",
    reader: {
      mapping: 'umm-c.yaml',
      signatures: [
        { syntax: 'json', when: `items/umm[${COLLECTION}]`, records: ['items'] },
        { syntax: 'json', when: `umm[${COLLECTION}] or ${COLLECTION}` },
      ],
      emptyAnswers: [
        { when: "hits = '0' and took", cause: "CMR's search found nothing" },
        { when: 'hits and took and not(items)', cause: "CMR's answer counts its results and lists none of them" },
        {
          when: 'GranuleUR or (. | items)/umm/GranuleUR',
          cause: 'it holds granules (UMM-G), and only collections are read',
        },
        {
          when: 'feed/entry/(dataset_id | short_name)',
          cause: "CMR's answer holds only a summary of each result. Ask for collections.umm_json",
        },
      ],
    },
    writer: { syntax: 'json', queries: ['nasa', 'umm-c'], shapes: UMM_C_SHAPES.map((name) => `umm-c/${name}`) },
    profile: 'umm-c.ttl',
  },
  {
    name: 'ems',
    title: "A flat file of products for NASA's ESDIS Metrics System (EMS)",
    reader: {
      mapping: 'ems.yaml',
      signatures: [
        {
          syntax: 'table',
          columns: [['product'], ['metaDataLongName', 'productLevel', 'archiveCenter', 'productFlag']],
        },
      ],
    },
    writer: { syntax: 'csv', queries: ['ems'], shapes: ['ems'] },
  },
];
