import { InputError } from '../../errors.js';
import { decode } from '../decode.js';
import type { Json } from '../json-reader.js';
import { type Attributes, type Header, numberValue, oneOrAll } from './header.js';

const [DIMENSIONS, VARIABLES, ATTRIBUTES] = [10, 11, 12];
const [CHAR, FLOAT] = [2, 5];
/** No real header comes near this, and a damaged count must not make us read a whole file. */
const LARGEST_HEADER = 64 << 20;

/** The width and the reader of each type, by its number. */
const TYPES: Record<number, readonly [width: number, read: (bytes: Buffer, at: number) => number | bigint]> = {
  1: [1, (bytes, at) => bytes.readInt8(at)],
  2: [1, (bytes, at) => bytes.readUInt8(at)],
  3: [2, (bytes, at) => bytes.readInt16BE(at)],
  4: [4, (bytes, at) => bytes.readInt32BE(at)],
  5: [4, (bytes, at) => bytes.readFloatBE(at)],
  6: [8, (bytes, at) => bytes.readDoubleBE(at)],
  7: [1, (bytes, at) => bytes.readUInt8(at)],
  8: [2, (bytes, at) => bytes.readUInt16BE(at)],
  9: [4, (bytes, at) => bytes.readUInt32BE(at)],
  10: [8, (bytes, at) => bytes.readBigInt64BE(at)],
  11: [8, (bytes, at) => bytes.readBigUInt64BE(at)],
};

/** Takes from a stream no more than the header needs. */
class HeaderReader {
  private bytes = Buffer.alloc(0);
  private position = 0;
  /** 1 for the classic format, 2 with 64-bit offsets, and 5 with 64-bit counts as well. */
  private version = 1;

  constructor(private readonly chunks: AsyncIterator<Uint8Array>) {}

  private damaged(): never {
    throw new InputError(`the netCDF header is damaged near byte ${this.position}`);
  }

  /** Each field is padded to four bytes. */
  private async take(length: number): Promise<Buffer> {
    const padded = Math.ceil(length / 4) * 4;
    if (this.position + padded > LARGEST_HEADER) this.damaged();
    while (this.bytes.length < padded) {
      const { value, done } = await this.chunks.next();
      if (done) throw new InputError('the file ends inside its netCDF header: it is cut short, or damaged');
      this.bytes = Buffer.concat([this.bytes, value]);
    }
    const taken = this.bytes.subarray(0, length);
    this.bytes = this.bytes.subarray(padded);
    this.position += padded;
    return taken;
  }

  private async word(): Promise<number> {
    return (await this.take(4)).readUInt32BE();
  }

  private async count(): Promise<number> {
    return this.version === 5 ? Number((await this.take(8)).readBigUInt64BE()) : this.word();
  }

  private async list<T>(tag: number, member: () => Promise<T>): Promise<Map<string, T>> {
    const [stated, length] = [await this.word(), await this.count()];
    if (stated !== tag && (stated !== 0 || length !== 0)) this.damaged();
    const members = new Map<string, T>();
    for (let index = 0; index < length; index++) {
      const name = await this.take((await this.count()) || this.damaged());
      members.set(name.toString(), await member());
    }
    return members;
  }

  private attributes(): Promise<Attributes> {
    return this.list(ATTRIBUTES, async (): Promise<Json> => {
      const type = await this.word();
      const [width, read] = TYPES[type] ?? this.damaged();
      const length = await this.count();
      const bytes = await this.take(length * width);
      if (type === CHAR) return decode(bytes.filter((byte) => byte !== 0));
      return oneOrAll(Array.from({ length }, (_, index) => numberValue(read(bytes, index * width), type === FLOAT)));
    });
  }

  private async variable(): Promise<Attributes> {
    await this.take((await this.count()) * (this.version === 5 ? 8 : 4));
    const attributes = await this.attributes();
    // Its type, its size, and where its data begins.
    await this.word();
    await this.count();
    await this.take(this.version === 1 ? 4 : 8);
    return attributes;
  }

  async read(): Promise<Header> {
    this.version = (await this.take(4)).readUInt8(3);
    await this.count();
    await this.list(DIMENSIONS, () => this.count());
    const attributes = await this.attributes();
    return { format: 'netCDF-3', attributes, variables: await this.list(VARIABLES, () => this.variable()) };
  }
}

/** The header of a netCDF-3 file, in any of its three versions. */
export async function readClassic(source: AsyncIterable<Uint8Array>): Promise<Header> {
  const chunks = source[Symbol.asyncIterator]();
  try {
    return await new HeaderReader(chunks).read();
  } finally {
    await chunks.return?.();
  }
}
