import assert from 'node:assert/strict';
import { sharedServer } from '../support/served.js';

describe('search', () => {
  let server;
  before(async () => (server = await sharedServer()));
  const search = async (query) => (await server.get(`search.json?${query}`)).json();
  const found = async (query) =>
    (await search(query)).records.map(({ url }) =>
      Object.keys(server.paths).find((id) => url === server.url + server.paths[id]),
    );

  const CASES = [
    ['ranks a word of the title above one of the abstract', 'q=glaciers', ['glacier', 'ice']],
    ['needs every word', 'q=ice+stakes', ['glacier']],
    ['ignores case and accents', 'q=MYRFELL', ['glacier']],
    ['takes the start of a word', 'q=radiom*', ['ice']],
    ["knows a platform's long name", 'q=orbiter', ['ice']],
    ['takes the syntax of other engines for words', 'q="ice" OR (NEAR', []],
    ['counts the whole of a last year', 'start=2004-12-31&end=2010', ['ice']],
    ['counts the day on which a period starts', 'start=1900&end=1995-06-15', ['ice']],
    ['leaves out the day before', 'start=1900&end=1995-06-14', []],
    ['keeps an open end open', 'start=2090', ['glacier']],
    ['finds a box that crosses the antimeridian from the east', 'bbox=-170,60,-165,65', ['ice']],
    ['does not find it in between', 'bbox=-100,0,100,90', ['glacier']],
    ['takes a box that crosses the antimeridian', 'bbox=175,0,-100,90', ['ice']],
    ['filters by a value in any case', 'keyword=POLAR', ['ice', 'glacier']],
    ['filters by a level of a science keyword', 'science-keyword=cryosphere', ['ice']],
    [
      "filters by NASA's fields",
      'platform=TERN-1&instrument=RAD&sensor=RAD-B&project=FLOE&tiling=Hex+tiles&language=en',
      ['ice'],
    ],
    ['needs every filter', 'keyword=polar&decade=2010s', ['glacier']],
    ['filters by validity', 'validity=invalid', ['bare']],
    ['filters by identifier', 'field=id&value=glacier', ['glacier']],
    ['sorts and pages', 'sort=title&size=2&page=2', ['glacier', 'hostile']],
  ];
  for (const [name, query, expected] of CASES) it(name, async () => assert.deepEqual(await found(query), expected));

  it('counts facets over the matches', async () => {
    const { total, facets } = await search('q=ice&size=1');
    assert.equal(total, 2);
    assert.deepEqual(facets.keyword.map(({ value, count }) => [value.toLowerCase(), count])[0], ['polar', 2]);
    assert.deepEqual(facets.source, [{ value: 'records', count: 2 }]);
  });

  it('says what is wrong with a request', async () => {
    for (const [query, message] of [
      ['bbox=1,2,3', /not a box/],
      ['bbox=0,50,10,40', /not a box/],
      ['start=June', /not a date/],
      ['start=2020&end=2010', /ends before/],
      ['page=0', /whole number/],
      ['platfrom=x', /Did you mean "platform"/],
    ]) {
      const response = await server.get(`search.json?${query}`);
      assert.equal(response.status, 400);
      assert.match(await response.text(), message);
    }
  });

  it('lists the commonest findings, each with a search for its records', async () => {
    const page = await server.text('sources');
    const [, query] = /href="\.\/\?(finding=violation[^"]*)"/.exec(page);
    assert.deepEqual(await found(query), ['bare']);
  });
});
