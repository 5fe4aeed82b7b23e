// Joins the modules of the command line and its workers into a few files, since Node takes longer to find 200 than to run them.
// The library keeps its own modules, and no dependency is copied.
import { isAbsolute, posix, relative, resolve, sep } from 'node:path';
import { rollup } from 'rollup';

const ENTRIES = ['cli/main', 'pipeline/worker', 'store/query-worker'];

/** Each chunk has these modules and all that they import, less what an earlier one has. Other modules are split as needed. */
const CHUNKS = {
  basics: ['assets', 'errors', 'limits', 'memo', 'compare', 'report', 'rdf/ntriples', 'rdf/graph', 'rdf/iri'],
  usage: [
    'cli/tuning',
    'cli/terminal',
    'cli/usage/loss',
    'cli/usage/publishing',
    'cli/usage/records',
    'cli/usage/store',
  ],
  shapes: ['hub/privacy', 'syntax/decode'],
  hub: ['hub/facts', 'lift/hub-reader', 'syntax/resource'],
  lifting: ['pipeline/tasks', 'pipeline/pool', 'pipeline/pieces'],
  oxigraph: ['\0oxigraph'],
  writing: ['cli/commands/convert'],
  lowering: ['lower/lower', 'pipeline/lowering'],
};

const fileOf = (name) => `dist/${name}.js`;

/** A module still finds its neighbours from where it stood. */
const keepModuleUrls = {
  name: 'keep-module-urls',
  resolveImportMeta(property, { chunkId, moduleId }) {
    if (property !== 'url' || moduleId[0] === '\0') return null;
    const path = posix.relative(posix.dirname(chunkId), relative('dist', moduleId).replaceAll(sep, '/'));
    return `new URL(${JSON.stringify(path)}, import.meta.url).href`;
  },
};

/** To import a CommonJS package, Node first scans its source for the names that it exports. */
const REQUIRED = ['commander', 'fastest-levenshtein', 'oxigraph', 'saxes'];
const requireCommonJs = {
  name: 'require-commonjs',
  resolveId: (id) => (REQUIRED.includes(id) ? { id: `\0${id}`, syntheticNamedExports: true } : null),
  load: (id) =>
    id[0] === '\0'
      ? `import { createRequire } from 'node:module'; export default createRequire(import.meta.url)('${id.slice(1)}');`
      : null,
};

function assignChunks({ getModuleInfo }) {
  const chunks = new Map();
  const claim = (id, chunk) => {
    const { isExternal, importedIds } = getModuleInfo(id);
    if (isExternal || chunks.has(id)) return;
    chunks.set(id, chunk);
    for (const imported of importedIds) claim(imported, chunk);
  };
  for (const [chunk, names] of Object.entries(CHUNKS))
    for (const name of names) claim(name[0] === '\0' ? name : resolve(fileOf(name)), chunk);
  return chunks;
}

let chunkOf;
const bundle = await rollup({
  input: Object.fromEntries(ENTRIES.map((name) => [name, fileOf(name)])),
  external: (id, importer) => importer !== undefined && !/^[.\0]/.test(id) && !isAbsolute(id) && !REQUIRED.includes(id),
  plugins: [keepModuleUrls, requireCommonJs],
  treeshake: false,
});
await bundle.write({
  dir: 'dist',
  chunkFileNames: 'bundle/[name].js',
  hoistTransitiveImports: false,
  manualChunks: (id, modules) => (chunkOf ??= assignChunks(modules)).get(id),
});
