import { listAssets } from '../assets.js';
import { append, memoize, once } from '../memo.js';
import { Graph } from '../rdf/graph.js';
import { expand, splitIri } from '../rdf/prefixes.js';
import { iri } from '../rdf/terms.js';
import { readTurtleAssets } from '../shapes/turtle-assets.js';

const vocabulary = once(() => new Graph(readTurtleAssets(listAssets('vocabularies/codes', '.ttl'))));

const related = (subject: string, key: string): string[] =>
  vocabulary()
    .objects(iri(subject), expand(key))
    .map(({ value }) => value);

/** Removes what sources vary in when they spell a code: case, spaces and punctuation. */
export function fold(spelling: string): string {
  if (!/[^ -~]/.test(spelling)) return spelling.toLowerCase().replace(/[^a-z\d]+/g, '');
  return spelling
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '');
}

export const membersOf = memoize((list: string): string[] => related(list, 'skos:member'));

export function spellingsOf(code: string): string[] {
  return [splitIri(code).local, ...related(code, 'skos:altLabel')];
}

export function closeMatchesOf(code: string): string[] {
  return related(code, 'skos:closeMatch');
}

const codesBySpelling = memoize((list: string) => {
  const codes = new Map<string, string[]>();
  for (const code of membersOf(list)) for (const spelling of spellingsOf(code)) append(codes, fold(spelling), code);
  return codes;
});

/** The code that the text spells. An IRI from any vocabulary is known by its last segment. */
export function findCode(list: string, text: string): string | undefined {
  const spelling = /^(https?|urn|info):/.test(text) ? splitIri(text.replace(/\/$/, '')).local : text;
  return codesBySpelling(list).get(fold(spelling))?.[0];
}
