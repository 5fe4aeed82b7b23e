// Each format's fields, as the files in crosswalks/ have them.
import { createHash } from 'node:crypto';
import { assetPath, listAssets, readAsset } from '../dist/assets.js';
import { sourceFields, targetPlaces } from '../dist/crosswalk/crosswalk.js';
import { readMappingSource } from '../dist/lift/mapping-file.js';

export const DIGESTS = 'crosswalks/digests.json';

export async function tryFields({ name, writer }) {
  const read = (await sourceFields({ from: name })).map(({ hub, source }) => ({ hub, way: 'read', path: source }));
  const places = writer ? await targetPlaces({ to: name }) : [];
  const written = places.flatMap(({ hub, target, match }) =>
    target === null ? [] : { hub, way: match, path: target },
  );
  return [...read, ...written];
}

export function asTsv(fields) {
  const lines = new Set(fields.map(({ hub, way, path }) => `${hub}\t${way}\t${path}\n`));
  return `hub\tway\tpath\n${[...lines].join('')}`;
}

const withoutComments = (file) => readAsset(file).replace(/^\s*(#.*)?\n/gm, '');

/** Changes with any mapping, query, shape or code list that the format's rows follow from. */
export function digestOf({ reader, writer }) {
  const { files } = readMappingSource(assetPath(`mappings/${reader.mapping}`), false);
  const shapes = [...(writer?.shapes ?? []), ...(writer?.variants?.[0].shapes ?? [])];
  const others = [
    ...(writer?.queries ?? []).flatMap((folder) => listAssets(`queries/lower/${folder}`, '.rq')),
    ...shapes.map((name) => `shapes/targets/${name}.ttl`),
    ...listAssets('shapes/hub', '.ttl'),
    ...listAssets('vocabularies/codes', '.ttl'),
  ];
  const content = JSON.stringify([files.map(({ data }) => data), others.map(withoutComments)]);
  return createHash('sha256').update(content).digest('hex').slice(0, 16);
}
