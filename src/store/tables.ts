const FORMAT_1 = `
  CREATE TABLE documents (
    id INTEGER PRIMARY KEY,
    location TEXT NOT NULL UNIQUE,
    source TEXT NOT NULL,
    -- Of the bytes and of the way they were lifted. It is null until every record of the document is in.
    fingerprint TEXT
  );
  CREATE TABLE originals (digest TEXT PRIMARY KEY, packed BLOB NOT NULL);
  CREATE TABLE records (
    id INTEGER PRIMARY KEY,
    iri TEXT NOT NULL UNIQUE,
    document INTEGER NOT NULL REFERENCES documents,
    position INTEGER NOT NULL,
    identifier TEXT NOT NULL,
    format TEXT NOT NULL,
    is_alone INTEGER NOT NULL,
    content_key TEXT NOT NULL,
    original TEXT NOT NULL REFERENCES originals,
    stored_at TEXT NOT NULL,
    findings TEXT NOT NULL,
    trace BLOB NOT NULL
  );
  CREATE INDEX records_by_document ON records (document, position);
  CREATE INDEX records_by_original ON records (original);
  CREATE TABLE statements (
    record INTEGER NOT NULL REFERENCES records ON DELETE CASCADE,
    predicate TEXT NOT NULL,
    count INTEGER NOT NULL,
    body TEXT NOT NULL,
    PRIMARY KEY (record, predicate)
  );
  CREATE INDEX statements_by_predicate ON statements (predicate, record, count);
`;

const FORMAT_2 = `
  CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL);
  INSERT INTO settings VALUES ('store-id', lower(hex(randomblob(16))));

  CREATE TABLE concepts (
    scheme TEXT NOT NULL,
    iri TEXT NOT NULL,
    label TEXT NOT NULL,
    path TEXT,
    broader TEXT,
    details TEXT,
    PRIMARY KEY (scheme, iri)
  );

  CREATE TABLE sources (
    -- What documents.source holds: an address, an absolute path, or the name of what came through a pipe or memory.
    location TEXT PRIMARY KEY,
    -- Null until it has been worked out.
    protocol TEXT,
    -- JSON, or null for a source of format 1, which kept none.
    options TEXT,
    -- JSON: what the last complete listing established, and how far an unfinished one has got.
    state TEXT,
    checkpoint TEXT
  );
  INSERT INTO sources (location, protocol)
    SELECT DISTINCT source, iif(source GLOB 'pipe:*' OR source GLOB 'memory:*', 'stream', 'files') FROM documents;

  CREATE TABLE runs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    iri TEXT NOT NULL,
    source TEXT NOT NULL REFERENCES sources ON DELETE CASCADE,
    kind TEXT NOT NULL,
    status TEXT NOT NULL,
    started_at TEXT NOT NULL,
    ended_at TEXT,
    added INTEGER NOT NULL DEFAULT 0,
    changed INTEGER NOT NULL DEFAULT 0,
    unchanged INTEGER NOT NULL DEFAULT 0,
    deleted INTEGER NOT NULL DEFAULT 0,
    failed INTEGER NOT NULL DEFAULT 0,
    expected INTEGER,
    listed INTEGER,
    message TEXT,
    -- JSON: the first of the records that failed, and why.
    failures TEXT NOT NULL DEFAULT '[]'
  );
  CREATE INDEX runs_by_source ON runs (source, id);

  -- The last listing that named the document. It is negative if that one said it was deleted.
  ALTER TABLE documents ADD COLUMN listing INTEGER;
  -- JSON: what lets the next run skip the document, such as its ETag.
  ALTER TABLE documents ADD COLUMN validators TEXT;
  -- Why it could not be read when it was last listed.
  ALTER TABLE documents ADD COLUMN error TEXT;
  CREATE INDEX documents_by_source ON documents (source, listing);

  -- The run that added or last changed the record.
  ALTER TABLE records ADD COLUMN run INTEGER;
  CREATE INDEX records_by_run ON records (run);
`;

/** What makes each format of the store from the one before. A change to the tables or to `packing.ts` adds one. */
export const MIGRATIONS: readonly string[] = [FORMAT_1, FORMAT_2];
