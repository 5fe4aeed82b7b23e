import { parse } from 'yaml';
import { readAsset } from '../assets.js';
import { formats } from '../formats/list.js';
import { once } from '../memo.js';
import { FIELDS } from './search/fields.js';

interface Document {
  info: object;
  paths: Record<string, { get: { parameters: object[] } }>;
  components: { schemas: Record<string, object> };
}

/** The file, with the lists that the code alone knows. */
const described = once((): Document => {
  const document = parse(readAsset('web/openapi.yaml')) as Document;
  const { schemas } = document.components;
  const names = (ability: 'read' | 'write'): string[] =>
    formats().flatMap((format) => (format[ability] ? format.name : []));
  schemas['SourceFormat'] = { ...schemas['SourceFormat'], enum: names('read') };
  schemas['TargetFormat'] = { ...schemas['TargetFormat'], enum: names('write') };
  document.paths['/search.json']?.get.parameters.push(
    ...FIELDS.map(({ name, label }) => ({
      name,
      in: 'query',
      description: `${label}: a whole value, in any case.`,
      schema: { type: 'array', items: { type: 'string' } },
    })),
  );
  return document;
});

export function openApi(title: string, baseUrl: string): object {
  const { version } = JSON.parse(readAsset('package.json')) as { version: string };
  return { ...described(), info: { ...described().info, title, version }, servers: [{ url: baseUrl.slice(0, -1) }] };
}
