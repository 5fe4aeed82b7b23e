// For a format with no published schema: a judge made of its documented rules, stated apart from Crosslift's shapes.

/** Gives the name of the first rule that a document breaks. */
export const rulesJudge =
  (rules, parse = JSON.parse) =>
  () =>
  (documents) =>
    documents.map((text) => parse(text)).map((record) => Object.keys(rules).find((rule) => !rules[rule](record)));

export const isText = (value, most = Infinity) =>
  typeof value === 'string' && value !== '' && [...value].length <= most;
export const optional = (value, test) => value === undefined || test(value);
export const each = (values, test) => [values ?? []].flat().every((value) => test(value));
export const some = (values, test) => [values ?? []].flat().length > 0 && each(values, test);
export const isPosition = ({ latitude, longitude }) => Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
