// What the adapters share in reading answers.
import { digest } from '../../hub/triples.js';
import { type Json, isObject } from '../../syntax/json-reader.js';
import type { TreeNode } from '../../syntax/tree.js';
import { type XmlElement, XmlReader, tidyXml } from '../../syntax/xml-reader.js';
import type { Answer } from '../answer.js';
import type { Entry } from '../protocol.js';

export function at(json: Json | undefined, ...keys: string[]): Json | undefined {
  return keys.reduce((part, key) => (isObject(part) ? part[key] : undefined), json);
}

export function textOf(value: Json | undefined): string | undefined {
  return (typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '') || undefined;
}

export function countOf(value: Json | undefined): number | undefined {
  return /^\d+$/.test(textOf(value) ?? '') ? Number(value) : undefined;
}

/** A time without a zone is taken as UTC. */
export function timeOf(value: Json | undefined): number | undefined {
  return Date.parse((textOf(value) ?? '').replace(/(T[\d:.]+)$/, '$1Z')) || undefined;
}

/** A record that comes without a key is known by its content. */
export function entryOf(content: string, key: Json | undefined, modified: Json | undefined): Entry {
  return { key: textOf(key) ?? digest(content), content, modified: timeOf(modified) };
}

/** The nodes at a path of local names. */
export function below(node: TreeNode, path: string): readonly TreeNode[] {
  const keys = path.toLowerCase().split('/');
  return keys.reduce<readonly TreeNode[]>((nodes, key) => nodes.flatMap((parent) => parent.named(key)), [node]);
}

export const textBelow = (node: TreeNode, path: string): string | undefined => below(node, path)[0]?.text;

export const elementsOf = (node: TreeNode): XmlElement[] =>
  node.children.filter(({ name }) => !name.startsWith('@')) as XmlElement[];

export const hasRoot = ({ head }: Answer, names: string): boolean =>
  new RegExp(`^(\\s|<\\?[^>]*>|<!--(?:(?!-->).)*-->|<!DOCTYPE[^>]*>)*<([\\w.-]+:)?(${names})[\\s/>]`, 's').test(head);

/** The tree of an answer whose root has one of the names, and the text that its offsets point into. */
export function xmlOf(
  answer: Answer,
  names: string,
  due: string,
  text = answer.text,
): { root: XmlElement; xml: string } {
  if (!hasRoot(answer, names)) throw answer.unexpected(due);
  const xml = tidyXml(text);
  const reader = new XmlReader();
  const error = reader.readAll(xml);
  if (error) throw answer.fault(error.message);
  return { root: reader.root as XmlElement, xml };
}
