import { CrossliftError } from '../../errors.js';
import { listInputs } from '../../pipeline/inputs.js';
import { saveVocabulary, storedVocabularies } from '../../store/concepts.js';
import { type Connection, openDatabase } from '../../store/database.js';
import { readVocabularies } from '../../vocabularies/read.js';
import { count, table } from '../terminal.js';

const NO_LIST = 'it is no GCMD keyword CSV and no list of CMIP6 terms';

/** Gives whether every input that was named held a list, and no file was broken. */
async function load(database: Connection, inputs: readonly string[]): Promise<boolean> {
  const say = (message: string): void => void process.stderr.write(`${message}\n`);
  let isClean = true;
  for (const input of inputs) {
    let lists = 0;
    for (const file of listInputs(input)) {
      try {
        const vocabularies = await readVocabularies(file);
        if (vocabularies.length === 0) say(`${file.name}: passed over: ${NO_LIST}.`);
        for (const vocabulary of vocabularies) saveVocabulary(database, vocabulary);
        lists += vocabularies.length;
      } catch (error) {
        if (!(error instanceof CrossliftError)) throw error;
        say(`${file.name}: ${error.message}`);
        isClean = false;
      }
    }
    say(`Loaded ${count(lists, 'list')} from ${input}.`);
    isClean &&= lists > 0;
  }
  return isClean;
}

export async function run(inputs: string[], { store }: { store: string }): Promise<number> {
  const database = openDatabase(store, inputs.length > 0);
  try {
    const isClean = await load(database, inputs);
    const rows = storedVocabularies(database).map(({ scheme, concepts }) => [scheme, String(concepts.length)]);
    process.stdout.write(table([['list', 'concepts'], ...rows]));
    return isClean ? 0 : 1;
  } finally {
    database.close();
  }
}
