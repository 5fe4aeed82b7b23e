import assert from 'node:assert/strict';
import { parseCoordinate } from '../../dist/values/coordinates.js';
import { VALUE_FUNCTIONS } from '../../dist/values/index.js';

const read = (name, text, more) => VALUE_FUNCTIONS[name]({ text, args: {}, remark() {}, ...more });

describe('values as people spell them', () => {
  for (const [name, expected, ...texts] of [
    ['decimal', '1250.5', '1,250.5', '1.250,5', '1 250,5', '1\u202f250,5', "1'250.5", '１２５０.５', '1.2505E+03'],
    ['decimal', '-12.5', '−12,5', '–12.5', '12.5-'],
    ['decimal', undefined, '1,250', '1,25,0', '1.250.5', '10³', '(12.5)', '12-'],
    ['integer', '1234567', '1,234,567', '1.234.567', '1\u00a0234\u00a0567', '1,234,567.00'],
    ['boolean', 'true', 'TRUE', 'WAHR', 'VRAI', '1.0'],
    ['date', '2020-03-05', '5. März 2020', '5 mars 2020', '5 de marzo de 2020', '5th of March 2020'],
    ['date', '2020-03-05', '5. 3. 2020', '2020年3月5日', '２０２０-０３-０５'],
    ['date', '2020-03-05', '2020-03-05 13:00 AM', '2020. 3. 5.'],
    ['date', undefined, '5 Moons 2020', '2020年13月'],
  ]) {
    it(`reads ${texts.join(' and ')} as ${expected ?? `no ${name}`}`, () => {
      for (const text of texts) assert.equal(read(name, text).value, expected, text);
    });
  }

  it("reads a spreadsheet's dates", () => {
    for (const text of ['05. Mrz 20', '2020.0-3.0-5.0'])
      assert.equal(read('date', text, { column: {} }).value, '2020-03-05', text);
  });

  it('reads degrees, and names what is none', () => {
    for (const text of ['12,5 W', '12°30’W', '－１２.５', '12.5-']) assert.equal(parseCoordinate(text), -12.5, text);
    const { message } = read('point', '', { args: { longitude: ['(147.08)'], latitude: ['61'] } });
    assert.match(message, /"\(147.08\)" is not degrees/);
  });
});
