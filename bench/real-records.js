// Makes any number of distinct records from the real ones of a corpus, which both Crosslift and a stylesheet can read.
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const KINDS = {
  iso19139: { root: /^(\w+:)?MD_Metadata$/, marked: /<(?:\w+:)?(?:fileIdentifier|title|abstract)\b[^>]*>\s*<[^>/]+>/g },
  fgdc: { root: /^metadata$/, marked: /<(?:title|abstract)\b[^>/]*>/g },
};

/** The files that are one record each. A stylesheet would fetch what a DOCTYPE names, so those are left out. */
function originalsOf(corpus, format) {
  const { root, marked } = KINDS[format];
  return readdirSync(join(corpus, format))
    .filter((name) => name.endsWith('.xml'))
    .sort()
    .map((name) => readFileSync(join(corpus, format, name), 'latin1'))
    .filter((text) => !text.includes('<!DOCTYPE') && text.search(marked) !== -1)
    .filter((text) => root.test(/<([\w:]+)/.exec(text.replace(/<!--.*?-->/gs, ''))?.[1]));
}

/** Writes copies of the `iso19139` or `fgdc` records in turn, each with its own identifier, title and abstract. */
export function writeRealRecords(folder, corpus, format, count) {
  const originals = originalsOf(corpus, format);
  mkdirSync(folder, { recursive: true });
  let bytes = 0;
  for (let index = 0; index < count; index++) {
    const text = originals[index % originals.length].replace(KINDS[format].marked, `$&r${index}-`);
    writeFileSync(join(folder, `${String(index).padStart(6, '0')}.xml`), text, 'latin1');
    bytes += text.length;
  }
  return { originals: originals.length, meanBytes: Math.round(bytes / count) };
}
