import type { ExampleQuery } from '../../cli/query-text.js';
import { PREFIXES } from '../../rdf/prefixes.js';
import { html, jsonScript } from '../html.js';
import { type Page, script } from '../layout.js';

export function editorPage(examples: readonly ExampleQuery[], endpoint: string, seconds: number): Page {
  const head = html`<link rel="stylesheet" href="assets/yasgui.css" />
    <script defer src="assets/yasgui.js"></script>
    ${script('editor')} ${jsonScript({ examples, prefixes: PREFIXES }, 'application/json', 'editor-data')}`;
  const main = html`<h1>SPARQL</h1>
    <p class="lede">
      The default graph holds every record as DCAT 3. Programs can send queries to <code>${endpoint}</code>, and each
      may take ${seconds} s.
    </p>
    <div class="controls">
      <label class="wide"
        >Example
        <select id="example">
          ${examples.map(({ name, summary }) => html`<option value="${name}">${summary}</option>`)}
        </select></label
      >
      <button id="run" type="button">Run the query</button>
    </div>
    <noscript><p class="notice">The editor needs JavaScript.</p></noscript>
    <div id="yasgui"></div>
    <p class="quiet hint">
      In the editor, <kbd>Ctrl</kbd>+<kbd>Enter</kbd> runs the query, and <kbd>Tab</kbd> moves on.
    </p>`;
  return { title: 'SPARQL', current: 'sparql', head, main };
}
