import { each, isPosition, isText, optional, rulesJudge, some } from '../rules.js';

const KEYS = `@context @type @id name description datePublished creator keywords funder editor provider alternateName
  variableMeasured license spatialCoverage award citation contributor temporalCoverage measurementTechnique hasPart archivedAt
  identifier sameAs`.split(/\s+/);

const isDate = (text) => /^[012]\d{3}(-\d\d-\d\d)?$/.test(text);
const isTermList = (terms) => some(terms, (term) => isText(term, 175)) && new Set(terms).size === terms.length;
const isPerson = (person) =>
  isText(person.familyName, 60) &&
  optional(person.givenName, (name) => isText(name, 60)) &&
  optional(person['@id'], (id) => /^https?:\/\/orcid\.org\/(\d{4}-){3}\d{3}[\dX]$/.test(id)) &&
  optional(person.affiliation, (name) => isText(name, 1024));
const isCorner = (corner) => ['Northwest', 'Southeast'].includes(corner.name) && isPosition(corner);

const RULES = {
  'no other key is accepted': (body) => Object.keys(body).every((key) => KEYS.includes(key)),
  "the @id is not one of ESS-DIVE's own": (body) => !body['@id']?.startsWith('ess-dive-'),
  'a name of at most 512 characters': ({ name }) => isText(name, 512),
  'paragraphs of at most 5000 characters': ({ description }) => some(description, (text) => isText(text, 5000)),
  'published on a day or in a year': ({ datePublished }) => isDate(datePublished),
  'creators and contributors are people': (body) => some(body.creator, isPerson) && each(body.contributor, isPerson),
  'one editor, with an e-mail address': ({ editor = {} }) => isPerson(editor) && isText(editor.email),
  'unique keywords and variables': (body) => isTermList(body.keywords) && optional(body.variableMeasured, isTermList),
  'funders have names': ({ funder }) => some(funder, ({ name }) => isText(name, 1024)),
  'a provider with a name or a UUID': ({ provider = {} }) =>
    provider.identifier ? /^[\da-f-]{36}$/i.test(provider.identifier.value) : isText(provider.name),
  'CC BY 4.0 or CC0': ({ license }) =>
    optional(license, (url) => /org\/(licenses\/by\/4|publicdomain\/zero\/1)\.0\/?$/.test(url)),
  'a place has a description and one or two corners': ({ spatialCoverage }) =>
    each(
      spatialCoverage,
      ({ description, geo }) => isText(description, 5000) && some(geo, isCorner) && geo.length <= 2,
    ),
  'a period has a start': ({ temporalCoverage }) =>
    optional(temporalCoverage, ({ startDate, endDate }) => isDate(startDate) && optional(endDate, isDate)),
  'a link has a name and a web address': ({ hasPart = [], archivedAt = [] }) =>
    each([...hasPart, ...archivedAt], ({ name, url }) => isText(name, 512) && /^https?:/.test(url)),
};

export const sources = { 'ess-dive': { kept: 0.95 } };

export const targets = [{ to: 'ess-dive', judge: rulesJudge(RULES) }];
