// A fictional catalogue, and how it answers in each protocol.
import { dataciteJson, dataciteXml } from './records.js';

const now = () => new Date().toISOString().replace(/\.\d+/, '');

export class Catalogue {
  tombstones = [];
  /** Whether its third page leads back to its first. */
  loops = false;

  constructor(size = 6, pageSize = 2) {
    this.pageSize = pageSize;
    this.records = Array.from({ length: size }, (_, index) => {
      const id = `r${String(index + 1).padStart(3, '0')}`;
      return {
        id,
        title: `Survey ${id}`,
        modified: new Date(Date.UTC(2020, 0, index + 1)).toISOString().replace('.000', ''),
      };
    });
  }

  get titles() {
    return this.records.map(({ title }) => title).sort();
  }

  named(id) {
    return this.records.find((record) => record.id === id);
  }

  change(id, more = { title: `Revised ${id}` }) {
    Object.assign(this.named(id), { modified: now() }, more);
  }

  add(id) {
    this.records.push({ id, title: `Survey ${id}`, modified: now() });
  }

  delete(...ids) {
    this.records = this.records.filter(({ id }) => !ids.includes(id));
    this.tombstones.push(...ids.map((id) => ({ id, modified: now(), isDeleted: true })));
  }

  /** As real servers do, it lowers the size of a page without a word. */
  page({ offset, size, since, withTombstones }) {
    const all = [...this.records, ...(withTombstones ? this.tombstones : [])].filter(
      ({ modified }) => modified >= (since ?? ''),
    );
    const number = Math.floor(Number(offset ?? 0) / this.pageSize) + 1;
    const start = this.loops && number >= 3 ? 0 : Number(offset ?? 0);
    const items = all.slice(start, start + Math.min(Number(size ?? Infinity), this.pageSize));
    const end = start + items.length;
    return { number, items, total: all.length, end, next: end < all.length ? end : undefined };
  }

  get pageNumbers() {
    return Array.from({ length: Math.ceil(this.records.length / this.pageSize) }, (_, index) => index);
  }
}

const doiOf = ({ id }) => `10.5072/${id}`;
const asDatacite = (record) =>
  record.isBroken ? '<resource><titles></resource>' : dataciteXml({ doi: doiOf(record), title: record.title });
const asIso = ({ id, title, modified }) => `<gmd:MD_Metadata>
  <gmd:fileIdentifier><gco:CharacterString>${id}</gco:CharacterString></gmd:fileIdentifier>
  <gmd:dateStamp><gco:DateTime>${modified}</gco:DateTime></gmd:dateStamp>
  <gmd:identificationInfo><gmd:MD_DataIdentification><gmd:citation><gmd:CI_Citation>
    <gmd:title><gco:CharacterString>${title}</gco:CharacterString></gmd:title>
  </gmd:CI_Citation></gmd:citation></gmd:MD_DataIdentification></gmd:identificationInfo></gmd:MD_Metadata>`;
const asSchemaOrg = (record) => ({
  '@context': 'https://schema.org/',
  '@type': 'Dataset',
  '@id': `https://doi.org/${doiOf(record)}`,
  name: record.title,
});
const asPure = ({ id, title }) => ({
  pureId: 1,
  uuid: id,
  title: [{ value: title }],
  managingOrganisationalUnit: { name: [{ value: 'Shore Unit' }] },
  publicationDate: { year: 2020 },
});

const oai = (content) =>
  `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><responseDate>${now()}</responseDate>${content}</OAI-PMH>`;
const oaiFormat = (prefix, namespace) =>
  `<metadataFormat><metadataPrefix>${prefix}</metadataPrefix><metadataNamespace>${namespace}</metadataNamespace></metadataFormat>`;
const APOLOGY = '<html><body><h1>Back soon</h1></body></html>';
export const folderIndex = (rows) =>
  `<html><head><title>Index of /</title></head><body><pre><a href="../">../</a>\n${rows.join('\n')}\n</pre></body></html>`;
export const sitemap = (root, child, links) =>
  `<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${links.map(([loc, lastmod]) => `<${child}><loc>${loc}</loc>${lastmod ? `<lastmod>${lastmod}</lastmod>` : ''}</${child}>`).join('')}</${root}>`;
