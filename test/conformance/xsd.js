import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { once } from 'node:events';

/** A judge that runs libxml2's `xmllint` once over all the documents. */
export function xsdJudge(schema, catalog) {
  return async (documents) => {
    const folder = mkdtempSync(join(tmpdir(), 'crosslift-xsd-'));
    try {
      const names = documents.map((_, index) => `${index}.xml`);
      names.forEach((name, index) => writeFileSync(join(folder, name), documents[index]));
      const xmllint = spawn('xmllint', ['--nonet', '--huge', '--noout', '--schema', schema, ...names], {
        cwd: folder,
        env: { ...process.env, XML_CATALOG_FILES: catalog ?? '' },
        stdio: ['ignore', 'ignore', 'pipe'],
      });
      const [messages] = await Promise.all([text(xmllint.stderr), once(xmllint, 'close')]);
      const lines = messages.split('\n');
      const valid = new Set(lines);
      const firstError = new Map(
        lines.toReversed().map((line) => [line.split(':')[0], line.replace(/^.*?error : |\{[^}]*\}/g, '')]),
      );
      return names.map((name) =>
        valid.has(`${name} validates`) ? undefined : (firstError.get(name) ?? `xmllint: ${lines[0]}`),
      );
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  };
}
