// A web-accessible folder: the index pages of Apache, nginx, IIS, Tomcat and the like.
import { Parser } from 'htmlparser2';
import { digest } from '../../hub/triples.js';
import { sniff } from '../../syntax/sniff.js';
import type { Answer } from '../answer.js';
import type { Entry, Protocol } from '../protocol.js';
import { type Visit, crawl } from './crawl.js';

const RECORD_FILE = /\.(xml|json|jsonld|rdf|ttl|nt)(\.gz)?$/i;
const INDEX = /<(title|h1)>\s*(Index of|Directory Listing|[\w.:-]+ - \/)|Parent Directory/i;
const TIME =
  /(\d{4}-\d\d-\d\d|\d\d?[- ][A-Z][a-z]{2}[- ]\d{4}|\d\d?\/\d\d?\/\d{4}|[A-Z][a-z]+ \d\d?, \d{4})\s+\d\d?:\d\d(:\d\d)?( [AP]M)?/;

interface Row {
  readonly links: string[];
  /** What stands beside the links: the file's time and size. */
  text: string;
}

function rowsOf(html: string): Row[] {
  const rows: Row[] = [{ links: [], text: '' }];
  const open = new Set<string>();
  const add = (text: string): void => void ((rows.at(-1) as Row).text += text);
  const endRow = (): void => void rows.push({ links: [], text: '' });
  new Parser({
    onopentag(name, { href }) {
      open.add(name);
      if (['tr', 'br', 'hr', 'li'].includes(name)) endRow();
      if (name === 'a' && href) rows.at(-1)?.links.push(href);
      add(' ');
    },
    onclosetag: (name) => void open.delete(name),
    ontext(text) {
      if (open.has('a')) return;
      for (const [index, line] of (open.has('pre') ? text.split('\n') : [text]).entries()) {
        if (index > 0) endRow();
        add(line);
      }
    },
  }).end(html);
  return rows;
}

function entryAt(address: string, { links, text }: Row): Entry {
  const time = new Set(links).size === 1 ? TIME.exec(text)?.[0] : undefined;
  const size = text.replace(/\s+/g, ' ').trim();
  return { key: address, address, modified: Date.parse(`${time} UTC`) || undefined, size };
}

export function readFolder({ url, text }: Answer): Visit {
  // The folder is that of an index page, and otherwise the address itself, even without its last slash.
  const base = /(\/|\.(x?html?|php|aspx?))$/.test(url.pathname) ? url : new URL(`${url.pathname}/`, url);
  const folder = new URL('.', base).href;
  const visit = { entries: [] as Entry[], children: [] as string[] };
  for (const row of rowsOf(text)) {
    for (const link of row.links.flatMap((href) => URL.parse(href.replace(/#.*/, ''), base.href) ?? [])) {
      const isInside = link.href.startsWith(folder) && link.href !== folder;
      if (RECORD_FILE.test(link.pathname) && (isInside || link.origin !== url.origin))
        visit.entries.push(entryAt(link.href, row));
      else if (isInside && link.href.endsWith('/') && !link.search) visit.children.push(link.href);
    }
  }
  return visit;
}

export const WAF: Protocol = {
  name: 'waf',
  recognises: ({ isOk, head }) => isOk && sniff(head) === 'html' && INDEX.test(head),

  open(url, http) {
    const folders = new Map<string, string>();
    return crawl(url.href, async (address, isStart) => {
      const answer = await (isStart ? http.get(url) : http.follow(address));
      const visit = readFolder(answer);
      // A page that apologises for an outage must not pass for an empty folder.
      const isListing = visit.entries.length + visit.children.length > 0 || INDEX.test(answer.head);
      if (!answer.isOk || !isListing) throw answer.unexpected("a folder's index");
      // A link from a folder to one above it shows the same files again, to the minute and the byte.
      const files = visit.entries.map(({ key, modified, size }) => [key.replace(/.*\//, ''), modified, size]);
      const content = digest(JSON.stringify([files, visit.children.map((child) => child.split('/').at(-2))]));
      const twin = folders.get(content);
      if (twin && address.startsWith(twin) && visit.entries.some(({ modified }) => modified))
        return { entries: [], children: [] };
      folders.set(content, address);
      return visit;
    });
  },
};
