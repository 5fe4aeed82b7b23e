// N-Triples as Crosslift and Oxigraph exchange it: one triple a line, single spaces, no comments.
// Relying on that form is several times faster than a general parser. Users' files go through N3.js.
import { type Term, type Triple, iri, literal } from './terms.js';

const NEEDS_ESCAPE = /[^ !#-[\]-\ud7ff\ue000-\uffff]/;

export function formatTerm(term: Term): string {
  if (term.kind === 'iri') return `<${term.value}>`;
  if (term.kind === 'blank') return `_:${term.value}`;
  const quoted = NEEDS_ESCAPE.test(term.value) ? JSON.stringify(term.value) : `"${term.value}"`;
  if (term.language) return `${quoted}@${term.language}`;
  return term.datatype ? `${quoted}^^<${term.datatype}>` : quoted;
}

export function formatTriples(triples: readonly Triple[], graph?: string): string {
  const ending = graph === undefined ? ' .\n' : ` <${graph}> .\n`;
  let text = '';
  let last: Term | undefined;
  let start = '';
  for (const { subject, predicate, object } of triples) {
    if (subject !== last) start = `${formatTerm((last = subject))} <`;
    text += `${start}${predicate}> ${formatTerm(object)}${ending}`;
  }
  return text;
}

function parseTerm(text: string): Term {
  if (text[0] === '<') return iri(text.slice(1, -1));
  if (text[0] === '_') return { kind: 'blank', value: text.slice(2) };
  const end = text.lastIndexOf('"');
  const value: string = text.includes('\\') ? JSON.parse(text.slice(0, end + 1)) : text.slice(1, end);
  if (text[end + 1] === '^') return { kind: 'literal', value, datatype: text.slice(end + 4, -1) };
  return literal(value, text.slice(end + 2) || undefined);
}

export function parseTriples(text: string): Triple[] {
  const triples: Triple[] = [];
  for (const line of text.split('\n')) {
    if (line === '') continue;
    const afterSubject = line.indexOf(' ');
    const afterPredicate = line.indexOf(' ', afterSubject + 1);
    triples.push({
      subject: parseTerm(line.slice(0, afterSubject)),
      predicate: line.slice(afterSubject + 2, afterPredicate - 1),
      object: parseTerm(line.slice(afterPredicate + 1, -2)),
    });
  }
  return triples;
}
