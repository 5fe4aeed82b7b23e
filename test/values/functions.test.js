import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Store } from 'oxigraph';
import { functionNamed } from '../../dist/lift/assign.js';
import { compact } from '../../dist/rdf/prefixes.js';
import { VALUE_FUNCTIONS } from '../../dist/values/index.js';
import { Rejection } from '../../dist/values/value.js';

const REFUSED = Symbol('refused');
const ABSENT = Symbol('absent');

function plain(result) {
  if (result instanceof Rejection) return result.severity ? REFUSED : ABSENT;
  if (typeof result.kind === 'string') return result.value;
  return Object.fromEntries(
    Object.entries(result).flatMap(([name, value]) => (value ? [[name.replace(/.*:/, ''), plain(value)]] : [])),
  );
}

function read(name, input) {
  const remarks = [];
  const args = Object.fromEntries(
    Object.entries(typeof input === 'string' ? {} : input).map(([key, value]) => [key, [value].flat()]),
  );
  const result = functionNamed(name)({
    text: typeof input === 'string' ? input : (input.text ?? ''),
    args,
    remark: (message) => remarks.push(message),
  });
  return { result, value: plain(result), remarks };
}

/** Each case is the input, the value or some of the fields, and what the user must be told. */
function cases(name, table) {
  describe(`the value function ${name}`, () => {
    for (const [input, expected, remark] of table) {
      it(`reads ${JSON.stringify(input)}`, () => {
        const { value, remarks } = read(name, input);
        const compared =
          typeof expected === 'object'
            ? Object.fromEntries(Object.keys(expected).map((key) => [key, value[key]]))
            : value;
        assert.deepEqual(compared, expected);
        if (remark) assert.match(remarks.join(), remark);
        else assert.deepEqual(remarks, []);
      });
    }
  });
}

cases('date', [
  ['20160420', '2016-04-20'],
  ['201604', '2016-04'],
  ['August 1995', '1995-08'],
  ['3rd Sept 2001', '2001-09-03'],
  ['Tuesday, August 18, 2015', '2015-08-18'],
  ['2010-00-00', '2010'],
  ['2020-06-15 08:30', '2020-06-15T08:30:00'],
  ['2020-06-15T08:30:00.120+0200', '2020-06-15T08:30:00.120+02:00'],
  ['Mon, 02 Jan 2006 15:04:05 GMT', '2006-01-02T15:04:05Z'],
  ['4/25/2016 1:05 PM', '2016-04-25T13:05:00'],
  ['25/04/2016', '2016-04-25'],
  ['01.02.2024', '2024-02-01'],
  ['01/02/2024', '2024', /ambiguous/],
  ['321 BCE', '-0320'],
  ['-0024', '-0024'],
  ['1970-01-01', '1970-01-01'],
  ['2021-02-29', REFUSED],
  ['2021-13-01', REFUSED],
  ['17.5 kyBP', REFUSED],
  ['R/P1D', REFUSED],
  ['Unpublished material', ABSENT],
  ['0000-00-00', ABSENT],
]);

cases('changeDate', [
  ['1970-01-01T00:00:00Z', ABSENT],
  ['1970-01-02', '1970-01-02'],
]);

cases('period', [
  ['2001 - 2010', { startDate: '2001', endDate: '2010' }],
  ['2001-2010', { startDate: '2001', endDate: '2010' }],
  ['2003-04/2005', { startDate: '2003-04', endDate: '2005' }],
  ['04/2003-05/2005', { startDate: '2003-04', endDate: '2005-05' }],
  ['2001-10', { startDate: '2001-10', endDate: '2001-10' }],
  ['2019-05-01/..', { startDate: '2019-05-01', endDate: undefined }],
  ['/2019', { startDate: undefined, endDate: '2019' }],
  ['1998 to current', { startDate: '1998', endDate: undefined, ongoing: 'true' }],
  ['2020-01-31/P1M', { startDate: '2020-01-31', endDate: '2020-02-29' }],
  ['-0024/-0022', { startDate: '-0024', endDate: '-0022' }],
  ['17.5 kyBP', { startDate: undefined, label: '17.5 kyBP' }],
  ['../..', ABSENT],
]);

cases('box', [
  [
    { west: '170', south: '-10', east: '-170', north: '10' },
    {
      west: '170',
      east: '-170',
      bbox: 'MULTIPOLYGON(((170 -10, 180 -10, 180 10, 170 10, 170 -10)), ((-180 -10, -170 -10, -170 10, -180 10, -180 -10)))',
    },
  ],
  ['0,-90,360,90', { west: '-180', east: '180' }, /ranges/],
  ['200,10,220,20', { west: '-160', east: '-140' }, /ranges/],
  [
    { west: '180 West', south: `45°30'S`, east: '12,5', north: '10 N' },
    { west: '-180', south: '-45.5', east: '12.5', north: '10' },
  ],
  ['40,-120,45,-110', { west: '-120', south: '40', east: '-110', north: '45' }, /exchanged/],
  ['500000,4100000,510000,4200000', REFUSED],
  [{ west: '1', south: '2', east: '3' }, REFUSED],
]);

cases('latLonBox', [['44.7 -64.2 44.9 -63.8', { west: '-64.2', south: '44.7', east: '-63.8', north: '44.9' }]]);

