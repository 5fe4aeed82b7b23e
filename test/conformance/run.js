// Usage: npm run test:conformance -- [FOLDER] [--sources a,b] [--targets x,y] [--only MEASURE] [--skip-large] [--thin N] [--rotate N] [--verbose]
// FOLDER holds corpus/, schemas/, spec/ and reference/. The options narrow the run, for work on one format.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { formats } from '../../dist/index.js';
import '../support/tuning.js';
import { isAgencyFormat, measureCatalogue } from './catalogue.js';
import { measureModelOutput } from './cmip6.js';
import { measureGlacier } from './glacier.js';
import { liftCorpus, measureReading, measureRoundTrip } from './measures.js';
import { measurePairs } from './pairs.js';
import { SOURCES, TARGETS } from './plan.js';
import { measureProtocols } from './protocols.js';
import { measurePublished } from './published.js';
import { measureSame } from './same.js';
import { measureStore } from './store.js';
import { measureValidity } from './validity.js';

const LARGE = 300_000;
const isSmall = (path) => statSync(path).size < LARGE;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    sources: { type: 'string' },
    targets: { type: 'string' },
    only: { type: 'string' },
    'skip-large': { type: 'boolean' },
    thin: { type: 'string', default: '1' },
    rotate: { type: 'string', default: '1' },
    verbose: { type: 'boolean' },
  },
});
const folder = resolve(positionals[0] ?? '../shared');
const sources = flags.sources?.split(',') ?? Object.keys(SOURCES);
const targets = TARGETS.filter(({ to }) => flags.targets?.split(',').includes(to) ?? true);
const wanted = (measure) => flags.only?.split(',').includes(measure) ?? true;
const totals = { passed: 0, failed: 0 };

function show(checks) {
  for (const { name, passed, details = [], isBackground } of checks) {
    totals[passed ? 'passed' : 'failed']++;
    console.log(`${passed ? 'ok  ' : 'FAIL'} ${name}`);
    const shown = details.slice(0, flags.verbose ? 100 : passed && isBackground ? 0 : 5);
    for (const detail of shown) console.log(`       ${detail.slice(0, 500)}`);
    if (shown.length > 0 && shown.length < details.length)
      console.log(`       and ${details.length - shown.length} more`);
  }
}

async function measureAll() {
  const corpus = sources.flatMap((format) =>
    readdirSync(join(folder, 'corpus', format))
      .filter((name) => !/^(SOURCES\.tsv|README\.md)$/.test(name))
      .map((name) => ({ format, path: join(folder, 'corpus', format, name) }))
      .filter(({ path }) => !flags['skip-large'] || isSmall(path)),
  );
  const lifted = ['read', 'kept', 'store'].some(wanted) ? await liftCorpus(corpus) : undefined;
  if (wanted('read')) show(measureReading(corpus, lifted));
  // The store and the catalogue take a file whole or not at all, so a thinned run leaves the large ones out.
  const whole = corpus.filter(({ path }) => flags.thin === '1' || isSmall(path));
  for (const format of sources.filter((name) => wanted('kept') && SOURCES[name].kept)) {
    show(
      await measureRoundTrip(
        format,
        corpus.filter((file) => file.format === format),
        lifted,
      ),
    );
  }
  if (wanted('pairs') && sources.includes('datacite-xml'))
    show(await measurePairs(join(folder, 'corpus/pairs-datacite')));
  if (wanted('same') && sources.includes('umm-c'))
    show(await measureSame(join(folder, 'corpus/same-collection'), join(folder, 'schemas')));
  if (wanted('store') && !flags.targets) show(measureStore(new Map(whole.map(({ path }) => [path, lifted.get(path)]))));
  if (wanted('protocols') && !flags.targets && !flags.sources)
    show(await measureProtocols(join(folder, 'corpus/protocols')));
  if (wanted('catalogue') && !flags.targets && sources.some(isAgencyFormat))
    show(await measureCatalogue(whole, join(folder, 'schemas')));
  if (wanted('published') && !flags.targets && !flags.sources) show(await measurePublished(join(folder, 'spec')));
  if (wanted('glacier') && !flags.targets && sources.includes('crossref'))
    show(await measureGlacier(join(folder, 'schemas')));
  if (wanted('cmip6') && !flags.targets && sources.includes('cmip6'))
    show(await measureModelOutput(corpus, join(folder, 'reference')));
  if (!wanted('valid')) return;
  const unjudged = formats().filter(({ name, write }) => write && !TARGETS.some(({ to }) => to === name));
  if (!flags.targets)
    show([
      { name: 'every target has a judge', passed: unjudged.length === 0, details: unjudged.map(({ name }) => name) },
    ]);
  show(
    await measureValidity(corpus, targets, join(folder, 'schemas'), {
      thinning: Number(flags.thin),
      rotation: Number(flags.rotate),
    }),
  );
}

const absent = ['corpus', 'schemas', 'spec', 'reference']
  .map((name) => join(folder, name))
  .filter((path) => !existsSync(path));
if (absent.length > 0) show(absent.map((path) => ({ name: `${path} is missing`, passed: false })));
else await measureAll();
console.log(`conformance: ${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed > 0 ? 1 : 0;
