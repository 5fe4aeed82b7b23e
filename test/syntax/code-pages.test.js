import assert from 'node:assert/strict';
import { decodeUndeclared } from '../../dist/syntax/code-page.js';
import { convertAll } from '../support/convert.js';
import { dataciteList } from '../support/records.js';

function encoded(text, encoding) {
  const page = new TextDecoder(encoding).decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    { stream: true },
  );
  return Buffer.from([...text].map((letter) => page.indexOf(letter)));
}

describe('a Latin code page', () => {
  for (const [encoding, text] of [
    ['windows-1250', 'Jakość powietrza w Łodzi'],
    ['windows-1250', 'Měření průtoků, příští rok'],
    ['windows-1250', 'Dvořák'],
    ['windows-1250', 'Erdőterületek és tűzesetek'],
    ['windows-1250', 'Kakovost zraka, občina Črnomelj'],
    ['windows-1250', 'Reţeaua de staţii, Timişoara'],
    ['iso-8859-2', 'Jakość wód, Śląsk'],
    ['windows-1254', 'Yağış ölçümleri, Diyarbakır'],
    ['windows-1257', 'Upių vandens kokybė, Panevėžys'],
    ['macintosh', 'Qualité de l’air à Genève'],
  ]) {
    it(`is told from "${text}" in ${encoding}, with a note`, async () => {
      const decoded = await decodeUndeclared(encoded(`title\n${text}\n`, encoding));
      assert.equal(decoded.text, `title\n${text}\n`);
      assert.match(decoded.problem, new RegExp(`read as ${encoding};`));
    });
  }

  for (const text of [
    'Qualité de l’air à Genève, où l’œil “voit” – près de Zürich',
    'Tromsø, São Paulo, Informações, A Coruña, ¿Qué año?, Università, Forlì, Þórður, Tõnu, Straße',
    'Flow in m³/s and m³s-1 at 5°C ±0.2, 10 µg, W/m²K, £20, €5, ©2020 Smith¹, nº 4',
  ]) {
    it(`is Western without a note for "${text}"`, async () => {
      assert.deepEqual(await decodeUndeclared(encoded(text, 'windows-1252')), { text });
    });
  }

  it('is told in a catalogue that is large enough to be shared out', async () => {
    const list = dataciteList(50, () => ({ titles: [{ title: 'Měření' }], schemaVersion: ' '.repeat(3000) }));
    const results = await convertAll(encoded(list, 'windows-1250'), 'turtle');
    assert.match(results[49].text, /"Měření"/);
  });

  it('is in doubt where no page spells the words well, as with a DOS file', async () => {
    const { problem } = await decodeUndeclared(Buffer.from('Z\x81rich,r\x82gion,M\x84rz,Gr\x94\xe1e', 'latin1'));
    assert.match(problem, /if letters are wrong, save the table as "CSV UTF-8"/);
  });
});
