import { InputError, causeOf } from '../errors.js';
import { PREFIXES } from '../rdf/prefixes.js';
import { tripleOf } from '../rdf/terms.js';
import { turtleParser } from '../rdf/turtle-parser.js';
import { NO_BASE, type Resource, resourcesOf } from './resource.js';

/** A string or a comment, an IRI, or a prefixed name. An unclosed string matches too, so that it is scanned once. */
const TOKEN =
  /"""[^]*?"""|'''[^]*?'''|"(?:[^"\\\n]|\\.)*(?:"(?:@[\w-]+)?)?|'(?:[^'\\\n]|\\.)*'?|#.*|<([^<>\n]*)>|(?<![\w:-])([A-Za-z][\w-]*|):((?:[^\s<>"'()[\]{},;#\\]|\\.)*)/g;

/** Mends the slips whose meaning is clear. Every line keeps its number. */
function mendTurtle(turtle: string): string {
  const prefixes = new Set<string>();
  const mended = turtle.replace(TOKEN, (all, reference?: string, prefix?: string, local: string = '') => {
    if (reference !== undefined) return `<${reference.trim().replace(/[ \t"{}|^`]|\\(?![uU])/g, encodeURIComponent)}>`;
    if (prefix === undefined) return all.replace(/(?<="@[A-Za-z]+)_(?=\w+$)/, '-');
    prefixes.add(prefix);
    return `${prefix}:${local.replace(/(?<!\\)[/?=&+@~]/g, '\\$&')}`;
  });
  // A declaration in the document overrides these.
  const usual = [...prefixes].flatMap((prefix) => {
    const namespace = PREFIXES[prefix === 'dcterms' ? 'dct' : prefix];
    return typeof namespace === 'string' ? `@prefix ${prefix}: <${namespace}> . ` : [];
  });
  return usual.join('') + mended;
}

/** Reads Turtle, TriG, N-Triples or N-Quads, with all graphs as one. */
export function readTurtle(text: string): Resource[] {
  const parse = (turtle: string): Resource[] =>
    resourcesOf(new (turtleParser())({ baseIRI: NO_BASE }).parse(turtle).map(tripleOf));
  try {
    return parse(text);
  } catch {
    try {
      return parse(mendTurtle(text));
    } catch (error) {
      // The parser trips over some statements that lack a part, and then gives no line.
      if (error instanceof TypeError) throw new InputError('not valid Turtle: a statement lacks one of its parts');
      const [, cause = causeOf(error), line] = /^(.*) on line (\d+)\.$/.exec(causeOf(error)) ?? [];
      const explained = /\beof\b/.test(cause)
        ? 'the file ends inside a statement: it is cut short'
        : `not valid Turtle: ${cause.slice(0, 200)}`;
      throw new InputError(explained, line ? { line: Number(line) } : undefined);
    }
  }
}
