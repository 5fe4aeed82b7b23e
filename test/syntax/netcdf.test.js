import assert from 'node:assert/strict';
import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { convert } from '../../dist/index.js';
import { readCdl } from '../../dist/syntax/netcdf/cdl.js';
import { readClassic } from '../../dist/syntax/netcdf/classic.js';
import { collect } from '../support/convert.js';
import { folderWith } from '../support/files.js';

const KINDS = ['classic', '64-bit-offset', 'cdf5', 'nc4'];
const bytesOf = (kind) => readFileSync(`test/fixtures/netcdf/${kind}.nc`);
const inMemory = (content) => ({ name: 'input', content });
const attributesOf = async (inputs) =>
  (await collect(convert(inputs, { to: 'cmip6' }))).map(({ text, error }) => error ?? JSON.parse(text));

describe('a netCDF header', () => {
  const cdl = readFileSync('examples/records/sea-warmth.cmip6.cdl', 'utf8').replace('_185001-201412', '');
  let expected;
  before(async () => ([expected] = await attributesOf(inMemory(cdl))));

  it('reads the same from every kind of file as from its CDL', async () => {
    assert.equal(expected.contact, 'Åsa Lindqvist (models@tern.example.org)');
    assert.deepEqual([expected.branch_time_in_parent, expected.tern_tuning], [36500.5, '0.1']);
    assert.deepEqual(
      await attributesOf(KINDS.map((kind) => `test/fixtures/netcdf/${kind}.nc`)),
      Array(4).fill(expected),
    );
  });

  it('reads CDL with any line ends', async () => {
    assert.deepEqual(await attributesOf(['\r', '\r\n'].map((end) => inMemory(cdl.replaceAll('\n', end)))), [
      expected,
      expected,
    ]);
  });

  it('reads from memory and from gzip', async () => {
    const folder = folderWith({ 'a.gz': gzipSync(bytesOf('nc4')), 'b.gz': gzipSync(bytesOf('classic')) });
    assert.deepEqual(await attributesOf([folder, inMemory(bytesOf('nc4'))]), Array(3).fill(expected));
  });

  it('is read from a file too large to hold', async () => {
    const folder = folderWith({
      3: bytesOf('cdf5'),
      4: bytesOf('nc4'),
      dump: cdl.replace(/}\s*$/, 'data:\n tos = 1, 2'),
    });
    for (const name of ['3', '4', 'dump']) truncateSync(join(folder, name), 600 * 2 ** 20);
    assert.deepEqual(await attributesOf(folder), Array(3).fill(expected));
  });

  it('takes nothing from the stream after its end', async () => {
    async function* chunks() {
      for (const byte of bytesOf('classic')) yield Uint8Array.of(byte);
      assert.fail('the data was asked for');
    }
    assert.equal((await readClassic(chunks())).variables.get('tos').get('_FillValue'), 1e20);
  });

  it('says what is wrong with a broken file', async () => {
    const broken = [
      [bytesOf('classic').subarray(0, 500), /ends inside its netCDF header/],
      [Buffer.from(bytesOf('classic')).fill(0xff, 8, 40), /damaged near byte/],
      [bytesOf('nc4').subarray(0, 5000), /cut short/],
      [Buffer.from(bytesOf('nc4')).fill(7, 8, 400), /damaged/],
      [cdl.slice(0, cdl.indexOf(':grid')), /line \d+.*cut short/],
      [cdl.replace('"gn" ;', '"gn"'), /line \d+.*; is missing/],
      ['netcdf x { :a = "b ; }', /quote is never closed/],
    ];
    const errors = await attributesOf(broken.map(([content]) => inMemory(content)));
    broken.forEach(([, message], index) => assert.match(errors[index], message));
  });

  it('has the types, escapes and comments of CDL', () => {
    const { attributes, variables } = readCdl(`netcdf x { // "a remark
      types: byte enum flag {off = 0, on = 1} ;
      variables: int data(n) ; data:units = "m" ; string data:names = "a", "b" ;
      :page = "http://a/b;c" ; string :my\\ name = "caf\\303\\251" ; :range = 1s, -2.5e1f, NaNf ; :big = 9007199254740993LL ;
      group: inner { :page = "other" ; } }`);
    assert.deepEqual(Object.fromEntries(attributes), {
      page: 'http://a/b;c',
      'my name': 'café',
      range: [1, -25, 'NaN'],
      big: '9007199254740993',
    });
    assert.deepEqual(Object.fromEntries(variables.get('data')), { units: 'm', names: ['a', 'b'] });
  });
});
