import { append } from '../memo.js';
import { withoutControls } from '../values/text.js';
import type { DayOrder } from '../values/value.js';
import { type Json, JsonNode, isObject } from './json-reader.js';
import { type Row, columnLetters } from './sheet.js';
import { type Table, foldName, stepsOf } from './table.js';
import { TreeNode, keyOf } from './tree.js';

/** How a mapping wants a column to be seen. */
export interface ColumnRule {
  /** The name that its rules use, which may have dots. `.` makes the keys of a JSON cell columns of the row. */
  readonly name: string;
  /** The first of these that a cell holds separates its values. */
  readonly split?: readonly RegExp[] | undefined;
  /** The step that leads from each part of a split cell to the next. */
  readonly nest?: string | undefined;
  readonly dayOrder?: DayOrder | undefined;
}

/** The rules by the folded headers that they apply to. */
export type ColumnRules = ReadonlyMap<string, ColumnRule>;

/** A row, or some of its columns. A name that is not there as it is spelled matches in any spacing. */
class Columns extends TreeNode {
  private readonly exact = new Map<string, TreeNode[]>();
  private readonly folded = new Map<string, TreeNode[]>();
  private readonly groups = new Map<string, Columns>();

  /** Among groups of one name, which stand in the order of their numbers. */
  private number = 0;

  offer(name: string, node: TreeNode): void {
    append(this.exact, keyOf(name), node);
    append(this.folded, foldName(name), node);
  }

  /** The group of columns such as `distribution.0.…`. */
  group(name: string, number?: number, repeat = 0): Columns {
    const key = `${foldName(name)} ${number ?? `#${repeat}`}`;
    let group = this.groups.get(key);
    if (!group) {
      this.groups.set(key, (group = new Columns(name, this)));
      group.number = number ?? 0;
      this.offer(name, group);
      this.add(group);
    }
    return group;
  }

  override named(key: string): readonly TreeNode[] {
    const nodes = this.exact.get(key) ?? this.folded.get(foldName(key)) ?? [];
    const numberOf = (node: TreeNode): number => (node instanceof Columns ? node.number : 0);
    return this.groups.size > 1 && nodes.length > 1 ? nodes.toSorted((a, b) => numberOf(a) - numberOf(b)) : nodes;
  }

  override mayHave(): boolean {
    return true;
  }

  /** A group stands where its first cell does. */
  override get path(): string {
    return this.children[0]?.path ?? super.path;
  }
}

class Cell extends JsonNode {
  constructor(
    name: string,
    parent: TreeNode,
    json: Json,
    private readonly place: string,
    private readonly isMember = false,
  ) {
    super(name, parent, json);
  }

  override get path(): string {
    return this.place;
  }

  override get isListed(): boolean {
    return this.isMember;
  }
}

/** An object, or a list of objects or strings. GeoJSON stays text, which is how value functions take it. */
export function jsonIn(text: string): Json[] | undefined {
  if (!/^(\{\s*"|\[\s*["{\]])/.test(text)) return undefined;
  try {
    const json = JSON.parse(text) as Json;
    const isGeoJson =
      isObject(json) &&
      ['coordinates', 'geometries', 'geometry', 'features'].some((key) => key in json) &&
      'type' in json;
    return isGeoJson ? undefined : Array.isArray(json) ? json : [json];
  } catch {
    return undefined;
  }
}

/** A row as a tree. Each cell that holds something is a child, under the name of its column. */
export class RowNode extends Columns {
  private readonly cells: TreeNode[] = [];

  constructor(
    private readonly table: Table,
    private readonly row: Row,
    /** False where the row's number in this document would mean nothing to the user. */
    private readonly isNumbered = true,
    rules: ColumnRules = new Map(),
  ) {
    super('row', undefined);
    const seen = new Map<string, number>();
    for (let column = 0; column < row.cells.length; column++) {
      const heading = table.header[column]?.replace(/\s+/g, ' ') ?? '';
      const rule = rules.get(foldName(heading));
      const repeat = seen.get(foldName(heading)) ?? 0;
      seen.set(foldName(heading), repeat + 1);
      const text = withoutControls(row.cells[column] ?? '').normalize();
      if (text) this.addCell(column, text, heading, rule ?? { name: heading }, repeat);
    }
  }

  /** The same row as a mapping with these rules sees it. */
  arranged(rules: ColumnRules): RowNode {
    return new RowNode(this.table, this.row, this.isNumbered, rules);
  }

  override get children(): readonly TreeNode[] {
    return this.cells;
  }

  override get path(): string {
    const { sheet } = this.table;
    return `${sheet === undefined ? '' : `sheet "${sheet}", `}row ${this.row.number}`;
  }

  /** The group that the steps lead to. A column that is there twice makes a second group. */
  private holderOf(steps: readonly string[], repeat: number): Columns {
    return steps.reduce((above: Columns, step, index) => {
      if (/^\d+$/.test(step)) return above;
      const next = steps[index + 1] ?? '';
      return above.group(step, /^\d+$/.test(next) ? Number(next) : undefined, index === 0 ? repeat : 0);
    }, this);
  }

  private addFields(objects: readonly Json[], place: string): void {
    for (const field of objects.flatMap((json) => new Cell('', this, json, place).children)) {
      const cell = new Cell(field.name, this, (field as JsonNode).json, field.path, field.isListed);
      this.cells.push(cell);
      this.offer(field.name, cell);
    }
  }

  private addCell(
    column: number,
    text: string,
    heading: string,
    { name, split, nest, dayOrder }: ColumnRule,
    repeat: number,
  ): void {
    const place = `${this.isNumbered ? `${this.path}, ` : ''}column ${columnLetters(column)}${heading ? ` (${heading})` : ''}`;
    const json = jsonIn(text);
    const link = this.row.links?.[column];
    if (name === '.' && json?.every(isObject)) return this.addFields(json, place);
    const separator = split?.find((pattern) => pattern.test(text));
    const values = json ?? (separator ? text.split(separator).filter((part) => part?.trim()) : [text]);
    const steps = stepsOf(name);
    // A column `publisher` that is read as `publisher.name` may hold the whole publisher.
    if (json?.some(isObject) && foldName(steps[0] as string) === foldName(heading)) steps.length = 1;
    const last = steps.pop() as string;
    let holder = this.holderOf(steps, repeat);
    values.forEach((value, index) => {
      if (nest && index > 0) holder = holder.group(nest);
      const cell = new Cell(last, holder, value, place, json ? text[0] === '[' : separator !== undefined);
      cell.column = {
        dayOrder: dayOrder ?? this.table.dayOrders[column],
        decimalMark: this.table.decimalMarks[column],
      };
      if (link && index === 0 && !link.includes(text) && !text.includes(link.replace(/^mailto:|\/$/, '')))
        cell.add(new Cell('@href', cell, link, `${place}/@href`));
      this.cells.push(cell);
      holder.offer(last, cell);
      if (holder !== this) holder.add(cell);
      if (name !== last && (index === 0 || !nest)) this.offer(name, cell);
    });
  }
}
