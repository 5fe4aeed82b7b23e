import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import type { Ajv, ErrorObject, ValidateFunction } from 'ajv';
import type * as Yaml from 'yaml';
import { assetPath, readAsset } from '../assets.js';
import { UsageError, causeOf, suggestion } from '../errors.js';
import type { Format } from '../formats/format.js';
import { formatNamed } from '../formats/registry.js';
import { once } from '../memo.js';
import { parsedAsset } from '../parsed-assets.js';
import { decodeFile } from '../syntax/decode.js';

type OneOrMore = string | string[];
type Place = readonly (string | number)[];

/** A rule as a mapping file writes it. `mappings/mapping.schema.json` describes each key. */
export interface RuleData {
  from?: OneOrMore;
  to?: string;
  when?: string;
  value?: string;
  template?: OneOrMore;
  join?: string;
  extract?: string;
  split?: string;
  table?: string | Record<string, string>;
  as?: string;
  with?: Record<string, OneOrMore>;
  language?: OneOrMore;
  rest?: string;
  use?: OneOrMore;
  rules?: RuleData[];
  first?: RuleData[];
}

/** The other headings of a column, alone or with how its cells are split. */
export type ColumnData = OneOrMore | { from?: OneOrMore; split?: OneOrMore; nest?: string; dates?: string };

export interface MappingData {
  name?: string;
  extends?: string;
  include?: string[];
  records?: string;
  values?: OneOrMore;
  language?: OneOrMore;
  ignore?: OneOrMore;
  columns?: Record<string, ColumnData>;
  tables?: Record<string, Record<string, string>>;
  blocks?: Record<string, RuleData[]>;
  record?: RuleData[];
  dataset?: RuleData[];
}

export interface MappingFile {
  readonly data: MappingData;
  /** 0 for the mapping itself and its includes, 1 for the one that it extends, and so on. */
  readonly layer: number;
  readonly isBuiltIn: boolean;
  /** An error that names the file and the line of a place in it. */
  fail(place: Place, message: string): never;
}

const schema = once(
  () =>
    JSON.parse(readAsset('mappings/mapping.schema.json')) as {
      definitions: { rule: { properties: object } };
      properties: object;
    },
);

const validator = once((): ValidateFunction => {
  const library = createRequire(import.meta.url)('ajv') as { Ajv: typeof Ajv };
  return new library.Ajv({ coerceTypes: false, allowUnionTypes: true }).compile(schema());
});

function explain({ keyword, params, message, instancePath }: ErrorObject): { place: Place; message: string } {
  const place = instancePath
    .split('/')
    .slice(1)
    .map((step) => (/^\d+$/.test(step) ? Number(step) : step));
  if (keyword === 'enum') message = `must be "${(params['allowedValues'] as string[]).join('" or "')}"`;
  if (keyword !== 'additionalProperties')
    return { place, message: `${place.findLast((step) => typeof step === 'string') ?? 'a mapping'} ${message}` };
  const key = String(params['additionalProperty']);
  const known = Object.keys(place.length === 0 ? schema().properties : schema().definitions.rule.properties);
  return { place: [...place, key], message: `unknown key "${key}".${suggestion(key, known)}` };
}

const yaml = once(() => createRequire(import.meta.url)('yaml') as typeof Yaml);

function spaceHint(text: string): string {
  const line = text.split('\n').findIndex((content) => /(?:^ *|[:,-])\u00a0/.test(content)) + 1;
  return line === 0 ? '' : ` (line ${line} has a no-break space: type a plain one)`;
}

/** The data of a mapping's text, and the line of each place in it. */
function parseMapping(text: string): { data: MappingData; lineOf(place: Place): number } {
  if (text.trim() === '') throw new UsageError('the file is empty');
  const { LineCounter, isNode, parseDocument } = yaml();
  const lines = new LineCounter();
  // Every scalar is text, so that `value: 1.10` and a code such as `no` stay as they are written.
  const document = parseDocument(text, {
    lineCounter: lines,
    schema: 'failsafe',
    prettyErrors: false,
    logLevel: 'error',
  });
  const [syntaxError] = document.errors;
  if (syntaxError)
    throw new UsageError(`line ${lines.linePos(syntaxError.pos[0]).line}: ${syntaxError.message}${spaceHint(text)}`);
  const lineOf = (place: Place): number => {
    const node = document.getIn(place, true);
    if (isNode(node)) return lines.linePos(node.range?.[0] ?? 0).line;
    return place.length === 0 ? 1 : lineOf(place.slice(0, -1));
  };
  return { data: document.toJS() as MappingData, lineOf };
}

export const parseMappingAsset = (text: string): MappingData => parseMapping(text).data;

function readMappingFile(path: string, layer: number, check: boolean): MappingFile {
  let text: string;
  let data: MappingData;
  try {
    text = decodeFile(readFileSync(path));
    data = parsedAsset(text, parseMappingAsset);
  } catch (error) {
    throw new UsageError(`${path}: ${causeOf(error)}`);
  }
  const fail = (place: Place, message: string): never => {
    throw new UsageError(`${path}: line ${parseMapping(text).lineOf(place)}: ${message}${spaceHint(text)}`);
  };
  const [problem] = check && !validator()(data) ? (validator().errors ?? []).map(explain) : [];
  if (problem) fail(problem.place, problem.message);
  return { data, layer, isBuiltIn: !check, fail };
}

export interface MappingSource {
  /** The mapping's files in the order in which their rules run. */
  readonly files: MappingFile[];
  /** The built-in format that the mapping extends, directly or not. */
  readonly base: Format | undefined;
}

/** Reads a mapping with all that it includes and extends. `check` holds each file against the JSON Schema. */
export function readMappingSource(path: string, check: boolean): MappingSource {
  const files: MappingFile[] = [];
  const visited = new Set<string>();
  let base: Format | undefined;

  const read = (file: string, layer: number, checked: boolean): void => {
    if (visited.has(resolve(file))) throw new UsageError(`${file}: the mapping includes or extends this file twice`);
    visited.add(resolve(file));
    const mapping = readMappingFile(file, layer, checked);
    files.push(mapping);
    const { include = [], extends: parent } = mapping.data;
    for (const part of include) read(resolve(dirname(file), part), layer, checked);
    if (parent === undefined) return;
    if (/\.ya?ml$/.test(parent)) return read(resolve(dirname(file), parent), layer + 1, checked);
    let format: Format;
    try {
      format = formatNamed(parent);
    } catch (error) {
      return mapping.fail(['extends'], causeOf(error));
    }
    base ??= format;
    read(
      assetPath(
        `mappings/${format.reader?.mapping ?? mapping.fail(['extends'], `${parent} has no mapping to extend`)}`,
      ),
      layer + 1,
      false,
    );
  };
  read(path, 0, check);
  return { files, base };
}
