import { type Json, isObject } from '../syntax/json-reader.js';
import { type Concept, type Vocabulary, schemeIri, tidyTerm } from './concept.js';
import { authorities } from './controlled.js';

function definitionOf(entry: Json | undefined): string | null {
  const text = isObject(entry) ? (entry['label_extended'] ?? entry['experiment'] ?? entry['source']) : entry;
  return (typeof text === 'string' && tidyTerm(text)) || null;
}

/** The lists in one of CMIP6's vocabulary files, or in the one file that has them all under `CV`. */
export function readCmip6Json(json: Json): Vocabulary[] {
  const holder = isObject(json) && isObject(json['CV']) ? json['CV'] : json;
  if (!isObject(holder)) return [];
  return Object.keys(authorities().cmip6.lists).flatMap((list) => {
    const terms = holder[list];
    const codes = Array.isArray(terms)
      ? terms.map((term) => tidyTerm(String(term)))
      : isObject(terms)
        ? Object.keys(terms)
        : [];
    const scheme = `cmip6/${list}`;
    const concepts = codes.map((code): Concept => ({
      iri: `${schemeIri(scheme)}:${encodeURIComponent(code)}`,
      label: code,
      path: code,
      broader: null,
      details: isObject(terms) ? definitionOf(terms[code]) : null,
    }));
    return concepts.length > 0 ? { scheme, concepts } : [];
  });
}
