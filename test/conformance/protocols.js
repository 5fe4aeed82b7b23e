// Each recorded answer is served on loopback, and one page is read from it. No address inside an answer is requested.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { Access } from '../../dist/harvest/access.js';
import { HttpClient } from '../../dist/harvest/http.js';
import { PROTOCOLS } from '../../dist/harvest/protocols/index.js';
import { convertAll } from '../support/convert.js';
import { closeAll, newStore, serving } from '../support/harvesting.js';

const page = (entries, more) => ({ entries, deleted: 0, total: undefined, hasNext: false, ...more });
const more = (entries, total, rest) => page(entries, { total, hasNext: true, ...rest });
const last = (entries, total, rest) => page(entries, { total, ...rest });
const folder = (entries, path, hasNext = false) => page(entries, { dated: entries, path, hasNext });
const dated = (entries) => page(entries, { dated: entries });
const ONE_RECORD = { added: 1 };

/**
 * What each answer holds, as counted in the file by other means. `cursor` and `path` are where it was asked for.
 * The entries must lift, unless `isBare` says that the recording asked for next to no fields.
 */
const EXPECTED = {
  'oai-pmh/asu-token-and-deleted.xml': more(50, undefined, { deleted: 1 }),
  'oai-pmh/datacite-page-1.xml': more(50, 56),
  'oai-pmh/datacite-page-2-last.xml': last(6, 56),
  'oai-pmh/dataverse-deleted-page-1.xml': more(10, 19, { deleted: 9 }),
  'oai-pmh/dataverse-deleted-page-2-last.xml': page(9, { deleted: 6 }),
  'oai-pmh/dspace-no-records-200.xml': last(0, 0),
  'oai-pmh/zenodo-no-records-422.xml': last(0, 0),
  'oai-pmh/zenodo-bad-token-422.xml': { error: /badResumptionToken: .*expired/ },
  'oai-pmh/zenodo-identify.xml': { asks: /from=2020-01-31T12%3A00%3A00Z/, reportsDeletions: false },
  'oai-pmh/zenodo-page-1.xml': more(50, 6380),
  'csw/geoide-iso-single.xml': last(1, 1),
  'csw/geonetwork-iso-start-1.xml': more(2, 6),
  'csw/geonetwork-iso-start-3.xml': more(2, 6, { cursor: '2 6' }),
  'csw/geonetwork-iso-start-5.xml': last(2, 6, { cursor: '4 6' }),
  'csw/inspire-getrecords.xml': more(2, 216, { cursor: '82 216' }),
  'csw/pycsw-dc.xml': more(5, 12),
  'csw/pycsw-dc-last.xml': last(3, 12, { cursor: '9 12' }),
  'csw/pycsw-hits-only.xml': last(0, 12),
  'csw/pycsw-exception-1.xml': { error: /InvalidParameterValue: Invalid acceptFormats/ },
  'csw/pycsw-exception-2.xml': { error: /InvalidParameterValue: Invalid outputFormat/ },
  'ckan/birmingham-search.json': more(10, 38),
  'ckan/datagovuk-search-dataset-page-1.json': last(5, 5),
  'ckan/datagovuk-search-dataset-page-2.json': last(0, 5, { cursor: '5 5' }),
  'ckan/envidat-search.json': more(2, 858),
  'ckan/hdx-search-result.json': last(10, 10),
  'ckan/not-found.json': { error: /Not Found Error/ },
  'ckan/dkan-show.json': ONE_RECORD,
  'ckan/envidat-show.json': ONE_RECORD,
  'cmr/collections-pocloud.json': more(20, 834),
  'cmr/collections-mur.json': last(1, 1),
  'cmr/collections-count-only.json': last(0, 1),
  'cmr/collections-atom-json.json': { error: /not a page of UMM JSON/ },
  'cmr/granules-no-hits.json': last(0, 0),
  'cmr/granules-page-1.json': { error: /granules are the files of a dataset/ },
  'cmr/granules-page-2.json': { error: /granules are the files of a dataset/ },
  'datacite-api/cursor-page-1.json': more(100, 196, { isBare: true }),
  'datacite-api/cursor-page-2.json': last(96, 196, { isBare: true }),
  'datacite-api/numbered-page-1.json': more(5, 18666188),
  'datacite-api/single-doi.json': ONE_RECORD,
  'sitemap/acma.xml': dated(44),
  'sitemap/cioos-atlantic.xml': dated(69),
  'sitemap/gzipped.xml.gz': dated(84),
  'sitemap/ncei.xml': dated(65),
  'sitemap/sitemaps-org.xml': dated(84),
  'sitemap/hreflang.xml': more(3),
  'sitemap/emodnet-index.xml': more(0),
  'sitemap/rda-index.xml': more(0),
  'sitemap/gleaner.xml': more(0),
  'waf/apache-folder.html': folder(1, '/apache-folder/', true),
  'waf/apache-noaa.html': folder(2, '/waf/'),
  'waf/apache-subfolder.html': folder(1, '/apache-folder/subfolder/'),
  'waf/iis-bts.html': folder(2, '/NTADmetadata/'),
  'waf/iis-folder.html': folder(1, '/iis-folder/', true),
  'waf/ms-iis.html': folder(2, '/WAFer_harvest/ISO/'),
  'waf/nginx-dggs.html': folder(2, '/webpubs/metadata/'),
  'waf/nginx-folder.html': folder(1, '/nginx/', true),
  'waf/tomcat-themis.html': folder(0, '/public/THEMIS/SCI/Pubs/', true),
};

