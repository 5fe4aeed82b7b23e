import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SaxesParser } from 'saxes';
import { parse } from 'yaml';
import { each, isPosition, isText, optional, rulesJudge, some } from '../rules.js';

/** The text of each element, by its name. */
function textsByElement(xml) {
  const texts = {};
  let name;
  const parser = new SaxesParser();
  parser.on('opentag', (tag) => (name = tag.name));
  parser.on('text', (text) => text.trim() && (texts[name] ??= []).push(text));
  parser.write(xml).close();
  return texts;
}

const required = (name, form = /./) => [
  `one valid ${name}`,
  (texts) => texts[name]?.length === 1 && form.test(texts[name][0]),
];

const ELINK_1 = Object.fromEntries([
  ...['title', 'contract_nos', 'sponsor_org'].map((name) => required(name)),
  required('dataset_type', /^(AS|GD|IM|ND|IP|FP|SM|MM|I)$/),
  required('publication_date', /^(\d\d\/\d\d\/\d{4}|\d{4}( [A-Z][a-z]+)?)$/),
  required('site_url', /^(https?|ftp):\/\//),
  ['an author', (texts) => some(texts.last_name, isText)],
]);

/** The fields, lengths and code lists come from a third party's LinkML rendering of the API. */
function elink2Judge(schemas) {
  const { classes, slots = {}, enums } = parse(readFileSync(join(schemas, 'osti/elink2-linkml.yaml'), 'utf8'));
  const fitsSlot = (slot, value) =>
    Boolean(slot) &&
    Array.isArray(value) === Boolean(slot.multivalued) &&
    each(value, (member) =>
      classes[slot.range]
        ? fits(slot.range, member)
        : optional(enums[slot.range], (list) => member in list.permissible_values) &&
          optional(slot.pattern, (pattern) => new RegExp(pattern, 'su').test(member)),
    );
  const slotOf = ({ attributes, slot_usage: usage, slots: shared }, key) =>
    attributes?.[key] ?? (shared?.includes(key) && { ...slots[key], ...usage?.[key] });
  const fits = (kind, object) =>
    Object.entries(object).every(([key, value]) => fitsSlot(slotOf(classes[kind], key), value));
  const has = (parties = [], kind) => parties.some(({ type }) => type === kind);
  return rulesJudge({
    'known fields, within their lengths and code lists': (record) => fits('Record', record),
    'a title, an access limitation and an address': (record) =>
      isText(record.title) && some(record.access_limitations, isText) && isText(record.site_url),
    'published on a day': (record) => /^\d{4}-\d\d-\d\d$/.test(record.publication_date),
    'an author': ({ persons, organizations }) => has(persons, 'AUTHOR') || has(organizations, 'AUTHOR'),
    'a sponsor and a research organisation': ({ organizations }) =>
      has(organizations, 'SPONSOR') && has(organizations, 'RESEARCHING'),
    'parties have names': ({ persons, organizations }) =>
      each(persons, (person) => isText(person.last_name)) &&
      each(organizations, (body) => isText(body.name ?? body.ror_id)),
    'places have points': ({ geolocations }) => each(geolocations, ({ points }) => some(points, isPosition)),
  })();
}

export const sources = { osti: {} };

export const targets = [
  { to: 'osti-xml', judge: rulesJudge(ELINK_1, textsByElement) },
  { to: 'osti-json', judge: elink2Judge },
];
