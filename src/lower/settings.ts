import { UsageError, suggestion } from '../errors.js';
import { type Link, parseChain } from '../hub/chain.js';
import { hubShape } from '../hub/model.js';
import { HubNode, type HubRecord, type Origin } from '../hub/node.js';
import { assignAll, defaultFunction, functionNamed } from '../lift/assign.js';
import { parseDoi } from '../values/identifiers.js';
import { Rejection } from '../values/value.js';

export type Settings = Readonly<Record<string, string | readonly string[]>>;

interface SettingKey {
  /** Where the value goes in the hub. A key without a place goes straight to the target's field that names it. */
  readonly to?: string;
  readonly as?: string;
  /** Separates several values in one text. */
  readonly split?: RegExp;
  /** Whether the source has its own. The default is whether the property has any value. */
  readonly isPresent?: (dataset: HubNode) => boolean;
  readonly check?: readonly [form: Pick<RegExp, 'test'>, expected: string];
  /** The value goes into the first node that is there already, and not into a new one. */
  readonly completes?: boolean;
}

const anyNode =
  (property: string, test: (node: HubNode) => unknown) =>
  (dataset: HubNode): boolean =>
    dataset.childrenOf(property).some(test);
const firstContactHas =
  (name: string) =>
  (dataset: HubNode): boolean =>
    dataset.childrenOf('dcat:contactPoint')[0]?.value(name) !== undefined;
const hasDoi = anyNode('adms:identifier', (node) => node.value('cl:scheme') === 'DOI' && node.value('schema:sameAs'));
const DOI = [{ test: (text: string): boolean => parseDoi(text) !== undefined }, 'a DOI such as 10.1234/abc'] as const;
const holdingHas = (name: string): ((dataset: HubNode) => boolean) => anyNode('cl:holding', (node) => node.value(name));
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const PERIOD = /^[-\d.:TZ+]*(\/[-\d.:TZ+]*)?$/;

export const SETTING_KEYS: Readonly<Record<string, SettingKey>> = {
  doi: {
    to: 'adms:identifier',
    isPresent: hasDoi,
    check: DOI,
  },
  title: { to: 'dct:title' },
  description: { to: 'dct:description' },
  creator: {
    to: 'dct:creator/foaf:name',
    split: /\s*;\s*/,
    isPresent: anyNode('dct:creator', (node) => node.value('foaf:name')),
  },
  publisher: {
    to: 'dct:publisher/foaf:name',
    completes: true,
    isPresent: anyNode('dct:publisher', (node) => node.value('foaf:name')),
  },
  issued: { to: 'dct:issued' },
  modified: { to: 'dct:modified', as: 'date' },
  'short-name': {
    to: 'cl:shortName',
    isPresent: anyNode('adms:identifier', (node) => node.value('cl:scheme') === 'ShortName'),
  },
  version: { to: 'dcat:version' },
  language: { to: 'schema:inLanguage' },
  keyword: {
    to: 'dct:subject',
    split: /\s*,\s*/,
    isPresent: anyNode('dct:subject', (node) => node.value('skos:prefLabel')),
  },
  bbox: {
    to: 'dct:spatial',
    as: 'box',
    isPresent: anyNode(
      'dct:spatial',
      (node) => node.value('cl:west') ?? node.value('schema:latitude') ?? node.value('locn:geometry'),
    ),
  },
  temporal: {
    to: 'dct:temporal',
    isPresent: anyNode('dct:temporal', (node) => node.value('dcat:startDate') ?? node.value('dcat:endDate')),
    check: [PERIOD, 'start/end, such as 2020-01-01/2020-12-31'],
  },
  'contact-name': { to: 'dcat:contactPoint/foaf:name', completes: true, isPresent: firstContactHas('foaf:name') },
  'contact-email': {
    to: 'dcat:contactPoint/vcard:hasEmail',
    completes: true,
    isPresent: firstContactHas('vcard:hasEmail'),
  },
  'landing-page': { to: 'dcat:landingPage' },
  license: {
    to: 'dct:license',
    // DCAT has the licence on each distribution.
    isPresent: (dataset) =>
      [dataset, ...dataset.childrenOf('dcat:distribution')].some((node) => node.childrenOf('dct:license').length > 0),
  },
  'access-level': { to: 'dct:accessRights' },
  progress: { to: 'adms:status' },
  'bureau-code': {
    to: 'pod:bureauCode',
    split: /\s*,\s*/,
    check: [/^\d{3}:\d{2}$/, 'a code such as 015:11'],
  },
  'program-code': {
    to: 'pod:programCode',
    split: /\s*,\s*/,
    check: [/^\d{3}:\d{3}$/, 'a code such as 015:001'],
  },
  catalogue: { to: 'schema:includedInDataCatalog/dct:title' },
  'parent-doi': {
    to: 'dcat:qualifiedRelation[dcat:hadRole=isPartOf]/dct:relation',
    isPresent: anyNode(
      'dcat:qualifiedRelation',
      (node) => node.value('dcat:hadRole')?.endsWith('isPartOf') && node.childrenOf('dct:relation').some(hasDoi),
    ),
    check: DOI,
  },
  funder: {
    to: 'schema:funding/schema:funder/foaf:name',
    split: /\s*;\s*/,
    isPresent: anyNode('schema:funding', (grant) => grant.childrenOf('schema:funder')[0]?.value('foaf:name')),
  },
  contract: {
    to: 'schema:funding/schema:identifier',
    split: /\s*;\s*/,
    isPresent: anyNode('schema:funding', (grant) => grant.value('schema:identifier')),
  },
  'project-id': {
    to: 'cl:project/adms:identifier',
    completes: true,
    isPresent: anyNode(
      'cl:project',
      anyNode('adms:identifier', (node) => UUID.test(node.value('skos:notation') ?? '')),
    ),
    check: [UUID, "a project's UUID"],
  },
  'owner-org': {},
  'site-code': { to: 'cl:siteCode' },
  'data-node': { to: 'cl:holding/cl:dataNode', completes: true, isPresent: holdingHas('cl:dataNode') },
  'index-node': { to: 'cl:holding/cl:indexNode', completes: true, isPresent: holdingHas('cl:indexNode') },
  'depositor-name': {},
  'depositor-email': { check: [/^[^\s@]+@[^\s@]+\.\w+$/, 'an e-mail address'] },
  registrant: {},
  'deposit-id': { check: [/^.{4,100}$/, 'from 4 to 100 characters'] },
  'deposit-timestamp': { check: [/^\d{1,19}$/, 'a number such as 20240131120000'] },
};

