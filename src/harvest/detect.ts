import { readDocument } from '../formats/documents.js';
import { sniff } from '../syntax/sniff.js';
import { SourceError, asSourceError } from './access.js';
import type { Answer } from './answer.js';
import type { HttpClient } from './http.js';
import { DOCUMENT, PROTOCOLS } from './protocols/index.js';
import { SITEMAP } from './protocols/sitemap.js';
import { readFolder } from './protocols/waf.js';

const ONCE = { retries: 0 };
const FILE = /^[^?]*\.(json|xml)(\.gz)?$/;
const TERSE = 200;

async function probed(url: URL, http: HttpClient): Promise<string | undefined> {
  for (const { name, probes, recognises } of PROTOCOLS) {
    for (const probe of probes?.(url) ?? []) {
      const answer = await http.get(probe, ONCE).catch(asSourceError);
      if (!(answer instanceof SourceError) && answer.isOk && recognises(answer)) return name;
    }
  }
  return undefined;
}

/** Anything but a web page is a document, if only one that lifting will find fault with. */
async function isDocument({ isOk, head, body }: Answer): Promise<boolean> {
  return isOk && (sniff(head) !== 'html' || (await readDocument(body.read())).records.length > 0);
}

async function spokenAt(url: URL, answer: Answer, http: HttpClient): Promise<string | undefined> {
  const recognised = PROTOCOLS.find(({ recognises }) => recognises(answer));
  // A service's answer that was saved as a file cannot be asked for more.
  if (recognised) return answer.isOk && FILE.test(url.href) && recognised !== SITEMAP ? DOCUMENT : recognised.name;
  // A front page may show a few of the site's datasets, and a few words may be a service's complaint.
  const isDoubtful = answer.body.size < TERSE || (url.pathname === '/' && sniff(answer.head) === 'html');
  const isPlain = await isDocument(answer);
  if (isPlain && !isDoubtful) return DOCUMENT;
  const hasFiles = answer.isOk && readFolder(answer).entries.length > 0;
  return (await probed(url, http)) ?? (isPlain ? DOCUMENT : hasFiles ? 'waf' : undefined);
}

/** The protocol that an address speaks: by its form, by its answer, or else by asking in each protocol's words. */
export async function detectProtocol(url: URL, http: HttpClient): Promise<string> {
  const certain = PROTOCOLS.find(({ address }) => address?.test(url.href));
  if (certain) return certain.name;
  const answer = await http.get(url).catch(asSourceError);
  if (answer instanceof SourceError) {
    // Some services fail outright when they are asked nothing.
    const spoken = answer.message.includes('HTTP 500') ? await probed(url, http) : undefined;
    if (spoken) return spoken;
    throw answer;
  }
  const name = await spokenAt(url, answer, http);
  if (!name)
    throw answer.fault(`${answer.complaint('a catalogue of a known kind')}. If it is one, name its --protocol`);
  if (answer.isOk) http.keep(url, answer);
  return name;
}
