import type { Entry, Protocol } from '../protocol.js';
import { at, countOf, entryOf } from './reading.js';
import { PRODUCT } from '../http.js';
import { SourceError } from '../access.js';
import { counted, withParameters, withPath } from './requests.js';

const GRANULES = 'granules are the files of a dataset. Harvest /search/collections';

export const CMR: Protocol = {
  name: 'cmr',
  address:
    /\/search\/(collections|granules)(\.\w+)?(\?|$)|^https?:\/\/cmr\.[\w.]*earthdata\.nasa\.gov\/(search\/?)?(\?|$)/,
  recognises: ({ headers }) => headers['cmr-hits'] !== undefined,

  open(url, http) {
    if (/\/granules\b/.test(url.pathname)) throw new SourceError(`${url.href}: ${GRANULES}`);
    const collections = /\/collections(\.\w+)?\/?$/.test(url.pathname)
      ? withPath(url, /\.\w+$/, '.umm_json')
      : withPath(url, /\/search$/, '/search/collections.umm_json');
    return counted(async (cursor, since, size) => {
      const fixed = {
        page_num: undefined,
        offset: undefined,
        scroll: undefined,
        ...(since && { updated_since: since }),
        ...(size && { page_size: size }),
      };
      const answer = await http.get(withParameters(collections, fixed, { page_size: 200 }), {
        headers: { 'client-id': PRODUCT, ...(cursor && { 'cmr-search-after': cursor }) },
      });
      const { json, items } = answer.listing('a page of UMM JSON', (body) => {
        const atom = at(body, 'feed', 'entry');
        return Array.isArray(atom) && atom.length === 0 ? atom : body['items'];
      });
      if (items.some((item) => at(item, 'meta', 'concept-type') === 'granule')) throw answer.fault(GRANULES);
      const entries = items.map((item): Entry => ({
        ...entryOf(JSON.stringify(item), at(item, 'meta', 'concept-id'), at(item, 'meta', 'revision-date')),
        isDeleted: at(item, 'meta', 'deleted') === true,
      }));
      const { headers, clock } = answer;
      const total = countOf(headers['cmr-hits'] ?? json['hits']);
      const isCut = (headers['cmr-time-out'] ?? headers['cmr-timed-out']) === 'true';
      return {
        entries,
        total,
        clock,
        next: items.length > 0 && items.length !== total ? headers['cmr-search-after'] : undefined,
        fault: isCut ? `${answer.url.href}: the search timed out, and gave only some of its results` : undefined,
      };
    });
  },
};
