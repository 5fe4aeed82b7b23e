import type { HttpClient } from '../http.js';
import type { Entry, Page, Protocol } from '../protocol.js';
import { at, countOf, entryOf, textOf } from './reading.js';
import { AS_JSON, Offset, counted, withParameters, withPath } from './requests.js';

const COLLECTION = /\/(data-?sets)\/?$/;

function collectionOf(url: URL): URL {
  if (COLLECTION.test(url.pathname)) return withPath(url, /$/, '');
  // The API with a version in its path spells it one way, and the one without another.
  return /\/api\/\d+\/?$/.test(url.pathname)
    ? withPath(url, /$/, '/datasets')
    : withPath(url, /\/ws\/api$/, '/ws/api/data-sets');
}

/** The feed has the changes to all of Pure's content, and only names them. */
async function changes(datasets: URL, http: HttpClient, place: string): Promise<Page> {
  const answer = await http.get(new URL(`changes/${encodeURIComponent(place)}`, datasets), AS_JSON);
  const { json, items } = answer.listing("a page of Pure's changes", (body) =>
    'moreChanges' in body ? (body['items'] ?? []) : undefined,
  );
  const latest = new Map<string, Entry>();
  for (const item of items) {
    const key = textOf(at(item, 'uuid'));
    if (!key || !/^dataset$/i.test(textOf(at(item, 'familySystemName')) ?? '')) continue;
    const address = new URL(`${datasets.pathname}/${encodeURIComponent(key)}`, answer.url).href;
    latest.set(key, at(item, 'changeType') === 'DELETE' ? { key, isDeleted: true } : { key, address });
  }
  const next = json['moreChanges'] === true ? textOf(json['resumptionToken']) : undefined;
  return { entries: [...latest.values()], next, clock: answer.clock };
}

export const PURE: Protocol = {
  name: 'pure',
  address: /\/ws\/api(\/\d+)?(\/data-?sets)?\/?(\?|$)/,
  recognises: ({ head }) => /^\s*\{\s*"count"/.test(head) && /"(pureId|pageInformation|navigationLinks?)"/.test(head),
  keyHeader: (key) => ({ 'api-key': key }),

  open(url, http) {
    const datasets = collectionOf(url);
    const page = async (cursor?: string, since?: string, size?: number): Promise<Page> => {
      if (since) return changes(datasets, http, cursor ?? since.slice(0, 10));
      const offset = new Offset(cursor);
      const fixed = { offset: offset.value, page: undefined, pageSize: undefined, ...(size && { size }) };
      const answer = await http.get(withParameters(datasets, fixed, { size: 100 }), AS_JSON);
      const { json, items } = answer.listing("a page of Pure's datasets", (body) =>
        'count' in body ? (body['items'] ?? []) : undefined,
      );
      const total = countOf(json['count']);
      const entries = items.map((item) => entryOf(JSON.stringify(item), at(item, 'uuid') ?? at(item, 'pureId'), null));
      return { entries, total, next: offset.next(items.length, total), clock: answer.clock };
    };
    // The feed knows nothing of a search or a choice of fields.
    return [...url.searchParams.keys()].every((name) => /^(size|offset|order)$/.test(name)) ? counted(page) : { page };
  },
};
