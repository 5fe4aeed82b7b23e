import { element, noteSections } from './notes.js';

const byId = (id) => document.getElementById(id);
const { formats, sizeLimit } = JSON.parse(byId('converter-data').textContent);
const drop = document.querySelector('.drop');

/** A browser takes long to lay out more. The download has it all. */
const LONGEST_SHOWN = 300_000;
const LABELS = {
  doi: 'DOI',
  issued: 'Date published',
  modified: 'Date modified',
  bbox: 'Bounding box',
  temporal: 'Period',
  keyword: 'Keywords',
  creator: 'Creators',
};
const EXAMPLES = {
  doi: '10.1234/{id}',
  issued: 'YYYY-MM-DD',
  modified: 'YYYY-MM-DD',
  bbox: 'west,south,east,north',
  temporal: 'start/end',
  keyword: 'Separated by commas',
  creator: 'Separated by semicolons',
  'bureau-code': '000:00',
  'program-code': '000:000',
};

let file;
let answer;
let request;

function fillSelect(id, options) {
  byId(id).replaceChildren(...options.map(([value, label]) => new Option(label, value)));
  byId(id).parentElement.hidden = options.length < 2;
}

function say(tone, ...content) {
  byId('status').className = tone === 'bad' ? 'notice bad' : '';
  byId('status').replaceChildren(...content);
}

function offer(id, text, suffix = '') {
  const link = byId(id);
  URL.revokeObjectURL(link.href);
  link.hidden = text === undefined;
  if (text === undefined) return;
  link.href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  link.download = `${file.name.replace(/(\.\w+)?(\.gz)?$/, '')}${suffix}.${answer.to}.${answer.extension}`;
}

/** An input stays once it has a value, so that the value can be corrected. */
function askForMissing(notes) {
  const inputs = new Map([...byId('inputs').querySelectorAll('input')].map((input) => [input.name, input]));
  const keysOf = (some) => some.flatMap(({ set = [] }) => set);
  const required = keysOf(notes.filter(({ kind }) => kind === 'missing'));
  const keys = new Set([...[...inputs.keys()].filter((key) => inputs.get(key).value), ...required, ...keysOf(notes)]);
  const field = (key) => {
    const input =
      inputs.get(key) ?? element('input', { name: key, placeholder: EXAMPLES[key] ?? '', autocomplete: 'off' });
    const label = LABELS[key] ?? key[0].toUpperCase() + key.slice(1).replaceAll('-', ' ');
    return element('label', {}, required.includes(key) ? `${label} (required)` : label, input);
  };
  const focused = document.activeElement;
  byId('inputs').replaceChildren(...[...keys].map(field));
  byId('missing').hidden = keys.size === 0;
  focused.focus();
}

function show() {
  const position = Number(byId('record').value);
  const record = answer.records[position];
  const { status, from, notes = [], text, error } = record;
  byId('result').hidden = status === 'failed';
  if (status === 'failed') return say('bad', `${file.name} could not be converted: ${error}`);
  const lost = notes.filter(({ kind }) => kind === 'dropped' || kind === 'unmapped').length;
  const verdict = element('span', { className: `badge ${status}` }, status === 'ok' ? 'Complete' : 'Incomplete');
  say(
    '',
    verdict,
    ` Read as ${from} and written as ${answer.to}. ${lost === 0 ? 'No' : lost} ${lost > 1 ? 'values were' : 'value was'} lost.`,
  );
  const shown = (whole) => (whole.length > LONGEST_SHOWN ? `${whole.slice(0, LONGEST_SHOWN)}\n…` : whole);
  byId('source').textContent = shown(record.source ?? answer.source ?? 'A workbook cannot be shown as text.');
  byId('output').textContent = shown(text);
  offer('download', text, answer.records.length > 1 ? `-${position + 1}` : '');
  offer('download-all', answer.collection);
  askForMissing(notes);
  byId('notes').replaceChildren(...noteSections(record));
}

async function convert() {
  request?.abort();
  if (!file) return;
  if (file.size > sizeLimit)
    return say('bad', `${file.name} is larger than ${sizeLimit / 2 ** 20} MiB. The command line has no such limit.`);
  const parameters = new URLSearchParams(['from', 'to', 'variant', 'syntax'].map((id) => [id, byId(id).value]));
  parameters.set('source', 'true');
  for (const [key, value] of new FormData(byId('missing')))
    if (value.trim()) parameters.append('set', `${key}=${value}`);
  const { signal } = (request = new AbortController());
  say('', 'Converting…');
  try {
    const response = await fetch(`convert?${parameters}`, {
      method: 'POST',
      body: file,
      signal,
      headers: { 'Content-Type': 'application/octet-stream' },
    });
    if (!response.headers.get('Content-Type')?.includes('json'))
      return say('bad', (await response.text()).replace(/^--set /, ''));
    const position = byId('record').selectedIndex;
    answer = await response.json();
    fillSelect(
      'record',
      answer.records.map(({ id, status }, index) => [
        index,
        `${index + 1}. ${id ?? 'Unreadable'}${status === 'ok' ? '' : ` (${status})`}`,
      ]),
    );
    byId('record').selectedIndex = position >= 0 && position < answer.records.length ? position : 0;
    show();
  } catch (error) {
    if (!signal.aborted) say('bad', `The file could not be sent: ${error.message}`);
  }
}

function take(chosen) {
  if (!chosen) return;
  file = chosen;
  byId('file-name').textContent = file.name;
  drop.classList.add('filled');
  byId('result').hidden = true;
  byId('inputs').replaceChildren();
  fillSelect('record', []);
  convert();
}

function chooseTarget() {
  const { variants, syntaxes } = formats.find(({ name }) => name === byId('to').value);
  fillSelect(
    'variant',
    variants.map((name) => [name, name]),
  );
  fillSelect(
    'syntax',
    syntaxes.map((name) => [name, name]),
  );
  convert();
}

byId('file').addEventListener('change', ({ target }) => {
  take(target.files[0]);
  // The same file may be chosen again once it has been corrected.
  target.value = '';
});
byId('to').addEventListener('change', chooseTarget);
byId('record').addEventListener('change', show);
for (const id of ['from', 'variant', 'syntax']) byId(id).addEventListener('change', convert);
byId('missing').addEventListener('submit', (event) => {
  event.preventDefault();
  convert();
});
for (const type of ['dragover', 'dragleave', 'drop']) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    drop.classList.toggle('over', type === 'dragover');
    if (type === 'drop') take(event.dataTransfer.files[0]);
  });
}
chooseTarget();
