import type { Json } from '../../syntax/json-reader.js';
import type { Entry, Protocol } from '../protocol.js';
import { at, countOf, entryOf, textOf, timeOf } from './reading.js';
import { AS_JSON, Offset, counted, parameterOf, withParameters, withPath } from './requests.js';

/** What follows the site's own address in that of its API, its search, or an organisation's page. */
const PAGE = /\/(api(\/\d)?(\/action(\/\w+)?)?|dataset|organization\/([^/]+))$/;

function action(url: URL, name: string): URL {
  // A gateway may keep the actions at a path of its own.
  return /\/action\/\w+\/?$|\/package_search\/?$/.test(url.pathname)
    ? withPath(url, /\/\w+$/, `/${name}`)
    : withPath(url, PAGE, `/api/3/action/${name}`);
}

function entryIn(item: Json, url: URL): Entry {
  const modified = at(item, 'metadata_modified');
  const key = textOf(item) ?? textOf(at(item, 'id')) ?? textOf(at(item, 'name'));
  if (at(item, 'state') === 'deleted' && key) return { key, isDeleted: true };
  if (!key || at(item, 'name') || at(item, 'title')) return entryOf(JSON.stringify(item), key, modified);
  // Some sites list no more than a summary.
  const address = new URL(`?id=${encodeURIComponent(key)}`, action(url, 'package_show')).href;
  return { key, address, modified: timeOf(modified) };
}

export const CKAN: Protocol = {
  name: 'ckan',
  address: /\/action\/(package_search|package_list|current_package_list_with_resources)\b/,
  recognises: ({ head, url }) =>
    (/^\s*\{/.test(head) && /"result"\s*:\s*\{[^{]*"count"/.test(head)) ||
    (/^\s*\{\s*"count"[^[]*"results"/.test(head) && /"(owner_org|metadata_modified)"/.test(head)) ||
    (/<meta name="generator" content="ckan/i.test(head) && !/\/dataset\/[^/]/.test(url.pathname)),
  probes: (url) => [withParameters(action(url, 'package_search'), { rows: 0 })],
  keyHeader: (key) => ({ authorization: key }),

  open(url, http) {
    const organization = /\/organization\/([\w-]+)\/?$/.exec(url.pathname)?.[1];
    return counted(async (cursor, since, rows) => {
      const offset = new Offset(cursor);
      const filters = [
        parameterOf(url, 'fq'),
        organization && `organization:${organization}`,
        since && `metadata_modified:[${since} TO *]`,
      ];
      const fq = filters.filter(Boolean).join(' ') || undefined;
      // The default order changes with every edit.
      const fixed = { fq, sort: 'id asc', start: offset.value, fl: undefined, page: undefined, ...(rows && { rows }) };
      const answer = await http.get(withParameters(action(url, 'package_search'), fixed, { rows: 200 }), AS_JSON);
      const { json, items } = answer.listing("a page of CKAN's package_search", (body) =>
        body['success'] === false ? undefined : at(body['result'] ?? body, 'results'),
      );
      const total = countOf(at(json['result'] ?? json, 'count'));
      const entries = items.map((item) => entryIn(item, url));
      return { entries, total, next: offset.next(items.length, total), clock: answer.clock };
    });
  },
};
