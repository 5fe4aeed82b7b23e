// Finds a probe's value in an output, and judges each place that holds it.
import { fold, spellingsOf } from '../hub/codes.js';
import type { MarkedFact } from './hub-facts.js';
import type { Output, Place } from './output.js';
import type { Specimen } from './packing.js';
import type { Probe } from './probe.js';
import { DAY, marksIn } from './tracers.js';
import type { MatchKind } from './types.js';
import { sentence } from './wording.js';

export interface Arrival {
  readonly target: string;
  readonly match: MatchKind;
  readonly transformation: string | null;
  /** The whole text at the target's path. */
  readonly written: string;
}

/** A shorter code may stand in another field by chance. */
const DISTINCTIVE_LENGTH = 5;
const LONGEST_PATTERN = 60;
const JOINED = 'joined with other values';

/** The same properties, with no role or type lost or changed. An identifier's scheme may go unsaid. */
function meansTheSame(sent: MarkedFact, read: MarkedFact): boolean {
  const markers = sent.label.match(/\[(?!cl:scheme)[^\]]*\]/g) ?? [];
  const [wanted, found] = [sent, read].map(({ label }) => /\[cl:scheme=[^\]]*\]/.exec(label)?.[0]);
  return (
    sent.chain === read.chain &&
    (!wanted || !found || wanted === found) &&
    markers.every((marker) => read.label.includes(marker))
  );
}

/** The text with `…` for the value, where that is short enough to show. */
function patternOf({ sent, fact }: Probe, text: string): string | undefined {
  const value = [sent, fact.leaf.term.value].find((one) => text.includes(one));
  const pattern = value === undefined ? undefined : text.replace(value, '…').replace(/\s+/g, ' ');
  return pattern && pattern.length <= LONGEST_PATTERN && marksIn(pattern).length === 0 ? pattern : undefined;
}

/** How the text differs from the value, if it does. */
function formOf(probe: Probe, { text, isName }: Place): string | null {
  const { sent, fact, mark } = probe;
  if (isName) return 'becomes the name of the field';
  if (text === '') return `"${sent}" is said by the choice of this field`;
  if ([sent, fact.leaf.term.value].some((one) => (mark ? one === text : fold(one) === fold(text)))) return null;
  if (marksIn(text).some((other) => !marksIn(sent).includes(other))) return JOINED;
  if (!mark) return `"${sent}" becomes "${text.slice(0, LONGEST_PATTERN)}"`;
  const pattern = patternOf(probe, text);
  return pattern ? `written as "${pattern}"` : 'written in another form';
}

function judge(probe: Probe, place: Place): Arrival {
  const { fact, mark } = probe;
  const { path, text, readAs } = place;
  const own = readAs.filter(({ leaf }) => leaf.term.value.toLowerCase().includes(mark ?? ''));
  const isSame = own.some((read) => meansTheSame(fact, read));
  const isDate = mark !== undefined && /^\d{4}-\d\d-\d\d/.test(fact.leaf.term.value);
  const isCut = isDate && !text.replace(mark, '').includes(DAY[1]);
  const form = isCut ? 'only the year is kept' : formOf(probe, place);
  const meaning = !isSame && form !== JOINED && own[0] && `that field means ${own[0].label}`;
  const match = isCut ? 'narrower' : !isSame ? 'broader' : form === null ? 'exact' : 'close';
  return { target: path, match, transformation: sentence([form, meaning]), written: text };
}

/** A value with no mark is known by what the output is read as, or else by a spelling that the target has not by default. */
function placesOfCode(probe: Probe, specimen: Specimen, output: Output, defaults: ReadonlySet<string>): Place[] {
  const { value } = probe.fact.leaf.term;
  const equal = output.facts.filter(({ fact, place }) => place && fact.leaf.term.value === value);
  const same = equal.find(({ fact }) => meansTheSame(probe.fact, fact));
  if (same?.place) return [same.place];
  if (probe.mark || specimen.facts.filter(({ leaf }) => leaf.term.value === value).length > 1) return [];
  const spellings = (probe.fact.property.get('cl:codeList') ? spellingsOf(value) : [value]).map(fold);
  const isSpelled = ({ text }: Place): boolean => text.length >= DISTINCTIVE_LENGTH && spellings.includes(fold(text));
  const moved = [
    ...equal.flatMap(({ place }) => (place?.text && value.length >= DISTINCTIVE_LENGTH ? place : [])),
    ...output.places.filter(isSpelled),
  ];
  return moved.filter(({ text }) => !defaults.has(text)).slice(0, 1);
}

const PREFERENCE: readonly MatchKind[] = ['exact', 'close', 'narrower', 'broader'];

/** Each place of the output that holds the probe's value, the best match first. */
export function arrivalsOf(probe: Probe, specimen: Specimen, output: Output, defaults: ReadonlySet<string>): Arrival[] {
  const marked = (probe.mark !== undefined && output.byMark.get(probe.mark)) || [];
  // A field that goes to two properties of the hub has the places of each in that one's row.
  const others = specimen.probes.filter((other) => other.mark === probe.mark && other !== probe);
  const isOf = ({ fact }: Probe, { readAs }: Place): boolean => readAs.some((read) => meansTheSame(fact, read));
  const own = marked.filter((place) => isOf(probe, place) || !others.some((other) => isOf(other, place)));
  const places = marked.length > 0 ? (own.length > 0 ? own : marked) : placesOfCode(probe, specimen, output, defaults);
  const arrivals = places
    .map((place) => judge(probe, place))
    .sort((a, b) => PREFERENCE.indexOf(a.match) - PREFERENCE.indexOf(b.match));
  // Where a value has a field of its own, a copy in a citation or a made-up key is no mapping.
  const hasOwnField = arrivals.some(({ match }) => match === 'exact' || match === 'close');
  const shown = arrivals.filter(
    ({ match, transformation }) => !hasOwnField || match !== 'broader' || transformation?.startsWith('that field'),
  );
  return shown.filter((arrival) => arrival === shown.find(({ target }) => target === arrival.target));
}
