// Trial values. Each holds a mark that no other value of its document has, by which it is found in an output.
import { membersOf } from '../hub/codes.js';
import { splitIri } from '../rdf/prefixes.js';
import type { Shape } from '../shapes/shape.js';

const MARK = /zq\d+x|0000-0002-\d{4}-\d{3}[\dx]|0zq\d{6}|(?<!\d)(?:[3-9]\d{3}1|1[6-8]\d\d|21\d\d)(?!\d)/g;

export function marksIn(text: string): string[] {
  return text.toLowerCase().match(MARK) ?? [];
}

/** The month and day of every trial date. */
export const DAY = ['11', '23'] as const;

function orcid(serial: number): string {
  const digits = `00000002${String(serial).padStart(7, '0')}`;
  const check = (12 - ([...digits].reduce((sum, digit) => (sum + Number(digit)) * 2, 0) % 11)) % 11;
  return `https://orcid.org/${`${digits}${check === 10 ? 'X' : check}`.replace(/(\d{4})(?=.)/g, '$1-')}`;
}

const word = (serial: number): string => `zq${serial}x`;
const number = (serial: number): string => String(30001 + 10 * (serial % 7000));
const decimal = (whole: number) => (serial: number) => `${whole}.${number(serial)}`;
const year = (serial: number): string => String(1600 + (serial % 300));
const date = (serial: number): string => [year(serial), ...DAY].join('-');
const endDate = (serial: number): string => [2100 + (serial % 100), ...DAY].join('-');
const link = (serial: number): string => `https://example.org/${word(serial)}`;
const doi = (serial: number): string => `10.5072/${word(serial)}`;
const ror = (serial: number): string => `https://ror.org/0zq${String(serial).padStart(6, '0')}`;
const ring = (serial: number): string => `${decimal(10)(serial)} 20 15 20 15 25 ${decimal(10)(serial)} 20`;
const polygon = (serial: number): string => `POLYGON((${ring(serial).replace(/(\S+ \S+) /g, '$1, ')}))`;

export type Tracer = (serial: number) => string;
export const fixed = (...texts: string[]): Tracer[] => texts.map((text) => () => text);

/** By the name of a value function, of an argument, or of a property that takes more than its function says. */
const BY_NAME: readonly (readonly [RegExp, readonly Tracer[]])[] = [
  [/^(periodEnd|dcat:endDate)$/, [endDate]],
  [/^(date|changeDate|period|periodStart)$/, [date, year]],
  [/^(year|cl:publicationYear)$/, [year]],
  [/^month$/, fixed(DAY[0])],
  [/^day$/, fixed(DAY[1])],
  [/^time$/, fixed('10:20:30')],
  [/^(link|cl:iri)$/, [link]],
  [/^email$/, [(serial) => `${word(serial)}@example.org`]],
  [/^(west|longitude|minimum|decimal|verticalExtent|.*:(west|longitude))$/, [decimal(10), number]],
  [/^(south|latitude|.*:(south|latitude))$/, [decimal(20)]],
  [/^(east|maximum|.*:(east|maxValue))$/, [decimal(30)]],
  [/^(north|.*:north)$/, [decimal(40)]],
  [/^(integer|size|.*:minValue)$/, [number]],
  [/^denominator$/, fixed('0.00004')],
  [/^duration$/, [(serial) => `P${number(serial)}D`]],
  [/^boolean$/, fixed('true')],
  [/^language$/, fixed('fr')],
  [/^mediaType$/, [(serial) => `application/${word(serial)}`]],
  [/^mediaTypeOfFile$/, fixed('https://example.org/data.csv')],
  [/^unit$/, fixed('meters')],
  [/^wkt$/, [polygon]],
  [/^(box|latLonBox)$/, [(serial) => `${decimal(10)(serial)} 20 30 40`]],
  [/^upper$/, [(serial) => `${decimal(30)(serial)} 40`]],
  [/^(point|latLonPoint|lower)$/, [(serial) => `${decimal(10)(serial)} 20`]],
  [/^(polygon|lineString|latLon(Polygon|LineString)|positions|positionList|holes)$/, [ring]],
  [/^(reference|adms:identifier)$/, [word, link]],
];

const ANY: readonly Tracer[] = [
  word,
  link,
  doi,
  number,
  date,
  (serial) => `https://doi.org/${doi(serial)}`,
  orcid,
  ror,
];

/** Codes that most formats have, and that few write by default. The first that a list has is tried first. */
const TYPICAL_CODES = 'editor references software technicalInfo collected WEEKLY completed PUBLIC use oceans'.split(
  ' ',
);

export function codesOf(shape: Shape): string[] {
  const list = shape.get('cl:codeList');
  const codes = list ? membersOf(list).map((code) => splitIri(code).local) : [];
  return [...new Set([...TYPICAL_CODES.filter((code) => codes.includes(code)), ...codes])];
}

/** The property that plain text goes into, where the shape is that of a node. */
export function mainPropertyOf(shape: Shape): Shape | undefined {
  return shape.properties().find(({ path }) => path === shape.get('cl:mainProperty'));
}

/**
 * What to try in a field, the likeliest first. `name` is the rule's function, or the argument that the field is.
 * `isOpen` adds every other kind, for a field whose patterns decide.
 */
export function tracersFor(shape: Shape, name: string | undefined, isOpen = false): Tracer[] {
  const main = !name && !shape.get('cl:valueFunction') && mainPropertyOf(shape);
  if (main) return tracersFor(main, name, isOpen);
  const codes = name ? [] : codesOf(shape);
  if (codes.length > 0) return fixed(...codes.slice(0, 3));
  const names = name ? [name] : [shape.name, shape.get('cl:valueFunction') ?? ''];
  const [suited = []] = names.flatMap((one) => BY_NAME.filter(([pattern]) => pattern.test(one)).map(([, all]) => all));
  return [...new Set([...suited, ...(suited.length === 0 || isOpen ? ANY : [])])];
}

/** Further kinds of value that a field takes, which the hub or a target treats apart. Each is worth a row. */
export function furtherKinds(shape: Shape, name: string | undefined, holder: Shape | undefined): Tracer[] {
  const read = name ?? shape.get('cl:valueFunction');
  if (read === 'license' || read === 'reference') return [link];
  if (read === 'period') return [(serial) => `${date(serial)}/${endDate(serial)}`];
  if (read === 'place') return [(serial) => `${decimal(10)(serial)},20,30,40`];
  if (read !== 'identifier') return [];
  if (!holder || holder.name === 'dct:relation') return [doi];
  if (!holder.property('foaf:name')) return [];
  return /creator|agent|contact/i.test(holder.name) ? [orcid] : [ror];
}

/** A second value like the given one, with other marks. */
export function twinOf(text: string): string {
  return text.replace(MARK, (mark) => {
    if (mark.startsWith('zq')) return `zq0${mark.slice(2)}`;
    return mark.length === 4 ? `15${mark.slice(2)}` : mark.length === 5 ? `${mark.slice(0, 4)}7` : mark;
  });
}
