import type { Entry, Protocol } from '../protocol.js';
import { at, countOf, entryOf } from './reading.js';
import { Offset, counted, withParameters, withPath } from './requests.js';

const DEFAULTS = { type: 'Dataset', latest: 'true', replica: 'false', limit: 500 };

export const ESGF: Protocol = {
  name: 'esgf',
  address: /\/(esg-search|esgf-1-5-bridge)(\/search)?\/?(\?|$)/,
  recognises: ({ head }) => /numFound|responseHeader/.test(head) && /master_id|instance_id|type:Dataset/.test(head),

  open(url, http) {
    const isSite = /^\/(esg-search\/?)?$/.test(url.pathname);
    const search = isSite ? withPath(url, /\/esg-search$/, '/esg-search/search') : url;
    return counted(async (cursor, from, limit) => {
      const offset = new Offset(cursor);
      const fixed = {
        format: 'application/solr+json',
        offset: offset.value,
        fields: undefined,
        facets: undefined,
        ...(from && { from }),
        ...(limit && { limit }),
      };
      const answer = await http.get(withParameters(search, fixed, DEFAULTS));
      const { json, items } = answer.listing('a page of ESGF search', (body) => at(body, 'response', 'docs'));
      const total = countOf(at(json, 'response', 'numFound'));
      // `master_id` would outlast a new version, but two nodes may each publish the same one.
      const entries = items.map((item): Entry => ({
        ...entryOf(JSON.stringify(item), at(item, 'id'), at(item, '_timestamp')),
        isDeleted: String(at(item, 'retracted')) === 'true',
      }));
      const isCut = at(json, 'responseHeader', 'partialResults') === true;
      const fault = isCut ? `${answer.url.href}: some index nodes did not answer` : undefined;
      return { entries, total, next: offset.next(items.length, total), clock: answer.clock, fault };
    });
  },
};
