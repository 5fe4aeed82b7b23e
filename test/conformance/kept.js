// The share of a record's values that an output keeps. It knows nothing of the formats, and uses none of Crosslift.
import { SaxesParser } from 'saxes';

const PLACEHOLDER = /^(not (provided|available|applicable|specified)|unknown|null|\(:\w+\)|REQUIRED:.*|doi:null)$/is;

export function decodeFile(bytes) {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** The element texts that are not code-list entries, and on request everything else too. */
export function xmlStrings(xml, { everything = false } = {}) {
  const strings = [];
  const open = [];
  const parser = new SaxesParser();
  const keep = (text) => (everything || !open.at(-1)?.isCode) && strings.push(text);
  parser.on('error', () => {});
  parser.on('opentag', ({ name, attributes }) => {
    open.push({ isCode: 'codeListValue' in attributes || /MD_TopicCategoryCode$/.test(name) });
    if (everything) strings.push(...Object.values(attributes));
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', keep);
  parser.on('cdata', keep);
  parser.write(xml).close();
  return strings;
}

export function jsonStrings(json, { everything = false } = {}) {
  if (typeof json === 'string' || (everything && typeof json === 'number')) return [String(json)];
  if (json === null || typeof json !== 'object') return [];
  return Object.entries(json).flatMap(([key, value]) =>
    !everything && (key === '@context' || key === '@type') ? [] : jsonStrings(value, { everything }),
  );
}

const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** A value has four letters or more, and is kept when nine in ten of its words are in the output. */
export function measureKept(sourceStrings, output) {
  const outputStrings = output.startsWith('<')
    ? xmlStrings(output, { everything: true })
    : jsonStrings(JSON.parse(output), { everything: true });
  const outputWords = new Set(outputStrings.flatMap(wordsOf));
  const values = [...new Set(sourceStrings.map((text) => text.trim()))].filter(
    (text) => (text.match(/\p{L}/gu)?.length ?? 0) >= 4 && !PLACEHOLDER.test(text),
  );
  const lost = values.filter((value) => {
    const words = wordsOf(value);
    return words.filter((word) => outputWords.has(word)).length < 0.9 * words.length;
  });
  return { share: values.length === 0 ? undefined : 1 - lost.length / values.length, lost };
}

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.ceil((sorted.length - 1) / 2)]) / 2;
}
