import { cellsOf, codesIn } from './claims.js';

const FORMATS = ['pod-1.1', 'pod-1.0', 'ckan', 'dcat', 'schema-org'];

/** The rows of each table by its heading, without the header. */
function tablesOf(text) {
  const sections = text.split(/^ *#{3,} /m).map((section) => section.split('\n'));
  return sections.map(([heading, ...lines]) => {
    const rows = lines.filter((line) => line.includes('|')).map(cellsOf);
    return { heading, rows: rows.slice(1).filter(([first]) => !/^-+$/.test(first)) };
  });
}

/** `[publisher](…) &rarr; [Organization](…):[name](…)` is `publisher/name`. */
function fieldOf(cell = '') {
  const plain = cell
    .replace(/\]\([^)]*\)|[[*]/g, '')
    .replace(/\b[A-Z]\w+:/g, '')
    .replace(/\s*&rarr;\s*/g, '/');
  return /^(n\/a|Removed|)$/.test(plain) ? undefined : plain;
}

function fieldClaims({ heading, rows }) {
  const isNested = /Distribution/.test(heading);
  return rows.flatMap(([row, ...cells]) => {
    const fields = FORMATS.map((_, column) => fieldOf(cells[column]));
    const first = fields.findIndex(Boolean);
    const source = `${isNested ? '/distribution' : ''}/${fields[first]}`;
    return FORMATS.flatMap((to, column) =>
      column > first && fields[column] ? { row, from: FORMATS[first], to, source, target: fields[column] } : [],
    );
  });
}

/** A name with no path before it, as in the list of a box's edges, is beside the path that came last. */
function csdgmPaths(cell) {
  const paths = codesIn(cell.replace(/if `[^`]*` and `[^`]*` null/, '')).flatMap((code) =>
    code.split('metadata>').filter(Boolean),
  );
  return paths.flatMap((path, index) => {
    const whole = path.includes('>')
      ? path
      : paths
          .slice(0, index)
          .findLast((one) => one.includes('>'))
          .replace(/\w+$/, path);
    const [, stem, ends] = /^(.*>)(.*)$/.exec(whole);
    return ends.split('/').map((end) => `/${(stem + end).replaceAll('>', '/')}`);
  });
}

/** A path with a value is a condition on the path that a plus sign joins it to, and otherwise is the source itself. */
function isoPaths(cell) {
  const groups = codesIn(
    cell.replace(/`[^`]*?\s\+\s`(?=\/)/g, (between) => (/^`\s*(\(.*\))?\s*\+/.test(between) ? ' + ' : between)),
  );
  return groups
    .filter((code) => code.includes('/gmd:'))
    .flatMap((code) => {
      const parts = code.split(' + ').map((part) => part.replace(/^(\(.*?\)|gmi:MI_Metadata)/, '/').split(/ ==? /));
      const [plain, conditions] = [1, 2].map((length) => parts.filter((part) => part.length === length));
      const values = conditions.map(([, value]) => `[=${value.replace(' or ', ', ')}]`).join('');
      return plain.length > 0 ? plain.map(([path]) => path + values) : conditions.map(([path]) => path);
    });
}

function geospatialClaims({ rows }, from, column, pathsOf) {
  let parent = '';
  return rows.flatMap((cells) => {
    const [field, row] = cells;
    if (field.startsWith('**')) parent = /Dataset Distribution/.test(field) ? '/distribution' : '';
    const target = `${parent}/${field.replace(/\s*>\s*/, '/')}`;
    return pathsOf(cells[column] ?? '').map((source) => ({ row, from, to: 'pod-1.1', source, target }));
  });
}

export function podClaims(text) {
  return tablesOf(text).flatMap((table) => {
    if (/CSDGM/.test(table.heading)) return geospatialClaims(table, 'fgdc', 5, csdgmPaths);
    if (/ISO 19115/.test(table.heading)) return geospatialClaims(table, 'iso19139', 6, isoPaths);
    return fieldClaims(table);
  });
}
