import { recordIri } from '../hub/triples.js';

/** The name of a record in addresses. It follows from the IRI, and so stays when the record changes. */
export const keyOf = (iri: string): string => encodeURIComponent(iri.slice(recordIri('').length));

export const recordPath = (iri: string): string => `records/${keyOf(iri)}`;

/** Where a record's page leads, relative to itself. A static site has less to offer than a server. */
export interface RecordLinks {
  readonly downloads: readonly { readonly name: string; readonly title: string; readonly address: string }[];
  readonly original: string;
  readonly search?: (field: string, value: string) => string;
}
