// What the search page does beyond a plain form: a shortcut, the filters' toggle, and a box drawn on the map.
const words = document.querySelector('[name=q]');
const edges = document.querySelector('[name=bbox]');
const map = document.querySelector('.picker svg');
const toggle = document.querySelector('.toggle');

document.addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.ctrlKey || event.metaKey || event.target.matches('input, select')) return;
  event.preventDefault();
  words.focus();
  words.select();
});

toggle.addEventListener('click', () =>
  toggle.setAttribute('aria-expanded', toggle.getAttribute('aria-expanded') === 'false'),
);

const area = map.appendChild(document.createElementNS(map.namespaceURI, 'path'));
area.classList.add('area');

function drawBox() {
  const box = edges.value.split(/\s*,\s*|\s+/).map(parseFloat);
  const [west, south, east, north] = box;
  const part = (left, right) => `M${left} ${-north}H${right}V${-south}H${left}z`;
  const path = west > east ? part(west, 180) + part(-180, east) : part(west, east);
  area.setAttribute('d', box.length === 4 && box.every(Number.isFinite) ? path : '');
}

function positionOf({ clientX, clientY }) {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(map.getScreenCTM().inverse());
  const within = (value, limit) => Math.round(Math.max(-limit, Math.min(limit, value)));
  return [within(x, 180), within(-y, 90)];
}

let corner;
map.addEventListener('pointerdown', (event) => {
  corner = positionOf(event);
  map.setPointerCapture(event.pointerId);
});
map.addEventListener('pointermove', (event) => {
  if (!corner) return;
  const [[x1, y1], [x2, y2]] = [corner, positionOf(event)];
  edges.value = [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)].join(',');
  drawBox();
});
map.addEventListener('lostpointercapture', () => (corner = undefined));
edges.addEventListener('input', drawBox);
drawBox();

// An address that is shared should hold only what was asked for.
words.form.addEventListener('formdata', ({ formData }) => {
  if (formData.get('value')) formData.append(formData.get('field'), formData.get('value'));
  for (const name of ['field', 'value', 'q', 'start', 'end', 'bbox'])
    if (name === 'field' || name === 'value' || formData.get(name) === '') formData.delete(name);
});
