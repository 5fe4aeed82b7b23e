import { buffer } from 'node:stream/consumers';
import type { InputFile } from '../pipeline/inputs.js';
import { decodeFile } from '../syntax/decode.js';
import { diagnoseJson, parseJson } from '../syntax/json-reader.js';
import { sniff } from '../syntax/sniff.js';
import { readCmip6Json } from './cmip6-json.js';
import type { Vocabulary } from './concept.js';
import { readGcmdCsv } from './gcmd-csv.js';

/** The lists of terms in a file. There are none in a file of another kind. */
export async function readVocabularies(file: InputFile): Promise<Vocabulary[]> {
  const text = decodeFile(await buffer(file.chunks()));
  if (sniff(text) !== 'json') return [readGcmdCsv(text, file.name) ?? []].flat();
  const json = parseJson(text);
  if (json === undefined) throw (await diagnoseJson(text)).error;
  return readCmip6Json(json);
}
