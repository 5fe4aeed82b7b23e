// Reads written pod-csv back into POD 1.1 datasets, with none of Crosslift's code.
import { parse } from 'csv-parse/sync';

const LISTS = { keyword: ',', theme: ',', bureauCode: ',', programCode: ',', language: ',', references: ', ' };
const OF_DISTRIBUTION = /^(?:distribution\.(\w+)|(downloadURL|accessURL|mediaType|format))$/;

const listOf = (cell, separator) => (cell.startsWith('["') ? JSON.parse(cell) : cell.split(separator));

function datasetOf(row) {
  const dataset = {};
  const first = {};
  for (const [column, saved] of Object.entries(row)) {
    if (/^[=+@]|^-(?!\d+(\.\d+)?$)/.test(saved)) throw new Error(`${column} would run as a formula`);
    if (saved === '') continue;
    const cell = saved.replace(/^'(?='*[=+@-])/, '');
    const [, dotted, plain] = OF_DISTRIBUTION.exec(column) ?? [];
    if (dotted ?? plain) first[dotted ?? plain] = cell;
    else if (column in LISTS) dataset[column] = listOf(cell, LISTS[column]);
    else if (column === 'fn' || column === 'hasEmail') (dataset.contactPoint ??= {})[column] = cell;
    else if (column === 'publisher') dataset.publisher = { name: cell };
    else if (column === 'publisher.iri') dataset.publisher['@id'] = cell;
    else if (column === 'publisher.subOrganizationOf')
      listOf(cell, '; ').reduce((child, name) => (child.subOrganizationOf = { name }), dataset.publisher);
    else if (column === 'dataQuality') dataset[column] = JSON.parse(cell);
    else if (column === 'otherDistributions') dataset.distribution = JSON.parse(cell);
    else dataset[column === 'iri' ? '@id' : column] = cell;
  }
  if (Object.keys(first).length > 0) dataset.distribution = [first, ...(dataset.distribution ?? [])];
  return dataset;
}

/** The parser is strict here: it throws on a stray quote, or on a row that is not as long as the header. */
export function datasetsIn(csv) {
  return parse(csv, { columns: true }).map(datasetOf);
}