/** Marks a value of the hub as the user's, not the source's. */
export class SettingOrigin implements Origin {
  constructor(
    readonly key: string,
    readonly text: string,
  ) {}

  get path(): string {
    return `--set ${this.key}`;
  }
}

function textsOf(settings: Settings, key: string, id: string): string[] {
  const { split } = SETTING_KEYS[key] as SettingKey;
  const safeId = id.replace(/[^\p{L}\p{N}._:/-]+/gu, '-');
  const texts = [settings[key] ?? []].flat().flatMap((text) => (split ? text.split(split) : text));
  return texts.map((text) => text.replaceAll('{id}', safeId).trim());
}

function put(dataset: HubNode, key: string, links: readonly Link[], text: string): Rejection | undefined {
  const { as, completes } = SETTING_KEYS[key] as SettingKey;
  const [head, ...rest] = links as [Link, ...Link[]];
  const read = as ? functionNamed(as) : defaultFunction((links.at(-1) as Link).property);
  const result = read({ text, args: {}, remark: () => {} });
  if (result instanceof Rejection) return result;
  const present = completes ? dataset.children.get(head.property)?.[0] : undefined;
  const origins = [new SettingOrigin(key, text)];
  return assignAll(present ?? dataset, present ? rest : links, [
    { result, originsOf: ({ from }) => (from === null ? [] : origins) },
  ])[0];
}

/** Refuses an unknown key, and a value that its field could never hold. */
export function checkSettings(settings: Settings): void {
  const keys = Object.keys(SETTING_KEYS);
  for (const key of Object.keys(settings)) {
    if (!keys.includes(key))
      throw new UsageError(`unknown --set key "${key}".${suggestion(key, keys)} The keys are: ${keys.join(', ')}.`);
    const { to, check } = SETTING_KEYS[key] as SettingKey;
    const dataset = new HubNode(hubShape('Dataset'));
    for (const text of to || check ? textsOf(settings, key, 'id') : []) {
      const problem =
        text === ''
          ? 'it is empty'
          : check && !check[0].test(text)
            ? `expected ${check[1]}`
            : to && put(dataset, key, parseChain(dataset.shape, to), text)?.message;
      // `doi={id}` is right or wrong only record by record.
      if (problem && !String(settings[key]).startsWith('{id}'))
        throw new UsageError(`--set ${key}=${text}: ${problem}`);
    }
  }
}

/** Fills the fields that the source left empty. */
export function applySettings({ dataset }: HubRecord, settings: Settings, id: string): void {
  for (const [key, { to, isPresent, check }] of Object.entries(SETTING_KEYS)) {
    if (!to || settings[key] === undefined) continue;
    const links = parseChain(dataset.shape, to);
    if (isPresent ? isPresent(dataset) : dataset.count((links[0] as Link).property) > 0) continue;
    for (const text of textsOf(settings, key, id)) if (check?.[0].test(text) ?? true) put(dataset, key, links, text);
  }
}

/** The user's values for a key, as text for a field of the target. */
export function settingTexts(settings: Settings, key: string, id: string): string[] {
  return settings[key] === undefined ? [] : textsOf(settings, key, id);
}
