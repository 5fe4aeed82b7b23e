// The paging of a plain document: Hydra's, in either of its vocabularies, or that of the Link header.
import { InputError } from '../../errors.js';
import { type Json, isObject, parseJson } from '../../syntax/json-reader.js';
import { readTurtle } from '../../syntax/rdf-reader.js';
import { isResource } from '../../syntax/resource.js';
import { sniff } from '../../syntax/sniff.js';
import { walk } from '../../syntax/tree.js';
import { XmlElement, XmlReader, tidyXml } from '../../syntax/xml-reader.js';
import type { Answer } from '../answer.js';
import { at, below, countOf, textOf } from './reading.js';

const HYDRA = /w3\.org\/ns\/hydra\/core#/;

/** A property of Hydra's by its local name. The value is missing if it is a node that has no address. */
type Statement = [name: string, value: string | undefined];

function inJson(json: Json | undefined, depth = 0): Statement[] {
  if (Array.isArray(json)) return json.flatMap((member) => inJson(member, depth));
  // Hydra's own context is not at hand to expand the document with. A record's own `next` lies deeper.
  if (!isObject(json) || depth > 2) return [];
  return Object.entries(json).flatMap(([key, value]): Statement[] => {
    if (key === '@context') return [];
    const [first] = [value].flat();
    const text = textOf(first) ?? textOf(at(first, '@id') ?? at(first, '@value'));
    const name = key.replace(/.*[#:]/, '');
    if (/^(next|nextPage|totalItems)$/.test(name)) return [[name, text]];
    return /^(@graph|view)$/.test(name) || /hydra/.test(key) ? inJson(value, depth + 1) : [];
  });
}

function inXml(text: string): Statement[] {
  const reader = new XmlReader();
  reader.readAll(tidyXml(text));
  const found: Statement[] = [];
  if (!reader.root) return found;
  walk(reader.root, (node) => {
    if (!(node instanceof XmlElement) || !HYDRA.test(node.namespace)) return;
    const [link] = [...below(node, '@resource'), ...node.children.flatMap((child) => below(child, '@about'))];
    found.push([node.localName, node.text ?? link?.text]);
  });
  return found;
}

function inTurtle(text: string, base: URL): Statement[] {
  try {
    return readTurtle(`@base <${base.href}> . ${text}`)
      .flatMap(({ edges }) => edges.filter(({ predicate }) => HYDRA.test(predicate)))
      .map(({ predicate, object }) => [predicate.replace(/.*#/, ''), isResource(object) ? object.iri : object.value]);
  } catch (error) {
    // Lifting the page will say what is wrong with it.
    if (error instanceof InputError) return [];
    throw error;
  }
}

function statementsOf(answer: Answer): Statement[] {
  // A catalogue of any size may speak of hydraulics, and must not be parsed whole for it.
  if (!answer.body.includesAny(['hydra:', 'hydra/', 'hydra\\/', 'hydra"'])) return [];
  const syntax = sniff(answer.head);
  if (syntax === 'json') return inJson(parseJson(answer.text));
  if (syntax === 'xml') return inXml(answer.text);
  return syntax === 'turtle' ? inTurtle(answer.text, answer.url) : [];
}

export function pagingOf(answer: Answer): { next: string | undefined; total: number | undefined } {
  const statements = statementsOf(answer);
  const value = (name: RegExp): string | undefined => statements.find(([own]) => name.test(own))?.[1];
  const linked = /<([^>]*)>[^,<]*;\s*rel="?next\b/.exec(answer.headers['link'] ?? '')?.[1];
  const next = value(/^next(Page)?$/) ?? (sniff(answer.head) === 'html' ? undefined : linked);
  return { next: next && (URL.parse(next, answer.url.href)?.href ?? next), total: countOf(value(/^totalItems$/)) };
}
