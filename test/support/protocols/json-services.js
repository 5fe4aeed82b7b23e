import { dataciteJson } from '../records.js';
import { asPure, asSchemaOrg, doiOf } from './catalogue.js';

export const JSON_SERVICES = {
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
