import { iso6392 } from 'iso-639-2';
import { once, remember } from '../memo.js';
import { expand, splitIri } from '../rdf/prefixes.js';
import { type Term, iri, literal } from '../rdf/terms.js';
import { PLACEHOLDER, Rejection, type ResultTerm, type ValueInput } from './value.js';

type Language = (typeof iso6392)[number];

const byCode = new Map<string, Language>();
for (const entry of iso6392) {
  for (const code of [entry.iso6391, entry.iso6392B, entry.iso6392T]) if (code) byCode.set(code, entry);
}

/** Each language's English names and its name for itself. */
const byName = once(() => {
  const names = new Map<string, Language>();
  for (const entry of iso6392) {
    const own = entry.iso6391 && new Intl.DisplayNames([entry.iso6391], { type: 'language' }).of(entry.iso6391);
    for (const name of [...entry.name.split('; '), own]) if (name) names.set(name.toLowerCase(), entry);
  }
  return names;
});

// ISO 19115's North American Profile writes `eng; USA`.
const REGIONS: Record<string, string> = { usa: 'US', can: 'CA', mex: 'MX', gbr: 'GB', aus: 'AU' };

/** The BCP 47 tag for a language given by tag, ISO 639 code, name or IRI. */
export const languageTag = remember((text: string): string | undefined => {
  const spelled = (text.includes('://') ? splitIri(text).local : text).trim().toLowerCase();
  const [code = '', ...subtags] = spelled.split(/[-_;]/).flatMap((part) => part.trim() || []);
  if (!/^[a-z]{2,3}$/.test(code)) {
    const named = byName().get(spelled);
    return named && (named.iso6391 ?? named.iso6392B);
  }
  const known = byCode.get(code);
  if (!known && code.length === 2) return undefined;
  const primary = known?.iso6391 ?? code;
  if (subtags.length === 0) return primary;
  try {
    const [canonical = ''] = Intl.getCanonicalLocales(
      ['und', ...subtags.map((subtag) => REGIONS[subtag] ?? subtag)].join('-'),
    );
    return primary + canonical.slice('und'.length);
  } catch {
    return primary;
  }
});

/** RDF keeps a text's tag in lower case, and other formats write `en-US`. */
export function conventionalCase(tag: string): string {
  return tag.includes('-') ? (languageTag(tag) ?? tag) : tag;
}

export function language({ text }: ValueInput): ResultTerm | Rejection {
  const tag = languageTag(text);
  if (tag === 'und') return PLACEHOLDER;
  return tag ? literal(tag) : new Rejection('not a language code or name', 'warning');
}

/** The three-letter code for a tag: bibliographic (`ger`) or terminological (`deu`). */
export function threeLetterCode(tag: string, kind: 'bibliographic' | 'terminological'): string {
  const primary = tag.replace(/-.*/, '');
  const known = byCode.get(primary);
  return (kind === 'terminological' ? known?.iso6392T : undefined) ?? known?.iso6392B ?? primary;
}

export function languageIri(tag: string): Term | undefined {
  const code = threeLetterCode(tag, 'terminological');
  return /^[a-z]{3}$/.test(code) ? iri(expand(`language:${code.toUpperCase()}`)) : undefined;
}

/** The language's first name in English, or the tag if it has none. */
export function languageName(tag: string): string {
  return byCode.get(tag.replace(/-.*/, ''))?.name.split('; ')[0] ?? tag;
}
