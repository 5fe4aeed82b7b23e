import type { Term } from '../rdf/terms.js';
import type { DecimalMark } from './numbers.js';

/** The order of day and month in a column, and the first row that shows it, unless the mapping states it. */
export interface DayOrder {
  readonly isDayFirst: boolean;
  readonly row?: number;
}

/** What a table's column as a whole shows about how its cells are spelled. */
export interface ColumnHabits {
  readonly dayOrder: DayOrder | undefined;
  readonly decimalMark?: DecimalMark | undefined;
}

export interface ValueInput {
  /** The source's text, trimmed. It is empty when a rule passes arguments only. */
  readonly text: string;
  readonly language?: string | undefined;
  /** Whether an RDF source gave the text as an IRI, and not as a literal. */
  readonly isIri?: boolean | undefined;
  /** Present when the text is from the cell of a table. */
  readonly column?: ColumnHabits | undefined;
  /** The texts that the rule's `with` selected, by name. */
  readonly args: Readonly<Record<string, readonly string[] | undefined>>;
  /** Tells the user that the value was altered. With `isFault`, validation warns of it too. */
  remark(message: string, isFault?: boolean): void;
}

/** A term in a function's result. `from` names the argument that it came from, or is `null` if it is implied. */
export type ResultTerm = Term & { readonly from?: string | null };

/** Values for the properties of one hub node, by prefixed name. */
export interface Fields {
  readonly [property: string]: ResultTerm | Fields | readonly (ResultTerm | Fields)[] | undefined;
}

/** Why a text is not a value. Validation reports it with the severity; one without is a mere placeholder. */
export class Rejection {
  constructor(
    readonly message: string,
    readonly severity?: 'violation' | 'warning',
  ) {}
}

export const PLACEHOLDER = new Rejection('a placeholder, not a value');

/** Reads source text into a plain value, or into the fields of a node. */
export type ValueFunction = (input: ValueInput) => ResultTerm | Fields | Rejection;

/** Marks a term that follows from the text, and that the text does not state. */
export function implied(term: Term): ResultTerm {
  return { ...term, from: null };
}

export function fromArgument(name: string, term: Term): ResultTerm {
  return { ...term, from: name };
}

export function isTerm(value: ResultTerm | Fields): value is ResultTerm {
  return typeof value.kind === 'string';
}

/** The same input with another text, for a function that builds on another. */
export function withText(input: ValueInput, text: string): ValueInput {
  return { ...input, text, args: {} };
}
