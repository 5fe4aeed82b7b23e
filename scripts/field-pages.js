// The field tables of the docs: a row for each property of the dataset, from the rows in crosswalks/.
import { listAssets, readAsset } from '../dist/assets.js';
import { savedFields } from '../dist/derived/saved-fields.js';
import { append } from '../dist/memo.js';

/** A page names its formats in the first marker, and all up to the second is generated. */
export const BLOCK = /^<!-- fields: (.+) -->\n[^]*?^<!-- end of fields -->$/m;
const LONGEST_IN_PLACE = 30;
const PATHS_SHOWN = 2;
/** ISO's classes and the types of its values, which double a path's length. */
const ISO_WRAPPER =
  /\/([A-Z]{2,3}_\w+|\*|CharacterString|Date(Time)?|URL|Decimal|Real|Integer|Boolean|LanguageCode|@codeListValue)(?=[/[]|$)/g;

const topOf = (hub) => /^(record\/)?[^/[]+/.exec(hub)[0];
const stepsOf = (path) => path.match(/(?:\[[^\]]*\]|[^/])+/g) ?? [];

function commonStart(paths) {
  const [first, ...others] = paths.map(stepsOf);
  const end = first.findIndex((step, index) => others.some((steps) => steps[index] !== step));
  return first.slice(0, end === -1 ? undefined : end).join('/');
}

/** For each top property of the hub, the widest parts of a document that hold nothing else. */
function placesOf(rows) {
  const startsOf = (path) => stepsOf(path).map((_, index, steps) => steps.slice(0, index + 1).join('/'));
  const owners = new Map();
  for (const { hub, path } of rows) for (const start of startsOf(path)) append(owners, start, topOf(hub));
  const parts = new Map(rows.map(({ hub }) => [topOf(hub), new Map()]));
  for (const { hub, path } of rows) {
    const own = startsOf(path).find((start) => owners.get(start).every((owner) => owner === topOf(hub)));
    append(parts.get(topOf(hub)), own ?? path, path);
  }
  return new Map([...parts].map(([top, paths]) => [top, [...paths.values()].map(commonStart)]));
}

function cellOf(paths = []) {
  const shown = paths.slice(0, PATHS_SHOWN).map((path) => `\`${path.replaceAll('|', '\\|')}\``);
  return [...shown, ...(paths.length > PATHS_SHOWN ? [`${paths.length - PATHS_SHOWN} more`] : [])].join(', ');
}

function tableOf(format) {
  const shorten = (path) => (format.startsWith('iso') ? path.replace(ISO_WRAPPER, '') : path);
  const rows = savedFields(format).map((row) => ({ ...row, path: shorten(row.path) }));
  const [read, ...written] = [['read'], ['exact', 'close'], ['broader', 'narrower']].map((ways) =>
    placesOf(rows.filter(({ way }) => ways.includes(way))),
  );
  const lines = [...new Set(rows.map(({ hub }) => topOf(hub)))].map((top) => {
    const [own, nearest] = written.map((places) => cellOf(places.get(top)));
    const to = own || (nearest && `≈ ${nearest}`);
    const from = cellOf(read.get(top));
    return `| \`${top}\` | ${from} | ${to && to === from ? 'The same' : to} |`;
  });
  return ['| Hub | Read from | Written to |', '| - | - | - |', ...lines];
}

const LEGEND = 'This table is generated. See [how to read it](../field-tables.md).';

/** The docs that have field tables, by their paths. */
export function fieldPages() {
  const pages = {};
  for (const page of listAssets('docs/formats', '.md')) {
    const text = readAsset(page);
    const names = BLOCK.exec(text)?.[1];
    if (!names) continue;
    const formats = names.split(' ');
    const tables = formats.map(tableOf);
    const isShort = formats.length === 1 && tables[0].length <= LONGEST_IN_PLACE;
    for (const [index, format] of isShort ? [] : formats.entries())
      pages[`docs/fields/${format}.md`] = [`# The fields of \`${format}\``, '', LEGEND, '', ...tables[index], ''].join(
        '\n',
      );
    const body = isShort
      ? [LEGEND, '', '<!-- prettier-ignore -->', ...tables[0]]
      : [`Generated field tables: ${formats.map((name) => `[\`${name}\`](../fields/${name}.md)`).join(', ')}.`];
    pages[page] = text.replace(BLOCK, () =>
      [`<!-- fields: ${names} -->`, '', ...body, '', '<!-- end of fields -->'].join('\n'),
    );
  }
  return pages;
}
