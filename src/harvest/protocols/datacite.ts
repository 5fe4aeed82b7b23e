import type { Protocol } from '../protocol.js';
import { at, countOf, entryOf, textOf } from './reading.js';
import { AS_JSON, counted, parameterOf, withParameters, withPath } from './requests.js';

const PLACE = ['page[cursor]', 'page[number]'];

export const DATACITE: Protocol = {
  name: 'datacite',
  address: /\/dois(\?|$)|^https?:\/\/api\.(test\.)?datacite\.org\/(\?|$)/,
  recognises: ({ head }) => /^\s*\{\s*"data"\s*:\s*\[\s*\{[^{]*"type"\s*:\s*"dois"/.test(head),

  open(url, http) {
    const dois = withPath(url, /\/dois$/, '/dois');
    const ownQuery = parameterOf(url, 'query');
    return counted(async (cursor = 'page[cursor]=1', since, size) => {
      const place = new URLSearchParams(cursor);
      const changes = since && `updated:[${since} TO *]`;
      const fixed = {
        ...Object.fromEntries(PLACE.map((name) => [name, place.get(name) ?? undefined])),
        'fields[dois]': undefined,
        query: ownQuery && changes ? `(${ownQuery}) AND ${changes}` : (changes ?? ownQuery),
        ...(size && { 'page[size]': size }),
      };
      const defaults = { 'page[size]': 500, affiliation: 'true', publisher: 'true' };
      const answer = await http.get(withParameters(dois, fixed, defaults), AS_JSON);
      const { json, items } = answer.listing("a page of DataCite's DOIs", (body) => body['data']);
      // Only the place is taken from the link, since the server drops from it the filters that it does not list.
      const link = textOf(at(json, 'links', 'next'))?.split('?')[1];
      const next = [...new URLSearchParams(link)].filter(([name]) => PLACE.includes(name));
      return {
        entries: items.map((item) => entryOf(JSON.stringify(item), at(item, 'id'), at(item, 'attributes', 'updated'))),
        total: countOf(at(json, 'meta', 'total')),
        next: next.length > 0 && items.length > 0 ? String(new URLSearchParams(next)) : undefined,
        clock: answer.clock,
      };
    });
  },
};
