import { readdirSync } from 'node:fs';
import { crosslift, folderWith } from '../support/files.js';

const BY_FORMAT =
  'SELECT ?format (COUNT(?d) AS ?records) { ?d a dcat:Dataset ; foaf:isPrimaryTopicOf/cl:sourceFormat ?format } GROUP BY ?format';

/** The main job through the command line, each step in a process of its own. `lifted` has each file's records. */
export function measureStore(lifted) {
  const folder = folderWith();
  const records = [...lifted.values()].flat().filter(({ text }) => text);
  const expected = new Map();
  for (const { from } of records) expected.set(from, (expected.get(from) ?? 0) + 1);
  const summaryOf = ({ stderr }) => stderr.split('\n').find((line) => line.startsWith('Harvested')) ?? stderr;
  const counted = (summary, status) =>
    Number(new RegExp(`([\\d,]+) ${status}`).exec(summary)?.[1].replaceAll(',', '') ?? 0);

  const first = summaryOf(crosslift(folder, ['harvest', ...lifted.keys()]));
  const second = summaryOf(crosslift(folder, ['harvest', ...lifted.keys()]));
  const answer = crosslift(folder, ['query', BY_FORMAT, '--format', 'json']);
  const rows = answer.status === 0 ? JSON.parse(answer.stdout).results.bindings : [];
  const found = new Map(rows.map(({ format, records: count }) => [format.value, Number(count.value)]));
  const differences = [...expected]
    .filter(([format, count]) => found.get(format) !== count)
    .map(([format, count]) => `${format}: ${found.get(format)} of ${count}`);
  const withheld = counted(crosslift(folder, ['export', '--to', 'schema-org', '-o', './']).stderr, 'restricted');
  const exported = readdirSync(folder).filter((name) => name.endsWith('.jsonld')).length;

  return [
    {
      name: `harvested into one store: ${counted(first, 'added')} of ${records.length} records`,
      passed: counted(first, 'added') === records.length,
    },
    {
      name: `unchanged by a second harvest: ${counted(second, 'unchanged')}`,
      passed: counted(second, 'unchanged') === records.length,
    },
    {
      name: `one query finds the records of ${found.size} of ${expected.size} formats`,
      passed: differences.length === 0,
      details: differences,
    },
    {
      name: `exported to schema-org: ${exported} documents, and ${withheld} restricted records left out`,
      passed: exported + withheld === records.length,
    },
  ];
}
