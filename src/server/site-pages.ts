// Writes the files of some records of a static site. It runs in a worker thread.
import { join } from 'node:path';
import { WholeFile } from '../pipeline/whole-file.js';
import { isFailure } from '../pipeline/lifting.js';
import type { Outcome } from '../pipeline/lowering.js';
import type { HeldRecord, Holdings } from '../store/holdings.js';
import { sniffBinary } from '../syntax/sniff.js';
import { type RecordLinks, keyOf, recordPath } from '../web/addresses.js';
import { type Frame, documentOf } from '../web/layout.js';
import { recordPage } from '../web/record/page.js';
import { type Summary, summaryOf } from '../web/summary.js';
import type { SitePage } from './open.js';
import { type Renderer, targetOf } from './rendering.js';

export interface SiteBatch {
  readonly iris: readonly string[];
  readonly output: string;
  readonly baseUrl: string;
  readonly frame: Frame;
  readonly downloads: readonly string[];
}

export function writeWhole(path: string, content: string | Uint8Array): void {
  const file = new WholeFile(path);
  try {
    file.write(content);
    file.finish();
  } finally {
    file.abandon();
  }
}

/** What schema.org's shape requires is what Google requires. */
function problemsOf({ report }: Outcome): string[] {
  if (report.error) return [report.error];
  return report.notes
    .filter(({ kind }) => kind === 'missing')
    .map(({ path, message }) => `${path.replace(/^\//, '')}: ${message}`);
}

export async function sitePages(
  { iris, output, baseUrl, frame, downloads }: SiteBatch,
  holdings: Holdings,
  renderer: Renderer,
): Promise<{ page: SitePage; summary?: Summary; files: string[] }[]> {
  const records = await holdings.records(iris);
  const links = new Map<HeldRecord, { downloads: RecordLinks['downloads'][number][]; original: string }>();
  const write = (name: string, content: string | Uint8Array): string => (
    writeWhole(join(output, 'records', name), content),
    name
  );
  for (const record of records) {
    const bytes = await holdings.original(record.iri);
    // A host would let the scripts of an original run if it were called .html or .xml.
    const original = bytes ? write(`${keyOf(record.iri)}.original.${sniffBinary(bytes) ? 'bin' : 'txt'}`, bytes) : '';
    links.set(record, { downloads: [], original });
  }
  for (const to of downloads) {
    const { format, extension } = targetOf({ to });
    (await renderer.documents(records, { to })).forEach(({ text }, index) => {
      const record = records[index] as HeldRecord;
      if (text === undefined) return;
      const address = write(`${keyOf(record.iri)}.${format.name}.${extension}`, text);
      links.get(record)?.downloads.push({ name: format.name, title: format.title, address });
    });
  }
  const linksOf = (record: HeldRecord): RecordLinks => links.get(record) as RecordLinks;
  return (await renderer.pages(records, linksOf, summaryOf)).map((rendered, index) => {
    const held = records[index] as HeldRecord;
    const page = { id: held.id, input: held.input, url: `${baseUrl}${recordPath(held.iri)}.html` };
    if (isFailure(rendered)) return { page: { ...page, problems: [`it has no page: ${rendered.error}`] }, files: [] };
    const { view, extra, outcome } = rendered;
    const name = write(`${keyOf(held.iri)}.html`, documentOf(frame, recordPage(view, page.url), '../'));
    const files = [name, linksOf(held).original, ...linksOf(held).downloads.map(({ address }) => address)];
    return { page: { ...page, problems: problemsOf(outcome) }, summary: extra, files };
  });
}
