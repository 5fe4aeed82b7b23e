// CKAN publishes no schema. The judge states the rules of its validators for package_create, apart from Crosslift's shape.
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';

const PACKAGE_TEXTS =
  'name title notes url version author author_email maintainer maintainer_email license_id owner_org'.split(' ');
const PACKAGE_LISTS = ['resources', 'tags', 'extras', 'groups'];
const SCHEMA_KEYS = [
  ...[...PACKAGE_TEXTS, ...PACKAGE_LISTS],
  ...'id state type private tag_string save return_to plugin_data relationships_as_object relationships_as_subject'.split(
    ' ',
  ),
];
const EMAIL =
  /^(?!\.)(?!.*\.$)(?!.*\.\.)[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d]([a-z\d-]{0,61}[a-z\d])?(\.[a-z\d]([a-z\d-]{0,61}[a-z\d])?)*$/i;

const isText = (value) => typeof value === 'string';
const isName = (name) => isText(name) && /^[a-z0-9_-]{2,100}$/.test(name) && !['new', 'edit', 'search'].includes(name);
const isTag = (name) => isText(name) && /^[\p{L}\p{N}_ .-]{2,100}$/u.test(name);
const isUnique = (values) => new Set(values).size === values.length;
const ifGiven = (value, test) => value === undefined || test(value);
const isGeometry = (text) => Array.isArray(JSON.parse(text).coordinates);

const RULES = {
  'the name is a slug': ({ name }) => isName(name),
  'only an administrator may give an id': ({ id }) => id === undefined,
  'plain fields are strings': (body) => PACKAGE_TEXTS.every((key) => ifGiven(body[key], isText)),
  'no other list is allowed': (body) =>
    Object.keys(body).every((key) => Array.isArray(body[key]) === PACKAGE_LISTS.includes(key)),
  'the version has at most 100 characters': ({ version = '' }) => [...version].length <= 100,
  'addresses are e-mail addresses': (body) =>
    [body.author_email, body.maintainer_email].every((text) => ifGiven(text, (email) => EMAIL.test(email))),
  'a private package has an organisation': (body) => !body.private || isName(body.owner_org),
  'groups and the organisation have names': ({ groups = [], owner_org: owner }) =>
    groups.every(({ name }) => isName(name)) && ifGiven(owner, isName),
  'tags are 2 to 100 letters, digits, spaces or -_.': ({ tags = [] }) => tags.every(({ name }) => isTag(name)),
  'an extra is a key and a string': ({ extras = [] }) =>
    extras.every(({ key, value }) => isText(key) && key !== '' && isText(value)),
  'extras have different keys': ({ extras = [] }) => isUnique(extras.map(({ key }) => key)),
  'no extra has the key of a field': ({ extras = [] }) => !extras.some(({ key }) => SCHEMA_KEYS.includes(key)),
  'spatial is GeoJSON': ({ extras = [] }) => extras.every(({ key, value }) => key !== 'spatial' || isGeometry(value)),
  'a resource holds strings and a whole size': ({ resources = [] }) =>
    resources
      .flatMap(Object.entries)
      .every(([key, value]) => (key === 'size' ? Number.isInteger(value) : isText(value))),
  "a resource leaves CKAN's own fields to it": ({ resources = [] }) =>
    !resources
      .flatMap(Object.keys)
      .some((key) => ['id', 'created', 'last_modified', 'position', 'state'].includes(key)),
};

export const ckanProblem = (body) => Object.keys(RULES).find((rule) => !RULES[rule](body));

const ownFields = parse(readFileSync(new URL('../../../mappings/ckan/own-fields.yaml', import.meta.url), 'utf8'));
const BOOKKEEPING = new Set(
  ownFields.blocks.ownFields[0].when
    .split('!=')
    .at(-1)
    .match(/(?<=')[\w@]+(?=')/g),
);

/** A part of a package without its bookkeeping. The key of an extra is a field's name, and no value. */
function withoutBookkeeping(json) {
  if (Array.isArray(json)) return json.map(withoutBookkeeping);
  if (json === null || typeof json !== 'object') return json;
  const entries = 'key' in json && 'value' in json ? [[json.key, json.value]] : Object.entries(json);
  return Object.fromEntries(
    entries.filter(([key]) => !BOOKKEEPING.has(key)).map(([key, value]) => [key, withoutBookkeeping(value)]),
  );
}

const recordsIn = (json) => withoutBookkeeping([json.result?.results ?? json.result ?? json].flat());

export const sources = { ckan: { kept: 1, recordsIn } };

export const targets = [
  {
    to: 'ckan',
    set: { 'owner-org': 'example' },
    judge: () => (documents) => documents.map((text) => ckanProblem(JSON.parse(text))),
  },
];
