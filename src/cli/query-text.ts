import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { listAssets, readAsset } from '../assets.js';
import { UsageError, causeOf, suggestion } from '../errors.js';
import { decodeFile } from '../syntax/decode.js';

export interface ExampleQuery {
  readonly name: string;
  /** The comment on its first line. */
  readonly summary: string;
  readonly sparql: string;
}

export function exampleQueries(): ExampleQuery[] {
  return listAssets('queries/examples', '.rq').map((file) => {
    const sparql = readAsset(file);
    return { name: basename(file, '.rq'), summary: /^# (.*)/.exec(sparql)?.[1] ?? '', sparql };
  });
}

/** The query that an argument stands for: the name of an example, a file, `-`, or the query itself. */
export function queryText(argument: string): string {
  const examples = exampleQueries();
  const example = examples.find(({ name }) => name === argument);
  if (example) return example.sparql;
  if (argument === '-' || existsSync(argument)) {
    try {
      const text = decodeFile(readFileSync(argument === '-' ? process.stdin.fd : argument));
      if (text.trim() === '') throw new Error('the file is empty');
      return text;
    } catch (error) {
      throw new UsageError(`${argument}: ${causeOf(error)}`);
    }
  }
  if (/[\s{<]/.test(argument)) return argument;
  const names = examples.map(({ name }) => name);
  throw new UsageError(
    `"${argument}" is not a file, a query or an example.${suggestion(argument, names)} The examples are: ${names.join(', ')}.`,
  );
}
