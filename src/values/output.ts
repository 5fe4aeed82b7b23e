import { type Term, literal, typed } from '../rdf/terms.js';
import { DATE_FORMS } from './date-forms.js';
import { compactDate, compactTime } from './dates.js';
import { enclosingBox } from './enclosing-box.js';
import { type Box, type Position, formatGeoJson, parseWkt, polygonsOf, positionsOf } from './geometry.js';
import { firstInstant, lastInstant } from './instants.js';
import { languageIri, languageName, threeLetterCode } from './languages.js';
import { marcBox } from './marc-box.js';
import { mediaTypeName, mediaTypeOfFile } from './media-types.js';
import { formatDecimal } from './scalars.js';
import { slug, tags } from './slugs.js';
import { counterClockwise } from './winding.js';

/** The values of a node that a function makes, by the local names of its shape's properties. */
export interface Parts {
  readonly [localName: string]: readonly (Term | Parts)[];
}

/** Turns a value into what the target needs, where SPARQL cannot. `fill` reports a part that the source did not state. */
export type OutputFunction = (term: Term, fill: (message: string) => void) => readonly (Term | Parts)[];

const text =
  (change: (value: string) => string | undefined): OutputFunction =>
  ({ value }) =>
    [change(value) ?? []].flat().map((result) => literal(result));

const pointParts = ([x, y]: Position): Parts => ({
  longitude: [typed(formatDecimal(x), 'decimal')],
  latitude: [typed(formatDecimal(y), 'decimal')],
});
const latLonText = (positions: readonly Position[]): Term =>
  literal(positions.map(([x, y]) => `${formatDecimal(y)} ${formatDecimal(x)}`).join(' '));
const lonLatText = (positions: readonly Position[]): Term =>
  literal(positions.map((position) => position.map(formatDecimal).join(' ')).join(', '));
const commaText = (positions: readonly Position[]): Term =>
  literal(positions.map((position) => position.map(formatDecimal).join(',')).join(' '));
const boxParts = (box: Box): Parts =>
  Object.fromEntries(Object.entries(box).map(([side, degrees]) => [side, [typed(formatDecimal(degrees), 'decimal')]]));

function ringsOf({ value }: Term): Position[][][] {
  const geometry = parseWkt(value);
  return geometry ? polygonsOf(geometry) : [];
}

function positionsIn({ value }: Term, type: RegExp): Position[] {
  const geometry = parseWkt(value);
  return geometry && type.test(geometry.type) ? positionsOf(geometry) : [];
}

const woundPolygons =
  (wind: (ring: Position[]) => Position[]): OutputFunction =>
  (term) =>
    ringsOf(term).map((rings) => {
      const parts = rings.map((ring) => ({ point: wind(counterClockwise(ring)).map(pointParts) }));
      return { boundary: parts.slice(0, 1), hole: parts.slice(1) };
    });

function linesOf({ value }: Term): Position[][] {
  const geometry = parseWkt(value);
  if (geometry?.type === 'LINESTRING') return [geometry.coordinates as Position[]];
  return geometry?.type === 'MULTILINESTRING' ? (geometry.coordinates as Position[][]) : [];
}

const dateTime: OutputFunction = ({ value }, fill) => {
  const [, year, month = '01', day = '01', time] = /^(-?\d{4,})(?:-(\d\d))?(?:-(\d\d))?(T.*)?$/.exec(value) ?? [];
  if (year && !time)
    fill(`${value} was completed to the start of its period, since the target takes only a date with a time`);
  return year ? [typed(`${year}-${month}-${day}${time ?? 'T00:00:00'}`, 'dateTime')] : [];
};

const corners: OutputFunction = ({ value }) => {
  const box = enclosingBox([parseWkt(value) ?? []].flat());
  if (!box) return [];
  return [
    { name: [literal('Northwest')], ...pointParts([box.west, box.north]) },
    { name: [literal('Southeast')], ...pointParts([box.east, box.south]) },
  ];
};

