import { isObject } from '../../syntax/json-reader.js';
import type { Entry, Protocol } from '../protocol.js';
import { at, countOf, textOf, timeOf } from './reading.js';
import { AS_JSON, Offset, withParameters, withPath } from './requests.js';

const CURSOR = 'cursor ';

export const ESS_DIVE: Protocol = {
  name: 'ess-dive',
  address: /^https?:\/\/api[\w-]*\.ess-dive\.lbl\.gov\/(packages\/?)?(\?|$)/,
  recognises: ({ head }) => /^\s*\{/.test(head) && /"pageSize"/.test(head) && /"result"\s*:\s*\[/.test(head),

  open(url, http) {
    const packages = withPath(url, /\/packages$/, '/packages');
    return {
      async page(place) {
        const cursor = place?.startsWith(CURSOR) ? place.slice(CURSOR.length) : undefined;
        const offset = new Offset(cursor ? undefined : place);
        const fixed = { cursor, rowStart: offset.value > 0 ? offset.value + 1 : undefined };
        const answer = await http.get(withParameters(packages, fixed, { isPublic: 'true', pageSize: 100 }), AS_JSON);
        // That is how the API says that nothing matches. A wrong address has other words.
        if (answer.status === 404 && /no (datasets?|packages?|results?)\b/i.test(answer.head)) return { entries: [] };
        const { json, items } = answer.listing("a page of ESS-DIVE's packages", (body) => body['result']);
        const entries = items.filter(isObject).map((item): Entry => {
          const id = textOf(item['id']) ?? '';
          return {
            // Each version has an id of its own, and all have one DOI.
            key: textOf(at(item, 'dataset', '@id')) ?? id,
            address: new URL(`${packages.pathname}/${encodeURIComponent(id)}`, answer.url).href,
            modified: timeOf(item['dateModified']),
            size: id,
          };
        });
        const total = countOf(json['total']);
        const nextCursor = textOf(json['nextCursor']);
        const byRow = cursor ? undefined : offset.next(items.length, total);
        return { entries, total, next: nextCursor ? CURSOR + nextCursor : byRow };
      },
    };
  },
};
