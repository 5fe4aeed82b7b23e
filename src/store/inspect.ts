import { resolve } from 'node:path';
import { parseTriples } from '../rdf/ntriples.js';
import type { Finding } from '../report.js';
import { describeAll, rdfWriter } from '../syntax/rdf-writer.js';
import type { Connection } from './database.js';
import { RecordReader } from './export.js';
import { expandStatements, unpack } from './packing.js';

/** All that a store holds of one record, private values included. */
export interface InspectedRecord {
  readonly iri: string;
  readonly id: string;
  readonly from: string;
  readonly source: string;
  /** The file or address that it came from. */
  readonly input: string;
  readonly storedAt: string;
  /** The number of the run that added or last changed it. */
  readonly run: number | null;
  readonly findings: Finding[];
  readonly original: Uint8Array;
  /** As Turtle. */
  readonly graph: string;
}

const MATCHING = `SELECT iri, identifier AS id, format AS "from", source, location AS input, stored_at AS storedAt, run,
    findings, (SELECT packed FROM originals WHERE digest = original) AS original
  FROM records JOIN documents ON documents.id = document
  WHERE iri = ?1 OR identifier = ?2 COLLATE NOCASE OR location IN (?2, ?3, source || '#' || ?2)
  ORDER BY location, position LIMIT ?4`;

const MOST = 50;

/** The first records with the name as their IRI, their identifier, their file or address, or their source's key. */
export function inspect(database: Connection, name: string): InspectedRecord[] {
  type Row = Omit<InspectedRecord, 'findings' | 'original'> & { findings: string; original: ArrayBuffer };
  const reader = new RecordReader(database);
  const writer = rdfWriter('turtle');
  database.exec('BEGIN');
  try {
    const rows = database
      .prepare(MATCHING)
      .all([name.replace(/^<|(#.*)?>?$/g, ''), name, resolve(name), MOST]) as Row[];
    return rows.map((row) => {
      const statements = reader.read(row.iri)?.statements.map((group) => expandStatements(group, row.iri)) ?? [];
      const body = writer.record(describeAll(parseTriples(statements.join(''))), row.iri);
      return {
        ...row,
        findings: JSON.parse(row.findings) as Finding[],
        original: unpack(new Uint8Array(row.original)),
        graph: writer.head(body) + body + writer.tail,
      };
    });
  } finally {
    database.exec('COMMIT');
  }
}