cases('place', [
  ['POLYGON ((1 2, 3 2, 3 4, 1 4, 1 2))', { west: '1', north: '4', geometry: undefined }],
  ['{"type":"Polygon","coordinates":[[[1,2],[3,2],[2,4],[1,2]]]}', { geometry: 'POLYGON((1 2, 3 2, 2 4, 1 2))' }],
  ['<http://www.opengis.net/def/crs/EPSG/0/4326> POINT(52 4)', { longitude: '4', latitude: '52' }],
  ['Lincoln, Nebraska', { prefLabel: 'Lincoln, Nebraska' }],
]);

const DOI = { notation: '10.5072/AbC', scheme: 'DOI', sameAs: 'https://doi.org/10.5072/abc' };
const ORCID = { notation: '0000-0002-1825-0097', scheme: 'ORCID', sameAs: 'https://orcid.org/0000-0002-1825-0097' };
cases('identifier', [
  ['10.5072/AbC', DOI],
  ['doi: 10.5072/AbC', DOI],
  ['http://dx.doi.org/10.5072%2FAbC', DOI],
  [{ text: 'https://doi.org/10.5072/AbC', scheme: 'URL' }, DOI],
  ['10.5072/(a)<b>#1', { sameAs: 'https://doi.org/10.5072/(a)%3Cb%3E%231' }],
  ['http://orcid.org/0000-0002-1825-0097', ORCID],
  [{ text: '0000000218250097', scheme: 'orcid' }, ORCID],
  [{ text: '0000-0002-1825-0097', scheme: 'https://orcid.org/' }, ORCID],
  [{ text: '0000 0001 2345 678x', scheme: 'ISNI' }, { sameAs: 'https://isni.org/isni/000000012345678X' }],
  ['ror.org/0abcdef12', { notation: '0abcdef12', sameAs: 'https://ror.org/0abcdef12' }],
  [{ text: 'abc', scheme: 'ORCID' }, { notation: 'abc', sameAs: undefined }, /not a valid ORCID/],
  ['doi:null', ABSENT],
]);

cases('link', [
  ['https://example.org/a file [1].csv', 'https://example.org/a%20file%20%5B1%5D.csv'],
  ['https://example.org/100%', 'https://example.org/100%25'],
  ['www.example.org/data', 'http://www.example.org/data', /no scheme/],
  ['see the website', REFUSED],
  ['https://exa mple.org/', REFUSED],
]);

cases('prose', [
  ['a < b and c > d, from <desk@example.org>', 'a < b and c > d, from <desk@example.org>'],
  ['<p>One &amp; two</p><ul><li>x</li><li>y</li></ul>', 'One & two\n\n- x\n- y', /markup/],
  ['<jats:p>CO<jats:sub>2</jats:sub> flux</jats:p>', 'CO2 flux', /markup/],
  ['&lt;p&gt;Twice escaped&lt;/p&gt;', 'Twice escaped', /markup/],
  ['See <a href="https://example.org/x">the guide</a>.', 'See the guide (https://example.org/x).', /markup/],
  ['https://example.org/?a=1&copy=2', 'https://example.org/?a=1&copy=2'],
  ['None', 'None'],
  ['Not provided', ABSENT],
  ['REQUIRED: A brief summary.', ABSENT],
  ['(:unav)', ABSENT],
]);

cases('language', [
  ['ger', 'de'],
  ['eng; USA', 'en-US'],
  ['pt_br', 'pt-BR'],
  ['Français', 'fr'],
  ['http://publications.europa.eu/resource/authority/language/NLD', 'nl'],
  ['several', REFUSED],
]);

cases('license', [
  [
    'http://creativecommons.org/licenses/by/4.0',
    { notation: 'CC-BY-4.0', sameAs: 'http://creativecommons.org/licenses/by/4.0' },
  ],
  ['CC0-1.0', { label: 'CC0-1.0', sameAs: 'https://creativecommons.org/publicdomain/zero/1.0/' }],
  ['CC BY', { label: 'CC BY', sameAs: undefined }],
]);

cases('agent', [['Smith, Jones and Partners', { name: 'Smith, Jones and Partners', familyName: undefined }]]);

describe('every value function', () => {
  const fragment = fc.oneof(
    fc.string({ unit: 'grapheme' }),
    fc.constantFrom(
      'https://',
      'example.org',
      '10.5072/',
      '%',
      '#',
      '[',
      ' ',
      '2020',
      '-',
      '/',
      ',',
      '1.5',
      'POINT(',
      ')',
      '@',
      '{',
    ),
  );
  const text = fc
    .array(fragment, { minLength: 1, maxLength: 6 })
    .map((parts) => parts.join('').trim())
    .filter(Boolean);
  const termsOf = (result) =>
    typeof result?.kind === 'string' ? [result] : Object.values(result ?? {}).flatMap(termsOf);

  it('answers any text, and never with an IRI that Oxigraph refuses', () => {
    const store = new Store();
    fc.assert(
      fc.property(text, (input) => {
        for (const name of Object.keys(VALUE_FUNCTIONS)) {
          const { result } = read(name, input);
          for (const { kind, value } of result instanceof Rejection ? [] : termsOf(result)) {
            if (kind === 'iri') store.load(`<urn:s> <urn:p> <${value}> .`, { format: 'application/n-triples' });
          }
        }
      }),
      { seed: 1, numRuns: 2000 },
    );
    assert.ok(store.size > 0);
  });

  it('types a date by its precision', () => {
    const types = ['1999', '1999-12', '1999-12-31', '1999-12-31T23:59:59Z'].map((date) =>
      compact(read('date', date).result.datatype),
    );
    assert.deepEqual(types, ['xsd:gYear', 'xsd:gYearMonth', 'xsd:date', 'xsd:dateTime']);
  });
});
