// A format or a user's mapping, as something to write trial documents for.
import { assetPath } from '../assets.js';
import { InputError, UsageError } from '../errors.js';
import { readDocument } from '../formats/documents.js';
import type { Format, Signature } from '../formats/format.js';
import { formatNamed } from '../formats/registry.js';
import type { HubRecord } from '../hub/node.js';
import { Lifter } from '../lift/lift.js';
import { type MappingFile, readMappingSource } from '../lift/mapping-file.js';
import { type Mapping, compileMapping } from '../lift/mapping.js';
import { parsePath } from '../lift/path-parser.js';
import { hubMapping } from './hub-mapping.js';
import { sampleOf } from './pattern-sample.js';
import { RealNames } from './real-names.js';
import { Rulebook, type Steps, alternativesOf } from './routes.js';
import { asCsv, asJson, asTurtle, asXml, isAddress } from './sketch-writer.js';
import { ANY_NAME, Sketch } from './sketch.js';
import { Sketcher } from './sketcher.js';

/** How a source's documents are written in one syntax. */
export interface Dialect {
  readonly syntax: Signature['syntax'];
  /** A record with nothing in it. */
  start(): Sketcher;
  write(top: Sketch): string;
  /** Whether a node with this text may have children too. */
  mayMix(text: string): boolean;
}

function xmlDialect(envelope: Steps, signature?: Signature & { syntax: 'xml' }): Dialect {
  const name = signature ? sampleOf(new RegExp(signature.element.source.replace('(\\w+_)?', ''))) : 'records';
  const start = (): Sketcher => {
    if (!signature?.context || envelope.length > 0) return new Sketcher(new Sketch(name), envelope);
    const sketcher = new Sketcher(new Sketch(ANY_NAME), alternativesOf(parsePath(name))[0] ?? []);
    if (signature.namespace) sketcher.record.child('@xmlns').text = sampleOf(signature.namespace);
    return sketcher;
  };
  // The record comes last, since the reader takes its context from what stands before it.
  const write = (top: Sketch): string => {
    if (signature?.context) top.children.sort((a, b) => Number(a.name === name) - Number(b.name === name));
    return `<?xml version="1.0"?>${asXml(top)}`;
  };
  return { syntax: 'xml', start, write, mayMix: () => true };
}

function dialectOf(signature: Signature | Signature['syntax'], envelope: Steps): Dialect {
  const known = typeof signature === 'string' ? undefined : signature;
  const syntax = typeof signature === 'string' ? signature : signature.syntax;
  if (syntax === 'xml') return xmlDialect(envelope, known?.syntax === 'xml' ? known : undefined);
  const start = (): Sketcher => new Sketcher(new Sketch(''), syntax === 'table' ? [] : envelope);
  if (known?.syntax === 'rdf') {
    const [type = ''] = known.types;
    const write = (top: Sketch): string => {
      const typed = new Sketch('').merge(top);
      typed.child('@type', typed.find('@type') ? 2 : 1).text = type;
      return asTurtle(typed, type.split(':')[0] as string);
    };
    return { syntax, start, write, mayMix: isAddress };
  }
  if (syntax === 'json') return { syntax, start, write: (top) => JSON.stringify(asJson(top)), mayMix: () => false };
  const write = (top: Sketch): string => {
    const headed = new Sketch('').merge(top);
    // A header is known by one of the format's own columns.
    if (known?.syntax === 'table') headed.child(known.columns[0]?.[0] as string);
    return asCsv(headed);
  };
  return { syntax, start, write, mayMix: () => false };
}

function dialectsOf(format: Format | undefined, files: readonly MappingFile[]): Dialect[] {
  const records = files.find(({ data }) => data.records)?.data.records;
  const envelope = (records !== undefined && alternativesOf(parsePath(records))[0]) || [];
  const signatures = records === undefined ? (format?.reader?.signatures ?? []) : [];
  const firsts = signatures.filter((one) => one === signatures.find(({ syntax }) => syntax === one.syntax));
  if (firsts.length > 0) return firsts.map((signature) => dialectOf(signature, envelope));
  // A user's mapping does not say which syntax it is for.
  const isTable = files.some(({ data }) => data.columns) || format?.reader?.needsMapping;
  const syntaxes = isTable ? (['table'] as const) : (['xml', 'json', 'table'] as const);
  return syntaxes.map((syntax) => dialectOf(syntax, envelope));
}

class HubLifter extends Lifter {
  private readonly mapping: Mapping;
  override readonly readOptions: Lifter['readOptions'];

  constructor(from: Format, files: readonly MappingFile[]) {
    super();
    this.mapping = compileMapping(files);
    this.readOptions = { from, select: (root) => [root] };
  }

  override mappingOf(): Mapping {
    return this.mapping;
  }
}

export interface SourceChoice {
  readonly from?: string | undefined;
  readonly mapping?: string | undefined;
}

export class Source {
  readonly name: string;
  /** The built-in format that it is or extends. */
  readonly format: Format | undefined;
  readonly isHub: boolean;
  readonly book: Rulebook;
  /** The format's usual syntax comes first. */
  readonly dialects: readonly Dialect[];
  private readonly lifter: Lifter;

  constructor({ from, mapping }: SourceChoice) {
    const stated = from === undefined ? undefined : formatNamed(from);
    if (!stated && mapping === undefined) throw new UsageError('a crosswalk needs a source: a format or a mapping.');
    this.lifter = new Lifter({ from, mapping });
    const builtIn = stated?.reader?.mapping;
    const path = mapping ?? (builtIn === undefined ? undefined : assetPath(`mappings/${builtIn}`));
    const { files, base } = path === undefined ? { files: [hubMapping()] } : readMappingSource(path, false);
    const format = (this.format = stated ?? base);
    this.isHub = path === undefined;
    if (this.isHub) this.lifter = new HubLifter(stated as Format, files);
    this.name = this.lifter.nameOf(format as Format);
    this.book = new Rulebook(files, new RealNames(format));
    this.dialects = this.isHub ? [dialectOf('json', [])] : dialectsOf(format, files);
  }

  /** The record of a trial document, unless the reader finds none in it. */
  async lift(text: string): Promise<HubRecord | undefined> {
    const [record] = (await readDocument(text, this.lifter.readOptions)).records;
    try {
      return record && this.lifter.lift(record);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }
}
