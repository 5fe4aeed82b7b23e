import type * as N3 from 'n3';
import { readAsset } from '../assets.js';
import { CrossliftError, causeOf } from '../errors.js';
import { parsedAsset } from '../parsed-assets.js';
import { type Term, type Triple, fromRdfjs } from '../rdf/terms.js';
import { turtleParser } from '../rdf/turtle-parser.js';

/** Each term once, and three of their numbers for each triple. */
interface NumberedTriples {
  readonly terms: Term[];
  readonly numbers: number[];
}

export function parseTurtleAsset(text: string): NumberedTriples {
  const terms: Term[] = [];
  const known = new Map<string, number>();
  const numberOf = (term: N3.Term): number => {
    if (!known.has(term.id)) known.set(term.id, terms.push(fromRdfjs(term)) - 1);
    return known.get(term.id) as number;
  };
  const quads = new (turtleParser())().parse(text);
  return {
    terms,
    numbers: quads.flatMap(({ subject, predicate, object }) => [subject, predicate, object].map(numberOf)),
  };
}

function triplesIn(file: string): Triple[] {
  const { terms: parsed, numbers } = parsedAsset(readAsset(file), parseTurtleAsset);
  const label = file.replace(/\W/g, '_');
  const terms = parsed.map(({ kind, value, language, datatype }, number): Term => ({
    kind,
    value: kind === 'blank' ? `${label}_${number}` : value,
    language,
    datatype,
  }));
  const triples: Triple[] = [];
  const at = (index: number): Term => terms[numbers[index] as number] as Term;
  for (let index = 0; index < numbers.length; index += 3)
    triples.push({ subject: at(index), predicate: at(index + 1).value, object: at(index + 2) });
  return triples;
}

/** The triples of Turtle files of the package. */
export function readTurtleAssets(files: readonly string[]): Triple[] {
  return files.flatMap((file) => {
    try {
      return triplesIn(file);
    } catch (error) {
      throw new CrossliftError(`${file}: ${causeOf(error)}`);
    }
  });
}
