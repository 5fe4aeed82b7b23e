// NASA's crosswalk has no source and no target: each element has its paths in five dialects. So it is held against
// the dialects' field tables, and a path is present if it leads to a hub property that another dialect's path leads to.
import { savedFields } from '../../../dist/derived/saved-fields.js';
import { startsAt } from './claims.js';

const FORMATS = { DIF: 'dif9', 'Extended DIF': 'dif10', ECHO: 'echo10', 'ISO 19115-2': 'iso19115-2', EMS: 'ems' };

/** A line that names a code says which kind of the path before it is meant, and is no source of its own. */
const CODE = /Code(\[@| +)codeListValue|Code$/;

function pathsOf(from, lines) {
  if (from === 'ems') return lines.flatMap((line) => /^(?:Sometimes maps to )?(\w{3,})/.exec(line)?.[1] ?? []);
  return lines.flatMap((line, index) => {
    const [path] = /\/\S+/.exec(line) ?? [];
    if (!path || line === 'N/A' || (CODE.test(line) && (lines[index - 1] === 'with' || /codeListValue=/.test(line))))
      return [];
    const fromRecord = path.replace(/^(\/(DIF|Collection|gm[id]:M[ID]_Metadata)(?=\/))+/, '');
    return fromRecord.replace(/\.Metadata\.Name='(\w+)'/, '/Metadata[Name=$1]');
  });
}

export const hubRows = (name) =>
  savedFields(name).map(({ hub, path }) => ({ source: path, target: `/${hub.replace(/\[.*?\]/g, '')}` }));

export function nasaClaims(text) {
  const tables = new Map(Object.values(FORMATS).map((name) => [name, hubRows(name)]));
  const hubOf = ({ from, source }) => tables.get(from).flatMap((row) => (startsAt(row, source) ? row.target : []));
  const elements = [...text.replace(/\s*\n\s*/g, '\n').matchAll(/^(.+)\nPath\n([^]+?)\nDescription$/gm)];
  return elements.flatMap(([, row, block]) => {
    const paths = block.split(new RegExp(`^(?=(?:${Object.keys(FORMATS).join('|')})$)`, 'm')).flatMap((part) => {
      const [name, ...lines] = part.trim().split('\n');
      return pathsOf(FORMATS[name], lines).map((source) => ({ from: FORMATS[name], source }));
    });
    const reached = paths.map(hubOf);
    return paths.map((path) => {
      const target = new Set(reached.filter((_, index) => paths[index].from !== path.from).flat());
      return { row, ...path, to: 'the hub', target: [...target] };
    });
  });
}
