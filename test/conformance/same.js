// One collection in several formats, as its publisher made them. What a file says is read here without Crosslift.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { SaxesParser } from 'saxes';
import { reconcile } from '../../dist/index.js';
import { hubOf } from '../support/convert.js';
import { decodeFile } from './kept.js';
import { TARGETS } from './plan.js';

const SIDES = ['west', 'south', 'east', 'north'];

/** The ends of the paths to each field in DIF, ECHO, ISO and UMM-C. */
const PATHS = {
  title: /^(DIF\/Entry_Title|Collection\/DataSetId|MI_Metadata\/fileIdentifier\/\w+|\/EntryTitle)$/,
  platforms:
    /(Source_Name\/Short_Name|DIF\/Platform\/Short_Name|Platforms?\/ShortName|_Platform\/identifier\/\w+\/code\/\w+)$/,
  start:
    /(Temporal_Coverage\/Start_Date|Beginning_?Date_?Time|Single_?Date_?Times?|TemporalExtent\/extent\/\w+\/(begin|time)Position)$/,
  end: /(Temporal_Coverage\/Stop_Date|Ending_?Date_?Time|Single_?Date_?Times?|TemporalExtent\/extent\/\w+\/(end|time)Position)$/,
  ...Object.fromEntries(SIDES.map((side) => [side, new RegExp(`/${side}(ernmost_|Bound)\\w+(/Decimal)?$`, 'i')])),
};

const IN_HUB = {
  title: 'dct:title',
  platforms: 'cl:platform/cl:shortName',
  start: 'dct:temporal/dcat:startDate',
  end: 'dct:temporal/dcat:endDate',
  ...Object.fromEntries(SIDES.map((side) => [side, `dct:spatial/cl:${side}`])),
};

function jsonLeaves(json, path = '') {
  if (Array.isArray(json)) return json.flatMap((item) => jsonLeaves(item, path));
  if (json === null || typeof json !== 'object') return [[path, String(json)]];
  return Object.entries(json).flatMap(([key, value]) => jsonLeaves(value, `${path}/${key}`));
}

function xmlLeaves(xml) {
  const leaves = [];
  const open = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name }) => open.push(name.replace(/.*:/, '')));
  parser.on('closetag', () => open.pop());
  for (const event of ['text', 'cdata']) parser.on(event, (text) => leaves.push([open.join('/'), text]));
  parser.write(xml).close();
  return leaves;
}

/** The values of a field as one text, in which spacing, the time of day and the spelling of a number do not count. */
function comparable(field, values) {
  const normal = (value) => {
    if (SIDES.includes(field)) return String(Number(value));
    return field === 'start' || field === 'end' ? value.slice(0, 10) : value.replace(/^gov\.nasa\.echo:/, '');
  };
  const stated = values
    .map((value) => value.replace(/\s+/g, ' ').trim())
    .filter((value) => value !== '' && !/^not (provided|applicable)$/i.test(value));
  return [...new Set(stated.map(normal))].sort().join(' | ');
}

async function fieldsOf(path) {
  const text = decodeFile(readFileSync(path));
  const leaves = path.endsWith('.json') ? jsonLeaves(JSON.parse(text)) : xmlLeaves(text);
  const hub = await hubOf(path);
  return Object.entries(PATHS).map(([field, pattern]) => ({
    field,
    stated: comparable(
      field,
      leaves.filter(([at]) => pattern.test(at)).map(([, value]) => value),
    ),
    lifted: comparable(field, hub.values(IN_HUB[field])),
  }));
}

/** For each field on which two files of a set agree, what is wrong with its values in the hub, if anything is. */
async function compareFiles(folder, names) {
  const files = [];
  for (const name of names) files.push({ name, fields: await fieldsOf(join(folder, name)) });
  return files.flatMap((first, position) =>
    files.slice(position + 1).flatMap((second) =>
      first.fields.flatMap(({ field, stated, lifted }, index) => {
        const other = second.fields[index];
        if (stated === '' || stated !== other.stated) return [];
        const isSame = lifted !== '' && lifted === other.lifted;
        return isSame ? undefined : `${field}: ${first.name} gives "${lifted}", and ${second.name} "${other.lifted}"`;
      }),
    ),
  );
}

/** Each set must lift to the same title, extent and platforms wherever its files agree, and reconcile into valid UMM-C. */
export async function measureSame(corpus, schemas) {
  const sets = readdirSync(corpus, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const agreements = [];
  const merged = [];
  for (const { name: set } of sets) {
    const folder = join(corpus, set);
    const names = readdirSync(folder).filter((name) => /\.(xml|json)$/.test(name));
    for (const problem of await compareFiles(folder, names)) agreements.push(problem && `${set} ${problem}`);
    merged.push(
      await reconcile(
        names.map((name) => join(folder, name)),
        { to: 'umm-c' },
      ),
    );
  }
  const judge = await TARGETS.find(({ to }) => to === 'umm-c').judge(schemas);
  const verdicts = await judge(merged.map(({ text }) => text ?? '{}'));
  const invalid = merged.flatMap(({ status, sources, notes }, index) => {
    const problem =
      sources.find(({ error }) => error)?.error ??
      verdicts[index] ??
      (status === 'ok' ? undefined : `${status}: ${notes.find(({ kind }) => kind === 'missing')?.path}`);
    return problem ? `${sets[index].name}: ${problem}` : [];
  });
  const differences = agreements.filter(Boolean);
  return [
    {
      name: `fields that two files of a collection agree on, and that lift the same: ${agreements.length - differences.length} of ${agreements.length}`,
      passed: agreements.length > 0 && differences.length === 0,
      details: differences,
    },
    {
      name: `collections that reconcile into one valid UMM-C record: ${sets.length - invalid.length} of ${sets.length}`,
      passed: sets.length > 0 && invalid.length === 0,
      details: invalid,
    },
  ];
}
