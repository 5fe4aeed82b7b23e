import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Store, literal, namedNode } from 'oxigraph';
import { typed } from '../../dist/rdf/terms.js';
import { isLexicalForm } from '../../dist/shapes/constraints.js';
import { parseWkt } from '../../dist/values/geometry.js';
import { VALUE_FUNCTIONS } from '../../dist/values/index.js';
import { OUTPUT_FUNCTIONS } from '../../dist/values/output.js';
import { withoutControls } from '../../dist/values/text.js';
import { Rejection } from '../../dist/values/value.js';
import { MARKS, assertNoneHangs, check, damaged, longRun, madeOf } from './support.js';

const SPECIMENS = [
  ...['1e-320', '-0000', '-012345', '{"type":{"toString":1}}'],
  ...['2020-03-05T14:30:59.5+01:00', '5 March 2020 2:30 PM EST', '3/4/20', '500 BCE', '2001-02-28/P1Y1D', '43894.5'],
  ...['1,234.50', '1.5e21', '45°30\'15"N', 'P2W', '12 bytes', '-10.5,40,350,50', 'eng; USA', 'text/csv; header=1'],
  ...['https://doi.org/10.5072/a%20b', 'https://u@example.org:80/a b?c#d', 'www.example.org/a.tif', 'a.b@example.org'],
  ...['orcid.org/0000-0002-1825-0097', 'arXiv:2101.00001v2', 'ark:/12345/x', 'urn:a:b', 'CC-BY-4.0', 'A > B > NONE'],
  '<p>One <a href="https://example.org">two</a> &amp;lt; three</p><ul><li>four</li></ul>',
  'POLYGON((0 0, 10 0, 10 10, 0 0), (1 1, 2 1, 2 2, 1 1))',
  '{"type":"MultiPoint","coordinates":[[1,2],[3,4]]}',
  '<gml:Envelope srsName="EPSG:4326"><gml:pos>1 2</gml:pos><gml:pos>3 4</gml:pos></gml:Envelope>',
];
const PIECES = [
  ...MARKS,
  ...'0 9 00 99 . : / ( ) e e999 T Z constructor __proto__ null &#0; &#xD800; %00 %ED'.split(' '),
];
const ARGUMENTS = (
  'year month day time scheme list levels detail west south east north longitude latitude holes holeLongitude ' +
  'holeLatitude positions kind system dimension minimum maximum unit'
).split(' ');

const asLifted = (text) => withoutControls(text).trim();
const text = fc
  .oneof(
    { weight: 4, arbitrary: fc.oneof(...SPECIMENS.map((specimen) => damaged(specimen, PIECES))) },
    madeOf(PIECES, 5),
  )
  .map(asLifted)
  .filter(Boolean);
const argument = fc.oneof(
  text,
  fc.constantFrom('2020', '2', '29', '1430', '-91', '179.5', '1e300', 'locations', 'DOI'),
);
const input = fc.record({
  text: fc.oneof({ weight: 5, arbitrary: text }, fc.constant('')),
  isIri: fc.boolean(),
  column: fc.constantFrom(undefined, {}, { dayOrder: { isDayFirst: true }, decimalMark: ',' }),
  args: fc.dictionary(fc.constantFrom(...ARGUMENTS), fc.array(argument, { minLength: 1, maxLength: 2 })),
});

const read = (name, given) => VALUE_FUNCTIONS[name]({ args: {}, remark() {}, ...given });

function termsOf(result) {
  if (!result || result instanceof Rejection) return [];
  return typeof result.kind === 'string' ? [result] : Object.values(result).flatMap(termsOf);
}

describe('every value function', () => {
  const engine = new Store();

  function assertValid({ kind, value, language, datatype = '' }) {
    if (kind === 'iri') return void namedNode(value).free();
    if (language) literal('', language).free();
    assert.ok(isLexicalForm(value, datatype), `${value} is no ${datatype}`);
    if (datatype.endsWith('wktLiteral')) assert.ok(parseWkt(value), value);
    assert.doesNotMatch(`${datatype} ${value}`, /#gYear (-0000|-?0\d{4})/);
    if (/#(date|dateTime|gYear|gYearMonth)$/.test(datatype))
      assert.ok(engine.query(`ASK { FILTER(isNumeric(YEAR("${value}"^^<${datatype}>))) }`), `${value} is no date`);
  }

  it('gives valid literals and IRIs or a reason, and what it gives can be written', () => {
    const writers = Object.values(OUTPUT_FUNCTIONS);
    check(
      200,
      fc.property(input, (given) => {
        const terms = Object.keys(VALUE_FUNCTIONS).flatMap((name) => termsOf(read(name, given)));
        for (const term of new Map(terms.map((one) => [JSON.stringify(one), one])).values()) {
          assertValid(term);
          if (withoutControls(given.text) === given.text) assert.equal(withoutControls(term.value), term.value);
          for (const write of writers) write(term, () => {});
        }
      }),
      [...SPECIMENS, 'https://example.org/\ud800'].map((specimen) => [{ text: specimen }]),
    );
  });

  it('leaves its own normal form as it is', () => {
    const names = 'boolean date decimal duration email integer language link mediaType token wkt'.split(' ');
    check(
      700,
      fc.property(text, (given) => {
        for (const name of names) {
          const first = read(name, { text: given });
          if (!(first instanceof Rejection)) assert.deepEqual(read(name, { text: first.value }), first, name);
        }
        const notationOf = (spelled) => read('identifier', { text: spelled })['skos:notation'].value;
        assert.equal(notationOf(notationOf(given)), notationOf(given));
      }),
    );
  });

  it('leaves tidy text as it is, unless it shows markup', () => {
    check(
      500,
      fc.property(text, fc.constantFrom('line', 'prose'), (given, name) => {
        const { value } = read(name, { text: given });
        fc.pre(value !== undefined && !/<.*>|&.*;/s.test(value));
        assert.equal(read(name, { text: value }).value, value);
      }),
    );
  });

  it('gets through a long run of any piece', () => {
    const runs = [
      ...['1', 'a', '/', 'a.', 'doi '].map((piece) => longRun('', piece)),
      ...[' ', '\n', '<!--', '<a ', '<script>', '<b a=a'].map((piece) => longRun('<p>', piece)),
      ...['POINT', 'POINT(1', 'doi:', '1'].map((start) => longRun(start, ' ')),
      ...['https://a/', 'a@', '<p><a href=http:'].map((start) => longRun(start, 'a')),
      longRun('POINT', '(', ')'),
      longRun('<gml:Point>', '<gml:pos>'),
      longRun('<gml:Point>', '<gml:pos '),
    ];
    for (const run of runs) {
      const args = { time: [run], scheme: [run], minimum: [run] };
      const calls = [
        ...Object.keys(VALUE_FUNCTIONS).map((name) => [name, () => read(name, { text: run, column: {} })]),
        ...['date', 'identifier', 'verticalExtent'].map((name) => [
          name,
          () => read(name, { text: '2020-01-01', args }),
        ]),
        ...Object.entries(OUTPUT_FUNCTIONS).map(([name, write]) => [name, () => write(typed(run, 'string'), () => {})]),
      ];
      assertNoneHangs(run, calls);
    }
  });
});
