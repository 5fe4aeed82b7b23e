import { formats } from '../../formats/list.js';
import { type Html, html, jsonScript } from '../html.js';
import { type Page, script } from '../layout.js';
import { formatTitle } from '../record/page.js';

const options = (ability: 'read' | 'write', chosen?: string): Html[] =>
  formats()
    .filter((format) => format[ability])
    .map(({ name }) => html`<option value="${name}" ${name === chosen && 'selected'}>${formatTitle(name)}</option>`);

/** `web/scripts/converter.js` fills it in. */
export function converterPage(sizeLimit: number): Page {
  const main = html`<h1>Convert a record</h1>
    <p class="lede">See a record in another format, with what the conversion loses. The file is not kept.</p>
    <noscript><p class="notice">The converter needs JavaScript.</p></noscript>
    <label class="drop">
      <input id="file" type="file" class="unseen" />
      <strong id="file-name">Drop a file here, or choose one</strong>
      <span class="quiet">XML, JSON, RDF, a web page or a table, up to ${sizeLimit / 2 ** 20} MiB</span>
    </label>
    <div class="controls">
      <label
        >From
        <select id="from">
          <option value="">Detect the format</option>
          ${options('read')}
        </select></label
      >
      <label
        >To
        <select id="to">
          ${options('write', 'schema-org')}
        </select></label
      >
      <label hidden
        >Variant
        <select id="variant"></select
      ></label>
      <label hidden
        >Syntax
        <select id="syntax"></select
      ></label>
      <label hidden
        >Record
        <select id="record"></select
      ></label>
    </div>
    <p id="status" role="status"></p>
    <div id="result" hidden>
      <form id="missing" class="card" hidden>
        <h2>Missing fields</h2>
        <p class="quiet">
          What you give fills a field only where the source has nothing. <code>{id}</code> stands for the record's
          identifier.
        </p>
        <div id="inputs" class="inputs"></div>
        <button>Convert again</button>
      </form>
      <div class="panes">
        <section aria-labelledby="source-title">
          <div class="bar"><h2 id="source-title">Source</h2></div>
          <pre id="source" tabindex="0"></pre>
        </section>
        <section aria-labelledby="output-title">
          <div class="bar">
            <h2 id="output-title">Output</h2>
            <span
              ><a id="download-all" class="button">Download all</a> <a id="download" class="button">Download</a></span
            >
          </div>
          <pre id="output" tabindex="0"></pre>
        </section>
      </div>
      <div id="notes"></div>
    </div>`;
  const head = [
    script('converter'),
    jsonScript({ formats: formats(), sizeLimit }, 'application/json', 'converter-data'),
  ];
  return { title: 'Convert', current: 'convert', head, main };
}