export const landingPage = (record) =>
  `<html><head><script type="application/ld+json">${JSON.stringify(asSchemaOrg(record))}</script></head></html>`;

/**
 * For each protocol: the path that a user gives, what its servers send with status 200 when they fail, and how they
 * answer. An answer that is a page of the listing has its `number`.
 */
export const PROTOCOLS = {
  document: {
    path: '/catalog.ttl',
    error: APOLOGY,
    answer({ searchParams: query }, catalogue) {
      const { number, items, total, next } = catalogue.page({ offset: query.get('from') });
      const datasets = items.map(
        ({ id, title }) => `<urn:example:${id}> a dcat:Dataset ; dct:identifier "${id}" ; dct:title "${title}" .`,
      );
      const body = `@prefix dcat: <http://www.w3.org/ns/dcat#> . @prefix dct: <http://purl.org/dc/terms/> .
        @prefix hydra: <http://www.w3.org/ns/hydra/core#> .
        <> a dcat:Catalog ; hydra:totalItems ${total} ${next ? `; hydra:next <?from=${next}>` : ''} . ${datasets.join('\n')}`;
      return { number, body, hasTag: true };
    },
  },

  waf: {
    path: '/files/',
    error: APOLOGY,
    answer({ pathname }, catalogue) {
      const [, part, id] = /^\/files\/(?:part(\d+)\/)?(?:more\/)*(?:(\w+)\.xml)?$/.exec(pathname) ?? [];
      if (id) return catalogue.named(id) && { body: asDatacite(catalogue.named(id)), hasTag: true };
      // A file stays in its folder when another is deleted.
      const partOf = (record) => Math.floor((Number(record.id.slice(1)) - 1) / catalogue.pageSize);
      const parts = [...new Set(catalogue.records.map(partOf))];
      if (pathname === '/files/') return { body: folderIndex(parts.map((n) => `<a href="part${n}/">part${n}/</a>`)) };
      if (!part) return undefined;
      if (catalogue.loops && part === '2') return { body: folderIndex(['<a href="more/">more/</a>']) };
      const files = catalogue.records.filter((record) => partOf(record) === Number(part));
      const rows = files.map(
        (file) => `<a href="${file.id}.xml">${file.id}.xml</a>  ${file.modified.slice(0, 16).replace('T', ' ')}  1K`,
      );
      return { number: Number(part) + 1, body: folderIndex(rows) };
    },
  },

  sitemap: {
    path: '/sitemap.xml',
    error: APOLOGY,
    answer({ origin, pathname, searchParams: query }, catalogue) {
      const record = catalogue.named(pathname.replace('/dataset/', ''));
      if (record) return { body: landingPage(record), hasTag: true };
      const index = (paths) => ({
        body: sitemap(
          'sitemapindex',
          'sitemap',
          paths.map((path) => [origin + path]),
        ),
      });
      if (pathname === '/sitemap.xml') return index(catalogue.pageNumbers.map((n) => `/map?part=${n}`));
      if (pathname !== '/map') return undefined;
      const { number, items } = catalogue.page({ offset: query.get('part') * catalogue.pageSize });
      if (catalogue.loops && number === 3) return index(['/sitemap.xml']);
      return {
        number,
        body: sitemap(
          'urlset',
          'url',
          items.map(({ id, modified }) => [`${origin}/dataset/${id}`, modified]),
        ),
      };
    },
  },

  'oai-pmh': {
    path: '/repository',
    error: oai('<error code="badResumptionToken">Expired</error>'),
    answer({ searchParams: query }, catalogue) {
      const [verb, token] = [query.get('verb'), query.get('resumptionToken')];
      const { deletedRecord = 'persistent' } = catalogue;
      if (verb === 'Identify')
        return {
          body: oai(
            `<Identify><deletedRecord>${deletedRecord}</deletedRecord><granularity>YYYY-MM-DD</granularity></Identify>`,
          ),
        };
      const formats =
        oaiFormat('oai_dc', 'http://www.openarchives.org/OAI/2.0/oai_dc/') +
        oaiFormat('rich', 'http://datacite.org/schema/kernel-4');
      if (verb === 'ListMetadataFormats') return { body: oai(`<ListMetadataFormats>${formats}</ListMetadataFormats>`) };
      const [offset, since] = token?.split('&+') ?? [0, query.get('from') ?? ''];
      const isLegal = token ? query.size === 2 : query.get('metadataPrefix') === 'rich' && !since.includes('T');
      if (!isLegal) return { body: oai('<error code="badArgument"/>') };
      const { number, items, total, next } = catalogue.page({ offset, since, withTombstones: deletedRecord !== 'no' });
      if (total === 0) return { status: 422, body: oai('<error code="noRecordsMatch"/>') };
      const records = items.map((item) => {
        const header = `<header${item.isDeleted ? ' status="deleted"' : ''}><identifier>oai:example:${item.id}</identifier><datestamp>${item.modified}</datestamp></header>`;
        return verb === 'ListIdentifiers'
          ? header
          : `<record>${header}${item.isDeleted ? '' : `<metadata>${asDatacite(item)}</metadata>`}</record>`;
      });
      const more = `<resumptionToken completeListSize="${total}">${next ? `${next}&amp;+${since}` : ''}</resumptionToken>`;
      return { number, body: oai(`<${verb}>${records.join('')}${more}</${verb}>`) };
    },
  },

  csw: {
    path: '/catalogue',
    error:
      '<ows:ExceptionReport xmlns:ows="http://www.opengis.net/ows"><ows:Exception exceptionCode="NoApplicableCode"/></ows:ExceptionReport>',
    answer({ searchParams: query }, catalogue) {
      const csw = 'xmlns:csw="http://www.opengis.net/cat/csw/2.0.2"';
      if (query.get('request') !== 'GetRecords') return { body: `<csw:Capabilities ${csw}/>` };
      const since = /Modified >= '(.*)'/.exec(query.get('constraint'))?.[1];
      const size = query.get('resultType') === 'results' ? query.get('maxRecords') : 0;
      const { number, items, total, next } = catalogue.page({ offset: query.get('startPosition') - 1, size, since });
      const body = `<csw:GetRecordsResponse ${csw} xmlns:gmd="http://www.isotc211.org/2005/gmd" xmlns:gco="http://www.isotc211.org/2005/gco">
        <csw:SearchResults numberOfRecordsMatched="${total}" nextRecord="${next ? next + 1 : 0}">${items.map(asIso).join('')}</csw:SearchResults></csw:GetRecordsResponse>`;
      return { number, body };
    },
  },

  ckan: {
    path: '/portal/',
    error: { success: false, error: { __type: 'Search Error', message: 'Solr is down' } },
    answer({ pathname, searchParams: query }, catalogue) {
      if (pathname !== '/portal/api/3/action/package_search') return { body: '<html><body>Open data</body></html>' };
      const since = /metadata_modified:\[(\S+) TO \*\]/.exec(query.get('fq'))?.[1];
      const { number, items, total } = catalogue.page({ offset: query.get('start'), size: query.get('rows'), since });
      const results = items.map(({ id, title, modified }) => ({
        id,
        name: id,
        title,
        metadata_modified: modified.replace('Z', '.000000'),
      }));
      return { number, body: { success: true, result: { count: total, results } } };
    },
  },

  cmr: {
    path: '/search/collections?provider=SHORE',
    error: { errors: ['An Internal Error has occurred.'] },
    answer({ pathname, searchParams: query }, catalogue, { headers }) {
      if (pathname !== '/search/collections.umm_json' || query.get('provider') !== 'SHORE') return undefined;
      const [offset] = JSON.parse(headers['cmr-search-after'] ?? '[0]');
      const { number, items, total, end } = catalogue.page({
        offset,
        size: query.get('page_size'),
        since: query.get('updated_since'),
      });
      const collections = items.map(({ id, title, modified }) => ({
        meta: { 'concept-type': 'collection', 'concept-id': id, 'revision-date': modified },
        umm: { ShortName: id, Version: '1', EntryTitle: title, Abstract: 'Counts of shore birds.' },
      }));
      const after = items.length > 0 && { 'cmr-search-after': `[${end},"shore"]` };
      return { number, headers: { 'cmr-hits': total, ...after }, body: { hits: total, items: collections } };
    },
  },

  datacite: {
    path: '/dois?client-id=shore',
    error: { errors: [{ status: '500', title: 'Search failed' }] },
    answer({ origin, searchParams: query }, catalogue) {
      if (query.get('client-id') !== 'shore') return { status: 400, body: 'The filter was lost' };
      const since = /updated:\[(\S+) TO \*\]/.exec(query.get('query'))?.[1];
      const offset = /^at(\d+)/.exec(query.get('page[cursor]'))?.[1];
      const { number, items, total, next } = catalogue.page({ offset, size: query.get('page[size]'), since });
      const data = items.map((item) => ({
        id: doiOf(item),
        type: 'dois',
        attributes: dataciteJson({ doi: doiOf(item), titles: [{ title: item.title }], updated: item.modified }),
      }));
      return {
        number,
        body: { data, meta: { total }, links: { next: next && `${origin}/dois?page%5Bcursor%5D=at${next}` } },
      };
    },
  },

  esgf: {
    path: '/esg-search/search?project=CMIP6',
    error: { responseHeader: { status: 500 }, error: { msg: 'No live servers' } },
    answer({ searchParams: query }, catalogue) {
      if (query.get('format') !== 'application/solr+json') return { body: '<response/>' };
      const { number, items, total } = catalogue.page({
        offset: query.get('offset'),
        size: query.get('limit'),
        since: query.get('from'),
      });
      const docs = items.map(({ id, title, modified }) => ({
        id: `${id}.v1|node.example.org`,
        master_id: id,
        instance_id: `${id}.v1`,
        data_node: 'node.example.org',
        type: 'Dataset',
        title,
        _timestamp: modified,
        retracted: false,
      }));
      return { number, body: { responseHeader: { status: 0 }, response: { numFound: total, docs } } };
    },
  },

  'ess-dive': {
    path: '/packages',
    error: { detail: 'Search is unavailable' },
    answer({ pathname, searchParams: query }, catalogue) {
      const asPackage = (record) => ({
        id: `ess-dive-${record.id}-${Date.parse(record.modified)}`,
        viewUrl: 'https://example.org/view',
        dateUploaded: record.modified,
        dateModified: record.modified,
        isPublic: true,
        dataset: asSchemaOrg(record),
      });
      const record = catalogue.named(/^\/packages\/ess-dive-(\w+)-/.exec(pathname)?.[1]);
      if (pathname !== '/packages') return record && { body: asPackage(record) };
      const { number, items, total, next } = catalogue.page({ offset: query.get('cursor')?.slice(2) });
      if (total === 0) return { status: 404, body: { detail: 'No datasets were found.' } };
      const result = items.map((item) => asPackage({ ...item, title: 'A summary' }));
      return { number, body: { total, pageSize: catalogue.pageSize, result, nextCursor: next ? `at${next}` : null } };
    },
  },

  pure: {
    path: '/ws/api/524',
    error: { code: 500, title: 'Internal error' },
    answer({ pathname, searchParams: query }, catalogue) {
      const [, collection, name] = /^\/ws\/api\/524\/(\w+)\/?(.*)/.exec(pathname) ?? [];
      if (collection === 'changes') {
        if (!name.startsWith('after'))
          return { body: { count: 0, moreChanges: true, resumptionToken: `after${name}` } };
        const changed = [...catalogue.records, ...catalogue.tombstones].filter(
          ({ modified }) => modified >= name.slice(5),
        );
        const items = changed.map(({ id, isDeleted }) => ({
          uuid: id,
          familySystemName: 'DataSet',
          changeType: isDeleted ? 'DELETE' : 'UPDATE',
        }));
        return {
          body: {
            moreChanges: false,
            items: [...items, { uuid: 'p1', familySystemName: 'Person', changeType: 'UPDATE' }],
          },
        };
      }
      if (name) return catalogue.named(name) && { body: asPure(catalogue.named(name)) };
      const { number, items, total } = catalogue.page({ offset: query.get('offset'), size: query.get('size') });
      return { number, body: { count: total, items: items.map(asPure) } };
    },
  },
};
