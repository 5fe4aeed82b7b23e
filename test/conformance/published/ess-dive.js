import { cellsOf } from './claims.js';

const FORMATS = {
  'DataCite 4.1': 'datacite-xml',
  OSTI: 'osti-xml',
  FGDC: 'fgdc-mercury',
  ESGF: 'esgf',
  CMIP6: 'cmip6',
};

export function essDiveClaims(text) {
  const [header, , ...rows] = text
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .map(cellsOf);
  const formats = header.slice(2).map((name) => FORMATS[name.replaceAll('*', '')]);
  return rows.flatMap(([row, source, ...cells]) =>
    cells.flatMap((cell, column) =>
      cell === '' ? [] : { row, from: 'ess-dive', to: formats[column], source, target: cell.replace(/ ?\(.*/, '') },
    ),
  );
}
