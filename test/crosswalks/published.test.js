// The measure that holds the tables against the published crosswalks must be able to fail.
import assert from 'node:assert/strict';
import { account } from '../conformance/published.js';
import { differencesUnder } from '../conformance/published/differences.js';

const ROWS = [
  { source: 'name', target: 'titles/title' },
  { source: 'maker/name', target: "people/person[@role='author']/name" },
  { source: 'size', target: null },
];

function judge(pairs, ...lines) {
  const claims = pairs.map(([source, target]) => ({ row: 'Row', from: 'a', to: 'b', source, target }));
  const page = ['## Some', '| Rows | Published | In the table | Why |', '| - | - | - | - |', ...lines].join('\n');
  const { unexplained, outdated } = account(claims, differencesUnder('Some', page), () => ROWS);
  return [
    ...unexplained.map(({ source }) => `absent: ${source}`),
    ...outdated.map(({ words }) => `outdated: ${words}`),
  ];
}

describe('a published row', () => {
  it('is present only if one generated row has both its ends, with their conditions', () => {
    assert.deepEqual(
      judge([
        ['/name', 'title'],
        ['maker', 'person[@type=Author]'],
      ]),
      [],
    );
    for (const pair of [
      ['/name', 'person'],
      ['maker', 'person[@role=editor]'],
      ['size', 'size'],
      ['name', '/title'],
    ])
      assert.deepEqual(judge([pair]), [`absent: ${pair[0]}`]);
  });

  it('may be listed with a reason, as absent or under words that are present', () => {
    assert.deepEqual(judge([['size', 'bytes']], '| Row (`b`) | `bytes` | | No place |'), []);
    assert.deepEqual(judge([['name', 'titel']], '| Any | `titel` | `title` | A slip |'), []);
    assert.deepEqual(judge([['name', 'titel']], '| Any | `titel` | `label` | A slip |'), [
      'absent: name',
      'outdated: titel',
    ]);
  });

  it('is not excused by a line that is about another, and leaves no line over', () => {
    for (const scope of ['Other', 'Row (`c`)'])
      assert.deepEqual(judge([['size', 'bytes']], `| ${scope} | \`bytes\` | | No place |`), [
        'absent: size',
        'outdated: bytes',
      ]);
    assert.deepEqual(judge([['name', 'title']], '| Any | `title` | | No place |'), ['outdated: title']);
    assert.deepEqual(judge([['size', 'bytes']], '| Any | `bytes` | | |'), ['outdated: bytes']);
  });
});
