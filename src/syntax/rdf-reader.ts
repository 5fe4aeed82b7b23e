import { Parser } from 'n3';
import { InputError, causeOf } from '../errors.js';
import { type Triple, tripleOf } from '../rdf/terms.js';
import { NO_BASE, type Resource, resourcesOf } from './resource.js';

/** Strings and comments, which stay as they are, or an IRI with a character that Turtle forbids in one. */
const ILLEGAL_IRI = /"""[^]*?"""|'''[^]*?'''|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|(<[^<>\n]*>)|#.*/g;

function escapeIris(turtle: string): string {
  return turtle.replace(ILLEGAL_IRI, (all, reference: string | undefined) =>
    reference
      ? `<${reference
          .slice(1, -1)
          .trim()
          .replace(/[ \t"{}|^`]/g, encodeURIComponent)}>`
      : all,
  );
}

/** Reads Turtle, TriG, N-Triples or N-Quads, with all graphs as one. */
export function readTurtle(text: string): Resource[] {
  const parse = (turtle: string): Resource[] =>
    resourcesOf(new Parser({ baseIRI: NO_BASE }).parse(turtle).map(tripleOf));
  try {
    return parse(text);
  } catch {
    try {
      return parse(escapeIris(text));
    } catch (error) {
      const [, cause = causeOf(error), line] = /^(.*) on line (\d+)\.$/.exec(causeOf(error)) ?? [];
      const explained = /\beof\b/.test(cause)
        ? 'the file ends inside a statement: it is cut short'
        : `not valid Turtle: ${cause.slice(0, 200)}`;
      throw new InputError(explained, line ? { line: Number(line) } : undefined);
    }
  }
}

export async function readRdfXml(xml: string): Promise<Resource[]> {
  const { RdfXmlParser } = await import('rdfxml-streaming-parser');
  const parser = new RdfXmlParser({
    baseIRI: NO_BASE,
    validateUri: false,
    allowDuplicateRdfIds: true,
    trackPosition: true,
  });
  const triples: Triple[] = [];
  return new Promise((resolve, reject) => {
    parser.on('data', (quad) => triples.push(tripleOf(quad)));
    parser.on('error', (error) => reject(new InputError(`not valid RDF/XML: ${causeOf(error)}`)));
    parser.on('end', () => resolve(resourcesOf(triples)));
    parser.end(xml);
  });
}
