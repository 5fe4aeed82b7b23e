import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DataFactory, Parser, Store } from 'n3';
import SHACLValidator from 'rdf-validate-shacl';
import { listAssets, readAsset } from '../../dist/assets.js';
import { hubShapes } from '../../dist/hub/model.js';
import { convert, validate } from '../../dist/index.js';
import { generatedFiles } from '../../scripts/hub-reference.js';
import { asInput, collect, convertAll, convertOne, hubOf } from '../support/convert.js';
import { ROOT } from '../support/files.js';
import { dataciteXml } from '../support/records.js';

const EXAMPLES = join(ROOT, 'examples/records');
const texts = (results) => results.map(({ text }) => text);

describe('the hub', () => {
  for (const syntax of ['turtle', 'trig', 'ntriples', 'nquads', 'jsonld', 'rdfxml']) {
    it(`comes back unchanged from ${syntax}`, async () => {
      const written = await convertAll(EXAMPLES, syntax);
      const read = await collect(convert(texts(written).map(asInput), { to: 'ntriples' }));
      assert.deepEqual(texts(read), texts(await convertAll(EXAMPLES, 'ntriples')));
      assert.deepEqual(
        read.flatMap(({ notes }) => notes),
        [],
      );
      assert.deepEqual([...new Set(read.map(({ from }) => from))], [syntax]);
    });
  }

  it('has one dataset in each record, and no blank node or shared subject', async () => {
    for (const { text } of await convertAll(EXAMPLES, 'nquads')) {
      const quads = new Parser().parse(text);
      assert.equal(quads.filter(({ object }) => object.value === 'http://www.w3.org/ns/dcat#Dataset').length, 1);
      assert.deepEqual(
        quads.filter(
          ({ subject, object, graph }) => !subject.value.startsWith(graph.value) || object.termType === 'BlankNode',
        ),
        [],
      );
    }
  });

  it('takes what a user adds by hand in the plain DCAT way, and reports what it does not know', async () => {
    const { text } = await convertOne(dataciteXml(), 'turtle');
    const hub = await hubOf(
      `${text}\n:dataset dcat:keyword "added" ; dct:license <https://example.org/terms> ; <urn:my#shelf> "B7" .`,
    );
    assert.deepEqual(hub.values('dct:subject/skos:prefLabel|dct:license/schema:sameAs'), [
      'added',
      'https://example.org/terms',
    ]);
    assert.deepEqual(
      hub.notes.map(({ kind, value }) => [kind, value]),
      [['unmapped', 'B7']],
    );
  });

  it('reports the data that a target drops, and not its own bookkeeping', async () => {
    const source = join(EXAMPLES, 'tide-gauges.datacite.xml');
    const lost = async (input) =>
      (await convertOne(input, 'pod-1.1')).notes.filter(({ kind }) => kind === 'dropped').map(({ value }) => value);
    const throughHub = await lost((await convertOne(source, 'turtle')).text);
    assert.ok(throughHub.includes('FIC-2018-114') && (await lost(source)).includes('FIC-2018-114'));
    assert.ok(!throughHub.includes('datacite-xml'));
  });

  it('gives no node a property twice', () => {
    for (const shape of new Set(hubShapes().having('sh:property'))) {
      const names = shape.properties().map(({ name }) => name);
      assert.deepEqual(
        names.filter((name, index) => names.indexOf(name) !== index),
        [],
        shape.term.value,
      );
    }
  });

  it('has a reference and a vocabulary that are up to date', () => {
    for (const [path, text] of Object.entries(generatedFiles())) {
      assert.ok(readFileSync(join(ROOT, path), 'utf8') === text, `${path} is stale: run npm run generate`);
    }
  });
});

describe("the hub's shapes, in a general SHACL engine", () => {
  const files = [...listAssets('shapes/hub', '.ttl'), 'shapes/profiles/hub.ttl'];
  const engine = new SHACLValidator(new Store(files.flatMap((file) => new Parser().parse(readAsset(file)))));
  const VIOLATION = DataFactory.namedNode('http://www.w3.org/ns/shacl#Violation');

  async function verdicts(turtle) {
    const { results } = await engine.validate(new Store(new Parser().parse(turtle)));
    const [{ status }] = await collect(validate(asInput(turtle)));
    return [results.some(({ severity }) => severity.equals(VIOLATION)) ? 'invalid' : 'valid', status];
  }

  it('pass every example, as Crosslift does', async () => {
    for (const { input, text } of await convertAll(EXAMPLES, 'turtle'))
      assert.deepEqual(await verdicts(text), ['valid', 'valid'], input);
  });

  const faults = {
    'no title': [/ {2}dct:title .*\n/, ''],
    'a date of the wrong type': [/dct:issued "[^ ]*/, 'dct:issued "March"'],
    'two dates of issue': [/dct:issued /, 'dct:issued "1999"^^xsd:gYear, '],
    'two titles in one language': [/dct:title /, 'dct:title "Another"@en, '],
    'a latitude past the pole': ['cl:north "53.4"', 'cl:north "93.4"'],
    'south above north': ['cl:south "53.2"', 'cl:south "60"'],
    'an identifier with no text': [/ {2}skos:notation "0000.*\n/, ''],
  };
  for (const [name, [right, wrong]] of Object.entries(faults)) {
    it(`fail ${name}, as Crosslift does`, async () => {
      const { text } = await convertOne(join(EXAMPLES, 'tide-gauges.datacite.xml'), 'turtle');
      assert.deepEqual(await verdicts(text.replace(right, wrong)), ['invalid', 'invalid']);
    });
  }
});
