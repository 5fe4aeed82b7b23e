import assert from 'node:assert/strict';
import { wrapped } from '../../dist/cli/wrapping.js';

describe('a table on a screen', () => {
  const rows = [
    ['source', 'match'],
    ['distribution/conformsTo/identifier', 'none'],
  ];

  it('breaks a long path after a slash, and keeps the other cells on its first line', () => {
    assert.deepEqual(wrapped(rows, 32).slice(1), [
      ['distribution/conformsTo/', 'none'],
      ['identifier', ''],
    ]);
  });

  it('stays as it is where it fits', () => assert.deepEqual(wrapped(rows, 41), rows));
});
