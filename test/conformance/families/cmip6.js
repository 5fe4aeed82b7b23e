// ESS-DIVE's crosswalk has no schema, so its rules are the judge. Model output is measured in ../cmip6.js.
const isText = (value) => typeof value === 'string' && value !== '';
const isDate = (value) => /^-?\d{4,}(-\d\d(-\d\d(T.+)?)?)?$/.test(value);
const optional = (test) => (value) => value === undefined || test(value);

const RULES = {
  title: isText,
  id: isText,
  project: isText,
  description: optional(isText),
  variable: optional((value) => [value].flat().every(isText)),
  timestamp: optional(isDate),
  datetime_start: optional(isDate),
  datetime_stop: optional(isDate),
};

function problemOf(text) {
  const record = JSON.parse(text);
  const key = Object.keys({ ...RULES, ...record }).find((name) => !RULES[name]?.(record[name]));
  return key && `${key}: ${JSON.stringify(record[key])}`;
}

export const sources = { cmip6: {} };

export const targets = [{ to: 'cmip6', variant: 'crosswalk', judge: () => (documents) => documents.map(problemOf) }];
