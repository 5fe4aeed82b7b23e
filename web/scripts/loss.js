// Fills in the heat map's rows as the server measures them, and lets the arrow keys move through its cells.
const body = document.querySelector('.heat tbody');
const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
const PAUSE_MS = 500;

/** The map is one stop for the Tab key, and not hundreds. */
function keepOneStop(current = body.querySelector('a[tabindex="0"]') ?? body.querySelector('a')) {
  for (const link of body.querySelectorAll('a')) link.tabIndex = link === current ? 0 : -1;
}

function move(event) {
  const [down, right] = STEPS[event.key] ?? [];
  if (down === undefined || event.altKey || event.metaKey) return;
  event.preventDefault();
  const cell = event.target.closest('td');
  body.rows[cell.parentElement.sectionRowIndex + down]?.cells[cell.cellIndex + right]?.querySelector('a')?.focus();
}

async function fillIn() {
  while (body.querySelector('.waiting')) {
    const response = await fetch('loss', { headers: { accept: 'text/html' } });
    if (!response.ok) return;
    const page = new DOMParser().parseFromString(await response.text(), 'text/html');
    const fresh = new Map([...page.querySelectorAll('.heat tbody tr')].map((row) => [row.dataset.from, row]));
    for (const { parentElement: row } of body.querySelectorAll('.waiting'))
      row.replaceWith(fresh.get(row.dataset.from) ?? '');
    document.getElementById('progress').replaceChildren(...(page.getElementById('progress')?.childNodes ?? []));
    keepOneStop();
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  }
}

if (body) {
  keepOneStop();
  body.addEventListener('keydown', move);
  body.addEventListener('focusin', ({ target }) => keepOneStop(target));
  // The link to reload stays, should the server be out of reach.
  fillIn().catch(() => {});
}
