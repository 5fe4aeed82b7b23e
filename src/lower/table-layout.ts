import type { Shape } from '../shapes/shape.js';
import { csvRow } from '../syntax/csv-writer.js';
import { type Json, isObject } from '../syntax/json-reader.js';
import { columnLetters } from '../syntax/sheet.js';
import { jsonIn } from '../syntax/table-tree.js';
import type { Fitted } from './fitted.js';
import { describeJsonPath, toJson } from './json-layout.js';

interface Column {
  readonly name: string;
  readonly path: string;
  /** What joins several values. Without it, or where a value could be taken for several, they are written as a JSON array. */
  readonly separator: string | undefined;
}

const LIST_MARK = /[,;|\n]/;

/** A step is a key, which may have `[1]` for the first member, `[2..]` for the others, or `+` to be taken again and again. */
function follow(values: readonly Json[], step: string): Json[] {
  const [, key = '', first = '1', isOpen, repeats] = /^(.+?)(?:\[(\d+)(\.\.)?\]|(\+))?$/.exec(step) ?? [];
  const start = Number(first) - 1;
  const end = step.endsWith(']') && !isOpen ? start + 1 : undefined;
  const found = values.flatMap(
    (value) => (isObject(value) ? [value[key] ?? []].flat().slice(start, end) : []) as Json[],
  );
  return repeats && found.length > 0 ? [...found, ...follow(found, step)] : found;
}

function cellOf(record: Json, { path, separator }: Column): string {
  const values = path.split('/').reduce(follow, [record]);
  if (values.some((value) => typeof value === 'object')) return JSON.stringify(values);
  const texts = values.map(String);
  const isPlain =
    separator === undefined
      ? texts.length < 2
      : !texts.some((text) => text.includes(separator) || LIST_MARK.test(text));
  const joined = texts.join(separator);
  // A text that is itself JSON would be read back as its parts.
  return isPlain && !jsonIn(joined) ? joined : JSON.stringify(texts);
}

/** Writes any table target. Each `cl:column` of the document's shape takes its cell from the record's JSON form. */
export class TableLayout {
  private readonly columns: readonly Column[];
  readonly header: string;

  constructor(root: Shape) {
    this.columns = root
      .lineage()
      .flatMap((shape) => shape.linked('cl:column'))
      .map((column) => {
        const name = column.own('sh:name') ?? '';
        return { name, path: column.own('cl:jsonPath') ?? name, separator: column.own('cl:separator') };
      });
    this.header = csvRow(this.columns.map(({ name }) => name));
  }

  write(document: Fitted): string {
    const record = toJson(document);
    return csvRow(this.columns.map((column) => cellOf(record, column)));
  }

  /** The column of a field, for messages. */
  describe(trail: readonly Shape[]): string {
    const field = describeJsonPath(trail);
    const paths = this.columns.map(({ path }) => `/${path.replace(/\[.*?\]|\+/g, '')}/`);
    const index = paths.findIndex((path) => path.startsWith(`${field}/`) || field.startsWith(path));
    return index === -1 ? field : `column ${columnLetters(index)} (${this.columns[index]?.name})`;
  }
}
