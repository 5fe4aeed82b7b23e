/* global Yasgui */
const { examples, prefixes } = JSON.parse(document.getElementById('editor-data').textContent);
const choice = document.getElementById('example');
const container = document.getElementById('yasgui');
const endpoint = new URL('sparql', location.href).href;
const first = examples.find(({ name }) => name === 'datasets') ?? examples[0];

// Nothing may be asked of another host: not YASGUI's default endpoint, and not its lists of classes and properties.
Yasgui.Yasqe.defaults.requestConfig.endpoint = endpoint;
Yasgui.Yasqe.forkAutocompleter('prefixes', {
  name: 'hub-prefixes',
  persistenceId: null,
  get: () => Object.entries(prefixes).map(([prefix, namespace]) => `${prefix}: <${namespace}>`),
});
Object.assign(Yasgui.Yasqe.defaults, {
  autocompleters: ['variables', 'hub-prefixes'],
  value: first.sparql,
  showQueryButton: false,
  editorHeight: 'auto',
  viewportMargin: Infinity,
  resizeable: false,
  screenReaderLabel: 'SPARQL query',
  // The keyboard must be able to leave the editor.
  extraKeys: { ...Yasgui.Yasqe.defaults.extraKeys, Tab: false, 'Shift-Tab': false },
});

const yasgui = new Yasgui(container, {
  requestConfig: { endpoint, method: 'POST' },
  copyEndpointOnNewTab: false,
  endpointCatalogueOptions: { getData: () => [] },
  persistenceId: null,
  autofocus: false,
});

const { table } = yasgui.getTab().getYasr().plugins;
// Cells that are cut short push the later columns out of sight.
table.persistentConfig.isEllipsed = false;

// To sort and filter, YASR parses each value as HTML. A record's text must stay text.
const asText = (value) => value.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const columnsOf = table.getColumns.bind(table);
table.getColumns = () =>
  columnsOf().map((column) => ({
    ...column,
    render: (cell, use, ...rest) =>
      use === 'display' || !cell.value ? column.render(cell, use, ...rest) : asText(cell.value),
  }));

const run = () =>
  yasgui
    .getTab()
    .query()
    .catch(() => {});

// YASR draws its table anew for each answer, without these labels.
new MutationObserver(() => {
  container.querySelector('.tableSizer')?.setAttribute('aria-label', 'Rows on a page');
  for (const title of container.querySelectorAll('.dt-column-title:empty')) title.textContent = '#';
  // An IRI of a record leads to its page, and any other only to the web.
  for (const link of container.querySelectorAll('.dataTable a.iri')) {
    const [, key] = /^urn:crosslift:record:(\w+)/.exec(link.textContent) ?? [];
    if (key) link.href = `records/${key}`;
    else if (!/^https?:/.test(link.href)) link.removeAttribute('href');
  }
}).observe(container.querySelector('.yasr'), { childList: true, subtree: true });

// A shared link may name any endpoint.
yasgui.getTab().setEndpoint(endpoint);
choice.value = examples.find(({ sparql }) => sparql === yasgui.getTab().getQuery())?.name ?? '';
choice.addEventListener('change', () => {
  yasgui.getTab().setQuery(examples.find(({ name }) => name === choice.value).sparql);
  run();
});
document.getElementById('run').addEventListener('click', run);
