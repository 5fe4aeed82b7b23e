import { posix } from 'node:path';
import { unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { InputError, causeOf } from '../errors.js';
import { checkHeapFor } from '../heap.js';
import { LimitError, currentLimits } from '../limits.js';
import { decode } from './decode.js';

export type Attributes = Readonly<Record<string, string | undefined>>;

export interface Listener {
  open?(name: string, attributes: Attributes, parent: string | undefined): void;
  close?(name: string, text: string, parent: string | undefined): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The zip archive of an Office document. A part is unpacked only when it is read. */
export class OfficePackage {
  /** The names of the parts, by the form in which they are compared. */
  private readonly names = new Map<string, string>();
  private unpacked = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.unzip(({ name }) => (this.names.set(name.replaceAll('\\', '/').toLowerCase(), name), false));
  }

  private unzip(filter: (file: { name: string; originalSize: number }) => boolean): Uint8Array | undefined {
    try {
      return Object.values(unzipSync(this.bytes, { filter }))[0];
    } catch (error) {
      if (error instanceof InputError) throw error;
      throw new InputError(`a zip archive or .xlsx workbook that is damaged or cut short: ${causeOf(error)}`);
    }
  }

  /** The text of a part. No more is unpacked than the archive declares. */
  text(path: string): string | undefined {
    const wanted = this.names.get(path.toLowerCase());
    const bytes = this.unzip(({ name, originalSize }) => {
      if (name !== wanted) return false;
      this.unpacked += originalSize;
      for (const limit of ['documentSize', 'unpackedSize'] as const)
        if (this.unpacked > currentLimits()[limit]) throw new LimitError('the workbook unpacks to', limit);
      checkHeapFor(originalSize);
      return true;
    });
    return bytes && decode(bytes);
  }

  /** Goes through the elements of a part by their local names, without building a tree. False if it is absent. */
  scan(path: string, listener: Listener): boolean {
    const xml = this.text(path);
    if (xml === undefined) return false;
    const parser = new SaxesParser({ xmlns: false });
    const open: string[] = [];
    let text = '';
    parser.on('opentag', ({ name, attributes }) => {
      listener.open?.(localName(name), attributes, open.at(-1));
      open.push(localName(name));
      text = '';
    });
    parser.on('text', (more) => (text += more));
    parser.on('cdata', (more) => (text += more));
    parser.on('closetag', () => {
      const name = open.pop() as string;
      listener.close?.(name, text, open.at(-1));
    });
    parser.on('error', (error) => {
      throw new InputError(`the workbook is damaged: in ${path}: ${error.message}`);
    });
    parser.write(xml).close();
    return true;
  }

  /** What a part refers to, by id: the last word of the relation's type, and a part's path or an outside address. */
  relations(path: string): Map<string, { type: string; target: string }> {
    const folder = posix.dirname(path);
    const relations = new Map<string, { type: string; target: string }>();
    this.scan(posix.join(folder, '_rels', `${posix.basename(path)}.rels`), {
      open(_, { Id: id, Type: type = '', Target: stated = '', TargetMode: mode }) {
        const target = mode === 'External' ? stated : posix.resolve('/', folder, stated).slice(1);
        if (id) relations.set(id, { type: posix.basename(type), target });
      },
    });
    return relations;
  }
}

/** The `r:id` of an element, under whatever prefix. */
export function relationId(attributes: Attributes): string {
  return Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1] ?? '';
}
