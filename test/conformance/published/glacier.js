import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../support/files.js';

const EXAMPLE = join(ROOT, 'examples/glacier-photos');

/** The elements that the table names in words. */
const ELEMENTS = {
  'Dataset DOI': 'doi_data/doi',
  'Dataset URL': 'doi_data/resource',
  'constructed DOI': 'doi_data/doi',
  DOI: '/identifier',
};

export function glacierClaims(text) {
  const columns = readFileSync(join(EXAMPLE, 'photos.csv'), 'utf8').split('\n')[0].split(',');
  const columnsIn = (cell) => [...new Set(cell.match(/\w+/g))].filter((word) => columns.includes(word));
  const mapping = join(EXAMPLE, 'mapping.yaml');
  let [table, longComment] = [undefined, ''];
  return text.split('\n').flatMap((line) => {
    const [number, label, equivalent = '', , comment] = line.split('\t');
    // A comment of several lines stands before its row.
    if (number === '') longComment = comment ?? '';
    if (!/^\d+$/.test(number) || !label) return [];
    if (label.startsWith('<b>')) {
      table = /CrossRef/.test(label) ? { to: 'crossref', variant: 'component' } : { to: 'datacite-xml' };
      return [];
    }
    const row = label.replace(/ \(.*/, '');
    const type = /Contributor|Date/.test(row) && /\(type=(\w+)\)/.exec(equivalent)?.[1];
    const target = (ELEMENTS[row] ?? row) + (type ? `[@type=${type}]` : '');
    const remark = equivalent === 'See comments' ? longComment : (/from (\w+) field/.exec(comment)?.[1] ?? '');
    const sources = columnsIn(`${equivalent} ${remark}`);
    return (sources.length > 0 ? sources : [undefined]).map((source) => ({ row, mapping, ...table, source, target }));
  });
}
