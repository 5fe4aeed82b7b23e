/** Conditions are written in the path language of the mappings. */
type Condition = string;

/** A record is an element with this name and namespace, at any depth: what stands above it is an envelope. */
export interface XmlSignature {
  readonly syntax: 'xml';
  readonly element: RegExp;
  readonly namespace?: RegExp;
  /** The elements before the record, or before one above it, that say something of it. The mapping reaches them with `..`. */
  readonly context?: RegExp;
  readonly when?: Condition;
}

/** A document, or each member of a top-level array, that meets the condition has its records under these keys. */
export interface JsonSignature {
  readonly syntax: 'json';
  readonly when: Condition;
  readonly records?: readonly string[];
  /** A document with an `@context` is left to be read as JSON-LD. */
  readonly withoutContext?: boolean;
}

/** A record is a resource of one of these classes, in any RDF syntax or in a page's JSON-LD. */
export interface RdfSignature {
  readonly syntax: 'rdf';
  readonly types: readonly string[];
  readonly when?: Condition;
  /** A resource with no class counts too, if a catalogue points to it with a property of one of these local names. */
  readonly listedBy?: readonly string[];
  /** A resource that another record leads to is a part of that one, and no record itself. */
  readonly outermostOnly?: boolean;
  /** It is a record even so if JSON-LD has it at the top of the document, and this holds. */
  readonly standsAlone?: Condition;
  /** Resources that point to the record with one of these properties belong to it, under the step `^property`. */
  readonly attached?: readonly string[];
}

/** Each row of a table is a record if the header has a column of each group, in any case and spacing. */
export interface TableSignature {
  readonly syntax: 'table';
  readonly columns: readonly (readonly string[])[];
}

export type Signature = XmlSignature | JsonSignature | RdfSignature | TableSignature;

export const RDF_SYNTAXES = ['turtle', 'trig', 'ntriples', 'nquads', 'jsonld', 'rdfxml'] as const;
export type RdfSyntax = (typeof RDF_SYNTAXES)[number];

/** A JSON answer that a format's server gives in the place of records. */
export interface EmptyAnswer {
  readonly when: Condition;
  readonly cause: string;
  /** The path to the server's own words. */
  readonly detail?: string;
}

export interface Reader {
  /** A file in `mappings/`. The hub's own syntaxes need none. */
  readonly mapping?: string;
  readonly signatures: readonly Signature[];
  /** Only the user can say what its fields mean. */
  readonly needsMapping?: boolean;
  readonly emptyAnswers?: readonly EmptyAnswer[];
}

export interface ShapedWriter {
  readonly syntax: 'xml' | 'json' | 'html' | 'rdf' | 'csv';
  readonly extension?: string;
  /** Folders in `queries/lower/`. */
  readonly queries: readonly string[];
  /** Files in `shapes/targets/`, without `.ttl`. */
  readonly shapes: readonly string[];
  /** It is written for search engines, so a record of restricted visibility is refused. */
  readonly isPublished?: boolean;
  /** Further shape files for each variant. The first variant is the default. */
  readonly variants?: readonly { readonly name: string; readonly shapes: readonly string[] }[];
}

export interface HubWriter {
  readonly syntax: 'hub';
}

export interface Format {
  readonly name: string;
  readonly title: string;
  readonly reader?: Reader;
  readonly writer?: ShapedWriter | HubWriter;
  /** A file in `shapes/profiles/`, where the standard asks more of a record than its schema. It then says what is absent. */
  readonly profile?: string;
}
