// The columns of the field tables of the POD crosswalk. Each puts values into a record at a path, and finds them in an output.
import { Store } from 'oxigraph';
import { withPrefixes } from '../../dist/rdf/prefixes.js';
import { podDataset } from './pod.js';

export const TITLE = 'Harbour tides';
export const FILE = 'https://example.org/tides.csv';

/** A step that ends in `*` is an array with one member. */
function put(object, path, value) {
  const [step, ...rest] = path.split('/');
  const key = step.replace('*', '');
  const below = rest.length > 0 ? put({ ...[object[key]].flat()[0] }, rest.join('/'), value) : value;
  return { ...object, [key]: step.endsWith('*') ? [below] : below };
}

/** A step `a[b]` is the members of `a` whose key is `b`. */
const find = (json, path) =>
  path.split('/').reduce(
    (values, step) => {
      const [name, key] = step.split(/[*[\]]/);
      return values.flatMap((value) => value[name] ?? []).filter((value) => !key || value.key === key);
    },
    [json],
  );

const jsonColumn = (format, base, { wrap = (record) => record, unwrap = (document) => document } = {}) => ({
  format,
  record: (cells) => wrap(Object.entries(cells).reduce((record, [path, value]) => put(record, path, value), base)),
  values: (text, path) => find(unwrap(JSON.parse(text)), path),
});

const turtleOf = (node) =>
  typeof node === 'object'
    ? `[ ${Object.entries(node)
        .map(([property, value]) => `${property} ${[value].flat().map(turtleOf).join(', ')}`)
        .join(' ; ')} ]`
    : /^(https?|mailto|dcat):/.test(node)
      ? node.replace(/^(?!dcat).*/, '<$&>')
      : JSON.stringify(node);

const dcat = {
  ...jsonColumn(
    'dcat',
    { a: 'dcat:Dataset', 'dct:title': TITLE },
    { wrap: (record) => `${withPrefixes(`\n${turtleOf(record)} .`)}\n` },
  ),
  values(text, path) {
    const store = new Store();
    store.load(text, { format: 'text/turtle' });
    const query = `SELECT ?value { ?dataset a dcat:Dataset ; dct:title "${TITLE}" ; ${path} ?value } ORDER BY ?value`;
    return store.query(withPrefixes(query)).map((row) => row.get('value').value);
  },
};

export const COLUMNS = {
  pod11: jsonColumn('pod-1.1', podDataset(), { unwrap: ({ dataset }) => dataset[0] }),
  pod10: jsonColumn(
    'pod-1.0',
    { title: TITLE, accessLevel: 'public' },
    { wrap: (record) => [record], unwrap: ([record]) => record },
  ),
  ckan: jsonColumn('ckan', { name: 'harbour-tides', title: TITLE, notes: 'Tide heights.', resources: [] }),
  dcat,
  schemaOrg: jsonColumn('schema-org', { '@context': 'https://schema.org/', '@type': 'Dataset', name: TITLE }),
};
