import { each, isText, optional, rulesJudge, some } from '../rules.js';

const isInstant = (text) => /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?Z$/.test(text);
const SIDE_BY_SIDE = ['variable_long_name', 'cf_standard_name', 'variable_units'];

const SOLR = {
  'an id, a title and a project': ({ id, title, project }) => isText(id) && isText(title) && some(project, isText),
  'a type of record': ({ type }) => ['Dataset', 'File', 'Aggregation'].includes(type),
  'times are in UTC': (doc) =>
    [doc.timestamp, doc.datetime_start, doc.datetime_stop].every((time) => optional(time, isInstant)),
  'a link has three parts': ({ url = [], xlink = [] }) =>
    each([...url, ...xlink], (link) => link.split('|').length === 3),
  'lists of variables are of one length': (doc) =>
    SIDE_BY_SIDE.every((key) => optional(doc[key], ({ length }) => length === doc.variable?.length)),
};

const STAC = {
  'a feature with a version and an id': (item) =>
    item.type === 'Feature' && isText(item.stac_version) && isText(item.id),
  'a geometry with its box, or null': ({ geometry, bbox }) =>
    geometry === null ? bbox === undefined : Array.isArray(geometry?.coordinates) && bbox?.length === 4,
  'a time, or null and a range': ({ properties: { datetime, start_datetime: start, end_datetime: end } }) =>
    datetime === null ? isInstant(start) && isInstant(end) : isInstant(datetime),
  'links and assets have addresses': ({ links, assets }) =>
    each([...links, ...Object.values(assets)], ({ href }) => isText(href)),
};

export const sources = { esgf: {} };

export const targets = [
  { to: 'esgf', judge: rulesJudge(SOLR) },
  { to: 'esgf', variant: 'stac', judge: rulesJudge(STAC) },
];
