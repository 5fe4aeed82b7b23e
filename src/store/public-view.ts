// What is kept from the public, worked out from a record's stored statements.
import { basename } from 'node:path';
import { PUBLIC, VISIBILITY, isPrivatePath, privatePredicates } from '../hub/privacy.js';
import type { Finding } from '../report.js';
import type { Connection } from './database.js';

/** The statement of the record's own node, as `packing.ts` writes it. */
const OWN_VALUE = /^<>\t(.*)$/gm;

export function restricts(visibilityStatements: string): boolean {
  return [...visibilityStatements.matchAll(OWN_VALUE)].some(([, value]) => value !== `<${PUBLIC}>`);
}

/** The IRIs of the records that the public may not see. */
export function restrictedRecords(database: Connection): Set<string> {
  const rows = database
    .prepare(
      "SELECT iri, body FROM statements JOIN records ON records.id = record WHERE predicate = ? AND instr(body, '<>\t')",
    )
    .raw()
    .all([VISIBILITY]) as [iri: string, body: string][];
  return new Set(rows.filter(([, body]) => restricts(body)).map(([iri]) => iri));
}

export const isPublicPredicate = (predicate: string): boolean => !privatePredicates().has(predicate);

export const publicFindings = (findings: readonly Finding[]): Finding[] =>
  findings.filter(({ path }) => !isPrivatePath(path));

/** An address stays whole, and a path gives away only its last name. */
export const publicLocation = (location: string): string => (/^\w\w+:/.test(location) ? location : basename(location));
