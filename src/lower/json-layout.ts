import { expand, splitIri } from '../rdf/prefixes.js';
import { XSD } from '../rdf/terms.js';
import type { Shape } from '../shapes/shape.js';
import { type Json, type JsonObject, isObject } from '../syntax/json-reader.js';
import { conventionalCase } from '../values/languages.js';
import type { Fitted } from './fitted.js';

const RDF_JSON = expand('rdf:JSON');
const NUMBERS = new Set(['decimal', 'double', 'integer', 'nonNegativeInteger'].map((type) => XSD + type));

/** By default a property is a key of its own name. `a/b` nests, `a*` followed by `b` makes an array of `{b}`, and `.` is the parent. */
function keysOf(property: Shape): string[] {
  return (property.own('cl:jsonPath') ?? splitIri(property.path).local).split('/').filter((key) => key !== '.');
}

/** The place of a field, for messages. */
export function describeJsonPath(trail: readonly Shape[]): string {
  return `/${trail.flatMap(keysOf).join('/').replaceAll('*', '')}`;
}

/** Writes any JSON target from the paths in its shape. A field is an array unless its `sh:maxCount` is 1. */
export function toJson({ shape, term, fields = [] }: Fitted): Json {
  if (term) {
    const datatype = shape.get('sh:datatype') ?? '';
    if (datatype === RDF_JSON) return JSON.parse(term.value) as Json;
    return NUMBERS.has(datatype)
      ? Number(term.value)
      : datatype === `${XSD}boolean`
        ? /^(true|1)$/.test(term.value)
        : term.value;
  }
  const object: JsonObject = {};
  for (const { property, values } of fields) {
    const keys = keysOf(property);
    const repeating = keys.findIndex((name) => name.endsWith('*'));
    const inner = repeating === -1 ? [] : keys.splice(repeating + 1);
    const key = keys.pop()?.replace('*', '');
    const members = values.map((value) => inner.reduceRight((json, name): Json => ({ [name]: json }), toJson(value)));
    const holder = keys.reduce((above, name) => (above[name] ??= {}) as JsonObject, object);
    if (property.get('cl:jsonPairs')) {
      for (const pair of members.filter(isObject)) holder[pair['key'] as string] ??= pair['value'] as Json;
      continue;
    }
    if (key === undefined) {
      Object.assign(holder, ...members.filter(isObject));
      continue;
    }
    // Properties with one path share an array.
    const all = [...(holder[key] === undefined ? [] : [holder[key]].flat()), ...members] as Json[];
    const isSingle =
      all.length === 1 &&
      (property.maxCount === 1 || property.own('sh:hasValue') !== undefined || property.get('cl:bareWhenSingle'));
    holder[key] = isSingle && repeating === -1 && !property.get('cl:alwaysArray') ? (all[0] as Json) : all;
    if (property.get('cl:jsonText') && typeof holder[key] !== 'string') holder[key] = JSON.stringify(holder[key]);
    const languageKey = property.get('cl:jsonLanguage');
    const language = values[0]?.term?.language;
    if (languageKey && language) holder[languageKey] = conventionalCase(language);
  }
  for (const property of shape.properties()) {
    const empty = property.own('cl:jsonEmpty');
    if (empty === undefined) continue;
    const keys = keysOf(property);
    const key = keys.pop() as string;
    keys.reduce((above, name) => (above[name] ??= {}) as JsonObject, object)[key] ??= JSON.parse(empty) as Json;
  }
  return object;
}
