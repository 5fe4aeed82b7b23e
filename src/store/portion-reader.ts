import { CONCEPT_LINK, type ConceptLinker, LABEL } from './concepts.js';
import type { Connection } from './database.js';
import { DATASET, type Portion, endingOf } from './portions.js';

/** A record's lines of a portion, as `packing.ts` writes them. */
export interface RecordLines {
  readonly iri: string;
  readonly body: string;
}

/** A control character, which no stored line has unescaped. */
const SEPARATOR = 30;
/** Rows cross over from SQLite in half the time when they come joined. */
const PAGE = `
  SELECT group_concat(record || char(${SEPARATOR}) || body, char(${SEPARATOR})), max(record)
  FROM (SELECT record, body FROM statements WHERE predicate = ? AND record > ? ORDER BY record LIMIT 200)`;

function linesOfType(body: string, type: string): string {
  const ending = endingOf(type);
  let lines = '';
  for (let at = body.indexOf(ending); at !== -1; at = body.indexOf(ending, at + 1))
    lines += body.slice(body.lastIndexOf('\n', at) + 1, at + ending.length);
  return lines;
}

function linesAbout(body: string, subjects: ReadonlySet<string> | undefined): string {
  let lines = '';
  if (subjects)
    for (const line of body.split('\n')) if (subjects.has(line.slice(0, line.indexOf('\t')))) lines += `${line}\n`;
  return lines;
}

/** Reads portions of the store as it is in one transaction. */
export class PortionReader {
  private readonly iris: Map<number, string>;

  constructor(
    private readonly database: Connection,
    private readonly linker: ConceptLinker,
  ) {
    const [[records]] = database.prepare('SELECT json_group_array(json_array(id, iri)) FROM records').raw().all() as [
      [string],
    ];
    this.iris = new Map((JSON.parse(records) as [number, string][]).sort(([a], [b]) => a - b));
  }

  *read({ predicate, type, after }: Portion): Generator<RecordLines> {
    if (type === DATASET) {
      for (const iri of this.iris.values()) yield { iri, body: `<#dataset>${endingOf(DATASET)}` };
      return;
    }
    const subjects = after === undefined ? undefined : this.objectsOf(after);
    const isLink = predicate === CONCEPT_LINK;
    for (const { iri, body: stored } of this.linesWith(isLink ? LABEL : predicate)) {
      const body = isLink ? this.linker.linksOf(stored).body : type ? linesOfType(stored, type) : stored;
      yield { iri, body: subjects ? linesAbout(body, subjects.get(iri)) : body };
    }
  }

  private *linesWith(predicate: string): Generator<RecordLines> {
    const page = this.database.prepare(PAGE).raw();
    for (let last = 0; ;) {
      const [[joined, newest]] = page.all([predicate, last]) as [[string | null, number]];
      if (joined === null) return;
      const parts = joined.split(String.fromCharCode(SEPARATOR));
      for (let index = 0; index < parts.length; index += 2)
        yield { iri: this.iris.get(Number(parts[index])) as string, body: parts[index + 1] as string };
      last = newest;
    }
  }

  /** The nodes that a predicate leads to, by their record and as its lines name them. A link may lead into another record. */
  private objectsOf(predicate: string): Map<string, Set<string>> {
    const nodes = new Map<string, Set<string>>();
    for (const { iri, body } of this.linesWith(predicate)) {
      for (const [, record = iri, name = ''] of body.matchAll(/\t<(urn:crosslift:record:[^#>]+)?(#[^>]*)?>$/gm))
        nodes.set(record, (nodes.get(record) ?? new Set<string>()).add(`<${name}>`));
    }
    return nodes;
  }
}
