import assert from 'node:assert/strict';
import fc from 'fast-check';
import { XSD } from '../../dist/rdf/terms.js';
import { parseCoordinate } from '../../dist/values/coordinates.js';
import { compactDate } from '../../dist/values/dates.js';
import { asBox, boxGeometry, formatGeoJson, parseGeoJson, parseWkt, wktTerm } from '../../dist/values/geometry.js';
import { parseGml } from '../../dist/values/gml.js';
import { VALUE_FUNCTIONS } from '../../dist/values/index.js';
import { check } from './support.js';

const read = (name, text, column) => VALUE_FUNCTIONS[name]({ text, column, args: {}, remark() {} });

describe('a date', () => {
  const moment = fc.noBias(fc.date({ min: new Date('1000-01-01'), max: new Date('2999-12-31'), noInvalidDate: true }));
  const spell = (date, locale, options) => date.toLocaleString(locale, { ...options, timeZone: 'UTC' });

  it('keeps its precision, in full and without separators', () => {
    const types = { 4: 'gYear', 7: 'gYearMonth', 10: 'date', 19: 'dateTime', 24: 'dateTime' };
    check(
      300,
      fc.property(moment, fc.constantFrom(4, 7, 10, 19, 24), (date, length) => {
        const value = date.toISOString().slice(0, length);
        assert.deepEqual(read('date', value), { kind: 'literal', value, datatype: XSD + types[length] });
        assert.equal(read('date', compactDate(value)).value, value.slice(0, 10));
      }),
    );
  });

  it('is the same day as each locale writes it in words', () => {
    const locales = fc.constantFrom('en-US', 'en-GB', 'de', 'fr', 'es', 'pt', 'it', 'nl', 'sv', 'da', 'nb', 'ja', 'ko');
    check(
      200,
      fc.property(moment, locales, fc.constantFrom('long', 'medium'), (date, locale, dateStyle) => {
        const text = spell(date, locale, { dateStyle });
        assert.equal(read('date', text).value, date.toISOString().slice(0, 10), text);
      }),
    );
  });

  it('is never another day when it is written with slashes', () => {
    check(
      200,
      fc.property(moment, fc.constantFrom('en-US', 'en-GB'), (date, locale) => {
        const text = spell(date, locale, { day: 'numeric', month: 'numeric', year: 'numeric' });
        const day = date.toISOString().slice(0, 10);
        assert.ok([day, day.slice(0, 4)].includes(read('date', text).value));
        assert.equal(read('date', text, { dayOrder: { isDayFirst: locale === 'en-GB' } }).value, day);
      }),
    );
  });

  it('keeps its precision at either end of a period', () => {
    const end = fc.tuple(moment, fc.constantFrom(4, 7, 10, 24)).map(([date, to]) => date.toISOString().slice(0, to));
    check(
      300,
      fc.property(end, end, fc.constantFrom('/', ' - ', '–', ' to '), (from, to, mark) => {
        const period = read('period', from + mark + to);
        assert.deepEqual([period['dcat:startDate'].value, period['dcat:endDate'].value], [from, to]);
      }),
    );
  });
});

