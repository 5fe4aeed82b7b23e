import type { HubNode } from '../hub/node.js';
import type { Term } from '../rdf/terms.js';
import { agree, isDate, normalForm } from '../reconcile/agreement.js';
import { labelOf } from '../reconcile/merge.js';
import { isLocalKey } from '../reconcile/policy.js';
import type { Shape } from '../shapes/shape.js';
import { addressKey } from '../values/licenses.js';

/** What tells of the format or of a node's name in it, and not of the dataset. */
const UNCOMPARED = new Set(['cl:sourceFormat', 'cl:primaryLanguage', 'cl:iri']);

export function isCompared(holder: HubNode, { name }: Shape): boolean {
  const isStandardOfRecord = name === 'dct:conformsTo' && holder.shape.property('cl:sourceFormat') !== undefined;
  return !UNCOMPARED.has(name) && !isLocalKey(name) && !isStandardOfRecord;
}

/** A format that demands a time spells a day as its first or its last instant. */
const WHOLE_DAY = /T(00:00:00(\.0+)?|23:59:59(\.9+)?)(Z|[+-]00:00)?$/;

const primaryLanguage = ({ language }: Term): string | undefined => language?.split('-')[0];

/** Unlike in a merge, a year is not the same as a day within it. */
export function isSameValue(property: Shape, a: Term, b: Term): boolean {
  if (a.language && b.language && primaryLanguage(a) !== primaryLanguage(b)) return false;
  if (!isDate(a) || !isDate(b)) return agree(property, a, b);
  if (a.value.includes('T') && b.value.includes('T')) return agree(property, a, b);
  return a.value.replace(WHOLE_DAY, '') === b.value.replace(WHOLE_DAY, '');
}

/** Equal for any two values that may be the same. Times in two zones may fall on different days. */
export const bucketOf = (property: Shape, term: Term): string => (isDate(term) ? '' : normalForm(property, term));

const wordsOf = (text = ''): string[] =>
  text
    .normalize()
    .toLowerCase()
    .split(/[\s,.]+/)
    .filter(Boolean);
const NAME_PARTS = new Set(['schema:givenName', 'schema:additionalName', 'schema:familyName']);

/** Whether a node says in another way what its counterpart has as this value. */
export function saysOtherwise(node: HubNode, { name }: Shape, { value }: Term): boolean {
  const address = node.value('schema:sameAs');
  if (name === 'cl:publicationYear') return (node.value(name) ?? node.value('dct:issued'))?.startsWith(value) === true;
  if (name === 'cl:schemeIri') return address !== undefined && node.value('skos:notation') !== undefined;
  if (name === 'schema:sameAs')
    return node.value('cl:scheme') === 'SPDX' && address !== undefined && addressKey(address) === addressKey(value);
  if (!NAME_PARTS.has(name) || node.value(name) !== undefined) return false;
  const whole = wordsOf(node.value('foaf:name'));
  return wordsOf(value).every((word) => whole.includes(word));
}

/** What tells a member of a list from its siblings. */
export const nameOf = (node: HubNode): string | undefined => labelOf(node) ?? addressOf(node);

export function addressOf(node: HubNode): string | undefined {
  const own = ['dcat:downloadURL', 'dcat:accessURL', 'schema:url', 'schema:contentUrl', 'schema:sameAs'];
  const inner = [...node.childrenOf('dct:relation'), ...node.childrenOf('adms:identifier')];
  return own.map((name) => node.value(name)).find(Boolean) ?? inner.map(addressOf).find(Boolean);
}

/** The values that a record states in and below a node, wherever they stand, and without codes. */
export function contentOf(node: HubNode): string[] {
  const own = [...node.leaves].flatMap(([property, leaves]) =>
    isCompared(node, property) && !property.get('cl:codeList')
      ? leaves.filter(({ origins }) => origins.length > 0).map(({ term }) => normalForm(property, term))
      : [],
  );
  return [...own, ...[...node.children.values()].flat().flatMap(contentOf)];
}