/** Answers of the other protocols, which the corpus keeps with their formats. */
const AMONG_RECORDS = {
  esgf: {
    'search-2-datasets.json': more(2, 9037273),
    'search-metagrid-datasets.json': more(10, 8126429),
    'solr-dataset-cmip3.json': more(100, 29331),
    'solr-dataset-cmip5.json': more(100, 159326),
    'solr-dataset-cmip6.json': more(10, 7366514),
  },
  'ess-dive': { 'api-search-ngee-tropics.json': last(1, 1) },
  pure: {
    'ws512-page-0.json': more(1, 4),
    'ws512-page-1.json': more(1, 4, { cursor: '1 4' }),
    'ws512-page-2.json': more(1, 4, { cursor: '2 4', isBare: true }),
    'ws512-page-3.json': last(1, 4, { cursor: '3 4', isBare: true }),
  },
};

function recording(path) {
  const notes = path.replace(/\.\w+$/, '.http.json');
  const { status, headers } = existsSync(notes) ? JSON.parse(readFileSync(notes, 'utf8')) : {};
  const body = readFileSync(path);
  // One recorder saved its JSON in Base64.
  return { status, headers, body: body.indexOf('eyJ') === 0 ? Buffer.from(String(body), 'base64') : body };
}

async function faultInPage({ entries, total, next, fault }, { isBare, ...expected }) {
  const counts = Object.fromEntries(Object.entries(expected).filter(([name]) => name !== 'cursor' && name !== 'path'));
  const found = {
    entries: new Set(entries.map(({ key }) => key)).size,
    deleted: entries.filter(({ isDeleted }) => isDeleted).length,
    total,
    hasNext: next !== undefined,
    ...('dated' in counts && { dated: entries.filter(({ modified }) => modified).length }),
  };
  if (fault || !isDeepStrictEqual(found, counts)) return fault ?? `read as ${JSON.stringify(found)}`;
  for (const { key, content } of isBare ? [] : entries.filter((entry) => 'content' in entry)) {
    const results = await convertAll(Buffer.from(content), 'ntriples');
    if (results.length !== 1 || results[0].error) return `${key}: ${results[0]?.error ?? 'not one record'}`;
  }
  return undefined;
}

async function faultIn(protocol, reply, expected) {
  const site = await serving(() => reply);
  const url = new URL(expected.path ?? '/service', site.origin);
  if (expected.added) {
    const { counts } = await (await newStore()).harvest(url.href);
    return isDeepStrictEqual(counts, expected) ? undefined : JSON.stringify(counts);
  }
  const http = new HttpClient(new Access(url), { retries: 0 });
  try {
    const answer = await http.get(url);
    const taken = PROTOCOLS.find(({ recognises }) => recognises(answer));
    if (taken !== protocol && !(expected.error && !taken)) return `taken for ${taken?.name ?? 'a document'}`;
    const lister = await protocol.open(url, http);
    const result = await lister.page(expected.cursor, expected.asks && '2020-01-31T12:00:00Z').catch((error) => error);
    if (expected.asks) {
      const isHeeded =
        expected.asks.test(site.requests.at(-1).url) && lister.reportsDeletions === expected.reportsDeletions;
      return isHeeded ? undefined : 'not heeded';
    }
    if (result instanceof Error) return expected.error?.test(result.message) ? undefined : result.message;
    return expected.error ? 'taken for a page' : await faultInPage(result, expected);
  } finally {
    await http.close();
  }
}

export async function measureProtocols(corpus) {
  const checks = [];
  for (const name of [...readdirSync(corpus), ...Object.keys(AMONG_RECORDS)]) {
    const home = AMONG_RECORDS[name] ? join(corpus, '..', name) : join(corpus, name);
    const protocol = PROTOCOLS.find((candidate) => candidate.name === name.replace(/-api$/, ''));
    const files = AMONG_RECORDS[name]
      ? Object.keys(AMONG_RECORDS[name])
      : readdirSync(home).filter((file) => !/^SOURCES|\.http\.json$/.test(file));
    const details = [];
    for (const file of files) {
      const expected = EXPECTED[`${name}/${file}`] ?? AMONG_RECORDS[name]?.[file];
      const fault = expected ? await faultIn(protocol, recording(join(home, file)), expected) : 'not known';
      if (fault) details.push(`${file}: ${fault}`);
      await closeAll();
    }
    const share = `${files.length - details.length} of ${files.length}`;
    checks.push({ name: `recorded answers of ${name} understood: ${share}`, passed: details.length === 0, details });
  }
  return checks;
}