describe('a number', () => {
  it('is itself as each locale writes it, or is named as ambiguous', () => {
    const number = fc.tuple(fc.integer(), fc.nat(6)).map(([digits, places]) => digits / 10 ** places);
    const marks = { en: '.', 'de-CH': '.', de: ',', fr: ',', sv: ',' };
    check(
      400,
      fc.property(number, fc.constantFrom(...Object.keys(marks)), (value, locale) => {
        const text = value.toLocaleString(locale, { maximumFractionDigits: 6 });
        assert.equal(read('decimal', text, { decimalMark: marks[locale] }).value, String(value));
        const alone = read('decimal', text);
        if (alone.message) assert.match(alone.message, /^ambiguous/);
        else if (!/^-?\d+\.\d{3}$/.test(text)) assert.equal(alone.value, String(value));
      }),
    );
  });

  it('keeps every digit, up to 18 decimal places', () => {
    check(
      200,
      fc.property(fc.bigInt(), fc.double({ noNaN: true, min: -1e30, max: 1e30 }), (whole, fraction) => {
        assert.equal(read('integer', String(whole)).value, String(whole));
        const remarks = [];
        const { value } = VALUE_FUNCTIONS.decimal({ text: String(fraction), remark: (text) => remarks.push(text) });
        assert.deepEqual(remarks, Number(value) === fraction ? [] : ['rounded to 18 decimal places']);
        assert.ok(Math.abs(value - fraction) < 1e-18);
      }),
    );
  });

  it('is the same angle in degrees, minutes and seconds', () => {
    check(
      200,
      fc.property(fc.nat(179), fc.nat(59), fc.nat(599), fc.constantFrom('E', 'W'), (degrees, minutes, tenths, side) => {
        const angle = (degrees + minutes / 60 + tenths / 36000) * (side === 'W' ? -1 : 1);
        assert.ok(Math.abs(parseCoordinate(`${degrees}°${minutes}'${tenths / 10}"${side}`) - angle) < 1e-9);
      }),
    );
  });
});

describe('a geometry', () => {
  const degrees = (limit) => fc.integer({ min: -limit * 1e7, max: limit * 1e7 }).map((steps) => steps / 1e7);
  const position = fc.tuple(degrees(180), degrees(90));
  const some = (member, minLength = 1) => fc.array(member, { minLength, maxLength: minLength + 2 });
  const polygon = some(some(position, 3).map((ring) => [...ring, ring[0]]));
  const shapes = {
    POINT: position,
    LINESTRING: some(position, 2),
    POLYGON: polygon,
    MULTIPOINT: some(position),
    MULTILINESTRING: some(some(position, 2)),
    MULTIPOLYGON: some(polygon, 2),
  };
  const geometryOf = (...types) =>
    fc.oneof(...types.map((type) => shapes[type].map((coordinates) => ({ type, coordinates }))));

  it('comes back from WKT and from GeoJSON', () => {
    check(
      200,
      fc.property(geometryOf(...Object.keys(shapes)), (geometry) => {
        assert.deepEqual(parseWkt(wktTerm(geometry).value), geometry);
        assert.deepEqual(parseGeoJson(formatGeoJson(geometry)), geometry);
      }),
    );
  });

  it('comes back from GML in either axis order', () => {
    const geometries = geometryOf('POINT', 'LINESTRING', 'POLYGON', 'MULTIPOLYGON');
    check(
      200,
      fc.property(geometries, fc.boolean(), ({ type, coordinates }, isLatitudeFirst) => {
        const tag = (name, content) => `<gml:${name}>${content}</gml:${name}>`;
        const list = (all) => tag('posList', all.flatMap(([x, y]) => (isLatitudeFirst ? [y, x] : [x, y])).join(' '));
        const area = (rings) => tag('Polygon', rings.map((ring) => tag('LinearRing', list(ring))).join(''));
        const gml = {
          POINT: () => tag('Point', list([coordinates])),
          LINESTRING: () => tag('LineString', list(coordinates)),
          POLYGON: () => area(coordinates),
          MULTIPOLYGON: () => tag('MultiSurface', coordinates.map(area).join('')),
        }[type]();
        const system = isLatitudeFirst ? 'urn:ogc:def:crs:EPSG::4326' : 'CRS84';
        assert.deepEqual(parseGml(gml.replace('>', ` srsName="${system}">`)), { type, coordinates });
      }),
    );
  });

  it('stays the box that it is, across the antimeridian too', () => {
    check(
      200,
      fc.property(position, position, ([west, one], [east, other]) => {
        const box = { west, south: Math.min(one, other), east, north: Math.max(one, other) };
        assert.deepEqual(asBox(boxGeometry(box)), box);
        const fields = read('box', Object.values(box).join(' '));
        for (const side in box) assert.equal(Number(fields[`cl:${side}`].value), box[side]);
      }),
    );
  });
});
