// What the conformance run measures, and the limits that it holds.
import { readdirSync } from 'node:fs';

const folder = new URL('families/', import.meta.url);
const families = await Promise.all(
  readdirSync(folder)
    .sort()
    .map((name) => import(new URL(name, folder))),
);

/**
 * The corpus folders. `kept` is the median share of values that a round trip through Turtle must keep,
 * and `recordsAt` the key under which a JSON catalogue has its records. Where that varies, `recordsIn` finds them.
 */
export const SOURCES = Object.assign({}, ...families.map(({ sources }) => sources));

/**
 * Each target with its judge. A judge is made from the folder of schemas, takes documents as text,
 * and gives for each what is wrong with it, or `undefined`.
 */
export const TARGETS = families.flatMap(({ targets = [] }) => targets);

export const LEAST_READ = 0.98;
export const LEAST_VALID = 0.95;

export const SETTINGS = {
  doi: '10.5072/{id}',
  title: 'Example title',
  funder: 'Example Science Office',
  contract: 'XX00-00EX00000',
  publisher: 'Example Data Centre',
  creator: 'Example Survey',
  issued: '2020-01-15',
  modified: '2021-06-30',
  description: 'A description given on the command line, for records that have none of their own.',
  keyword: 'example',
  bbox: '-10,35,30,60',
  temporal: '2019-01-01/2019-12-31',
  'contact-name': 'Example Help Desk',
  'contact-email': 'data@example.org',
  'landing-page': 'https://example.org/datasets/{id}',
  license: 'https://creativecommons.org/licenses/by/4.0/',
  'bureau-code': '015:11',
  'program-code': '015:001',
  'depositor-name': 'Example Depositor',
  'depositor-email': 'deposits@example.org',
};
