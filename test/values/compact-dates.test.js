import assert from 'node:assert/strict';
import { compactDate, compactTime, date } from '../../dist/values/dates.js';

function read(text, time) {
  const remarks = [];
  const { value } = date({ text, args: { time: time && [time] }, remark: (message) => remarks.push(message) });
  return { value, remarks: remarks.length };
}

describe('dates without separators', () => {
  for (const [text, time, value, remarks = 0] of [
    ['20120802', '14062400', '2012-08-02T14:06:24'],
    ['20120802', '14062450Z', '2012-08-02T14:06:24.5Z'],
    ['20120802', '1400-0500', '2012-08-02T14:00:00-05:00'],
    ['20120802', '1:30 pm', '2012-08-02T13:30:00'],
    ['20120802', 'noon', '2012-08-02', 1],
    ['201208', '1400', '2012-08', 1],
    ['bc0500', undefined, '-0499'],
    ['bc00440315', undefined, '-0043-03-15'],
  ]) {
    it(`reads ${text} with the time ${time} as ${value}`, () => assert.deepEqual(read(text, time), { value, remarks }));
  }

  for (const [value, day, time] of [
    ['2012', '2012'],
    ['2012-08', '201208'],
    ['2012-08-02T14:06:24.000Z', '20120802', '140624Z'],
    ['2012-08-02T14:06:24.05-05:00', '20120802', '14062405-0500'],
    ['-0499', 'bc0500'],
    ['0000', 'bc0001'],
    ['-17499', 'cc17500'],
  ]) {
    it(`writes ${value} as ${day}`, () => assert.deepEqual([compactDate(value), compactTime(value)], [day, time]));
  }
});
