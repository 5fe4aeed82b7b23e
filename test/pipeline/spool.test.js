import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { Spool } from '../../dist/pipeline/spool.js';
import { closeAll, newStore, serving } from '../support/harvesting.js';
import { dataciteXml } from '../support/records.js';

const MIB = 2 ** 20;

describe('a spool', () => {
  afterEach(closeAll);

  for (const [where, size] of [
    ['in memory', 3 * MIB + 5],
    ['on the disk', 17 * MIB + 5],
  ]) {
    it(`${where} gives back every byte, and finds a text that lies across two chunks`, async () => {
      const bytes = Buffer.alloc(size, 'abcdefg');
      bytes.write('hydra:', 2 * MIB - 3);
      const spool = await Spool.of([bytes.subarray(0, 1000), bytes.subarray(1000)]);
      assert.ok(Buffer.concat([...spool.chunks()]).equals(bytes) && spool.read().equals(bytes));
      assert.ok(spool.read(size - 2, 10).equals(bytes.subarray(-2)));
      assert.deepEqual([spool.includesAny(['x', 'hydra:']), spool.includesAny(['hydra/'])], [true, false]);
    });
  }

  it('takes a large answer to the store, and knows it again when it comes packed', async () => {
    const records = [1, 2, 3].map((number) => dataciteXml({ doi: `10.5072/n${number}` }) + ' '.repeat(6 * MIB));
    const body = `<list>${records.join('')}</list>`;
    const { origin, requests } = await serving(() =>
      requests.length > 1 ? { body: gzipSync(body), headers: { 'content-encoding': 'gzip' } } : { body },
    );
    const { harvest } = await newStore();
    const run = async () => (await harvest(`${origin}/all.xml`, { protocol: 'document' })).counts;
    assert.deepEqual([await run(), await run(), requests.length], [{ added: 3 }, { unchanged: 3 }, 2]);
  });
});
