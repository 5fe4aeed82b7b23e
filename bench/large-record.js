// How the time for one record grows with its keywords, creators and files: ten times as many may cost twelve times as much.
// Usage: node bench/large-record.js [--count 200] [--targets dcat,dif10] [--lists keywords,files]
import { parseArgs } from 'node:util';
import { convert, formats, validate } from '../dist/index.js';

const GROWTH = 10;
const LIMIT = 12;
const FEW = 3;
const TRIES = 3;

const inTurn = (makers) => (number) => makers[number % makers.length](number);

/** Each list's key in schema.org, and the kinds of member that take turns in it. */
const LISTS = {
  keywords: [
    'keywords',
    inTurn([
      (n) => `word ${n}`,
      (n) => ({
        '@type': 'DefinedTerm',
        name: `term ${n}`,
        url: `https://example.org/terms/${n}`,
        inDefinedTermSet: 'Example Thesaurus',
      }),
      (n) => ({
        '@type': 'DefinedTerm',
        name: `EARTH SCIENCE > OCEANS > TIDES > KIND ${n}`,
        inDefinedTermSet: 'GCMD Science Keywords',
      }),
    ]),
  ],
  creators: [
    'creator',
    inTurn([
      (n) => ({
        '@type': 'Person',
        givenName: `Given${n}`,
        familyName: `Family${n}`,
        email: `person${n}@example.org`,
        affiliation: { '@type': 'Organization', name: `Institute ${n % 7}` },
      }),
      (n) => ({ '@type': 'Organization', name: `Survey ${n}`, url: `https://example.org/surveys/${n}` }),
    ]),
  ],
  files: [
    'distribution',
    inTurn([
      (n) => ({
        '@type': 'DataDownload',
        name: `Table ${n}`,
        contentUrl: `https://example.org/files/${n}.csv`,
        encodingFormat: 'text/csv',
        contentSize: `${n + 1} kB`,
      }),
      (n) => ({
        '@type': 'DataDownload',
        name: `Grid ${n}`,
        description: `The grid of day ${n}.`,
        url: `https://example.org/grids/${n}`,
        encodingFormat: 'NetCDF',
      }),
    ]),
  ],
};

function recordWith(list, count) {
  const lists = Object.entries(LISTS).map(([name, [key, member]]) => [
    key,
    Array.from({ length: name === list ? count : FEW }, (_, number) => member(number)),
  ]);
  return JSON.stringify({
    '@context': 'https://schema.org/',
    '@type': 'Dataset',
    name: 'Tides of the example coast',
    description: 'Hourly water levels from a fictional network of gauges along a fictional coast.',
    identifier: 'https://doi.org/10.5072/large',
    url: 'https://example.org/datasets/large',
    publisher: { '@type': 'Organization', name: 'Example Data Centre' },
    datePublished: '2020-05-01',
    temporalCoverage: '2001/2019',
    spatialCoverage: { '@type': 'Place', geo: { '@type': 'GeoShape', box: '50 -5 55 2' } },
    license: 'https://creativecommons.org/licenses/by/4.0/',
    ...Object.fromEntries(lists),
  });
}

/** Converting reads the output back for the loss report, so it covers the target's reader too. */
function run(target, content) {
  const input = { name: 'large.jsonld', content };
  return target === 'validate' ? validate(input) : convert(input, { to: target });
}

/** The least of a few tries, which leaves out compiling and collecting garbage. */
async function cpuSeconds(target, content) {
  let least = Infinity;
  for (let tried = 0; tried < TRIES; tried++) {
    const before = process.cpuUsage();
    for await (const { error } of run(target, content)) if (error) throw new Error(`${target}: ${error}`);
    const { user, system } = process.cpuUsage(before);
    least = Math.min(least, (user + system) / 1e6);
  }
  return least;
}

const text = { type: 'string' };
const { values } = parseArgs({ options: { count: { ...text, default: '200' }, targets: text, lists: text } });
const written = formats().flatMap(({ name, write }) => (write ? name : []));
for (const target of values.targets?.split(',') ?? [...written, 'validate']) {
  for (const list of values.lists?.split(',') ?? Object.keys(LISTS)) {
    const small = await cpuSeconds(target, recordWith(list, Number(values.count)));
    const large = await cpuSeconds(target, recordWith(list, values.count * GROWTH));
    const times = `${small.toFixed(3)} s  ${large.toFixed(3)} s  ${(large / small).toFixed(1)}×`;
    console.log(`${target.padEnd(14)} ${list.padEnd(9)} ${times}${large > small * LIMIT ? `  over ${LIMIT}×` : ''}`);
  }
}
