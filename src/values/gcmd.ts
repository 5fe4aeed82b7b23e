import { type Term, literal } from '../rdf/terms.js';
import { isPlaceholder } from './placeholders.js';
import { type Fields, PLACEHOLDER, Rejection, type ValueInput, implied } from './value.js';

interface GcmdList {
  readonly title: string;
  readonly keywordType?: string;
  /** How many levels the list controls. One more is the author's own. */
  readonly depth: number;
}

const LISTS: Readonly<Record<string, GcmdList>> = {
  sciencekeywords: { title: 'GCMD Science Keywords', keywordType: 'theme', depth: 6 },
  locations: { title: 'GCMD Locations', keywordType: 'place', depth: 5 },
  chronounits: { title: 'GCMD Chronostratigraphic Units', depth: 5 },
  temporalresolutionrange: { title: 'GCMD Temporal Resolution Ranges', keywordType: 'temporal', depth: 1 },
  horizontalresolutionrange: { title: 'GCMD Horizontal Resolution Ranges', depth: 1 },
  verticalresolutionrange: { title: 'GCMD Vertical Resolution Ranges', depth: 1 },
};

const tidy = (level: string): string => level.replace(/\s+/g, ' ').trim();
const isStated = (level: string): boolean => level !== '' && !/^none$/i.test(level) && !isPlaceholder(level);
const constant = (text: string | undefined): Term | undefined => (text ? implied(literal(text)) : undefined);

/**
 * A keyword of the GCMD list `list`, from the arguments `levels` and `detail`, or from a text with `>` between its
 * levels, in which `NONE` stands for an empty one.
 */
export function gcmdKeyword({ text, args }: ValueInput): Fields | Rejection {
  const name = args['list']?.[0] ?? '';
  const list = Object.hasOwn(LISTS, name) ? LISTS[name] : undefined;
  if (!list) return new Rejection(`"${name}" is none of the lists ${Object.keys(LISTS).join(', ')}`, 'warning');
  // A range of resolutions has no levels, and may start with ">".
  const given = (args['levels'] ?? (list.depth === 1 ? [text] : text.split('>'))).map(tidy);
  const own = [...given.slice(list.depth), ...(args['detail'] ?? []).map(tidy)].filter(isStated).join(' > ');
  const levels = given.slice(0, list.depth).filter(isStated);
  if (levels.length === 0 && !own) return PLACEHOLDER;
  return {
    'skos:prefLabel': literal([...levels, own].filter(Boolean).join(' > ')),
    'cl:detailedTerm': constant(own),
    'cl:gcmdList': constant(name),
    'cl:keywordType': constant(list.keywordType),
    // A source that cites the list itself passes `cited`, and its own words stand.
    'skos:inScheme': args['cited'] ? undefined : { 'dct:title': constant(list.title) },
  };
}