/** The functions that a target's shape may name with `cl:apply`. */
export const OUTPUT_FUNCTIONS: Readonly<Record<string, OutputFunction>> = {
  year: text((value) => /^-?\d{4,}/.exec(value)?.[0]),
  dateTime,
  firstInstant,
  lastInstant,
  /** The `year`, `month` and `day` that a date has. */
  dateParts: ({ value }) => {
    const parts = /^(?<year>-?\d{4,})(?:-(?<month>\d\d)(?!:))?(?:-(?<day>\d\d)(?!:))?/.exec(value)?.groups ?? {};
    return [Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, part ? [literal(part)] : []]))];
  },
  /** A date as JSON Schema has it, where a time needs a zone and a date has none. */
  rfc3339: text((value) =>
    /T([01]\d|2[0-3]).*(Z|[+-]\d\d:\d\d)$/.test(value) ? value : value.replace(/T.*|Z$|[+-]\d\d:\d\d$/, ''),
  ),
  ...DATE_FORMS,
  /** A value as a node with that `value`, which the shape can give constants. */
  valueNode: (term) => [{ value: [term] }],
  /** Each paragraph of a text as a node with its `text`, in the text's language. */
  eachParagraph: ({ value, language }) => value.split('\n\n').map((part) => ({ text: [literal(part, language)] })),
  /** A day, or else the year, for a target that has no date with a month alone. */
  dayOrYear: text((value) => /^-?\d{4,}(-\d\d-\d\d)?/.exec(value)?.[0]),
  /** A text as a node with each `paragraph`. */
  paragraphs: ({ value }) => [{ paragraph: value.split('\n\n').map((part) => literal(part)) }],
  compactDate: text(compactDate),
  compactTime: text(compactTime),
  /** An IRI as a URI, which is ASCII. */
  uri: text((value) =>
    /^[!-~]*$/.test(value) || !URL.canParse(value)
      ? value
      : new URL(value).href.replace(/[^!-~]+/g, encodeURIComponent),
  ),
  mailto: text((value) => (value.startsWith('mailto:') ? value : `mailto:${value}`)),
  emailAddress: text((value) => value.replace(/^mailto:/, '')),
  slug: text(slug),
  tags: ({ value }) => tags(value).map((tag) => literal(tag)),
  marcBox: text(marcBox),
  mediaTypeName: text(mediaTypeName),
  mediaTypeOfFile: text(mediaTypeOfFile),
  /** A language tag as an IRI of the EU's language table. */
  languageIri: ({ value }) => [languageIri(value) ?? []].flat(),
  languageName: text(languageName),
  bibliographicLanguage: text((value) => threeLetterCode(value, 'bibliographic')),
  /** From WKT: the same geometry as GeoJSON text. */
  geoJson: ({ value }) => [parseWkt(value) ?? []].flat().map((geometry) => literal(formatGeoJson(geometry))),
  /** From WKT: each point, with `longitude` and `latitude`. */
  points: (term) => positionsIn(term, /POINT$/).map(pointParts),
  /** From WKT: the outer ring of each polygon, with each `point`. */
  outlines: (term) => ringsOf(term).map(([outer = []]) => ({ point: outer.map(pointParts) })),
  /** From WKT: each polygon, with its `boundary` and each `hole`, whose each `point` runs counter-clockwise back to the first. */
  closedPolygons: woundPolygons((ring) => ring),
  /** The same, clockwise and without the closing point. */
  openClockwisePolygons: woundPolygons((ring) => ring.reverse().slice(0, -1)),
  /** From WKT: each line, with each `point`. */
  lines: (term) => linesOf(term).map((line) => ({ point: line.map(pointParts) })),
  /** From WKT: each polygon, with its `exterior` and each `interior` as `lat lon lat lon …`. */
  latLonPolygons: (term) =>
    ringsOf(term).map(([outer = [], ...holes]) => ({ exterior: [latLonText(outer)], interior: holes.map(latLonText) })),
  /** From WKT: each polygon, with its `exterior` and each `interior` as `lon lat, lon lat, …`. */
  lonLatPolygons: (term) =>
    ringsOf(term).map(([outer = [], ...holes]) => ({ exterior: [lonLatText(outer)], interior: holes.map(lonLatText) })),
  /** The same as `lon,lat lon,lat …`. */
  commaPolygons: (term) =>
    ringsOf(term).map(([outer = [], ...holes]) => ({ exterior: [commaText(outer)], interior: holes.map(commaText) })),
  /** From WKT geometries joined with `|`: the `west`, `east`, `south` and `north` of the narrowest box around them. */
  enclosingBox: ({ value }) =>
    [enclosingBox(value.split('|').flatMap((wkt) => parseWkt(wkt) ?? [])) ?? []].flat().map(boxParts),
  /** From WKT: the two corners of the box around it, each with its `name`, `latitude` and `longitude`. */
  corners,
  /** From WKT: a line as `lat lon lat lon …`. */
  latLonLine: (term) => [positionsIn(term, /^LINESTRING$/)].filter((line) => line.length > 0).map(latLonText),
};
