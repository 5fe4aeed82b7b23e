// Shows a converted record's notes and findings. Everything goes in as text.
const MOST_ROWS = 300;
const LONGEST_VALUE = 300;

const GROUPS = [
  { title: 'Still missing', kinds: ['missing'], place: 'In the output' },
  { title: 'Lost', kinds: ['dropped', 'unmapped'], place: 'In the source' },
  { title: 'Changed', kinds: ['changed'], place: 'In the source' },
  { title: 'Filled in', kinds: ['filled'], place: 'In the output' },
];

export function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

/** The report speaks of `--set`, for which this page has a form. */
const inPageWords = (message) =>
  message
    .replace(/; give it with --set.*/, '')
    .replace(/\(see --variant (\S+)\)/, '(see the variant $1)')
    .replace(/^from --set .*/, 'from the form above');

function group(title, place, rows) {
  if (rows.length === 0) return [];
  const columns = [place, 'Value', 'Why'];
  const row = ({ path, value, message }) => {
    const shown = value?.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)}…` : (value ?? '');
    const cells = [path, shown, inPageWords(message)].map((text) => element('td', {}, text));
    cells.forEach((cell, column) => (cell.dataset.label = columns[column]));
    return element('tr', {}, ...cells);
  };
  const head = element('thead', {}, element('tr', {}, ...columns.map((name) => element('th', { scope: 'col' }, name))));
  const table = element(
    'table',
    { className: 'listing' },
    head,
    element('tbody', {}, ...rows.slice(0, MOST_ROWS).map(row)),
  );
  const rest =
    rows.length > MOST_ROWS ? element('p', { className: 'quiet' }, `And ${rows.length - MOST_ROWS} more.`) : '';
  return element(
    'section',
    {},
    element('h2', {}, `${title} `, element('span', { className: 'badge' }, rows.length)),
    table,
    rest,
  );
}

export function noteSections({ notes = [], findings }) {
  return [
    ...GROUPS.flatMap(({ title, kinds, place }) =>
      group(
        title,
        place,
        notes.filter(({ kind }) => kinds.includes(kind)),
      ),
    ),
    group('To correct in the source', 'In the source', findings),
  ].flat();
}
