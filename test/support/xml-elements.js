import { SaxesParser } from 'saxes';

/** Every element of a document, in the order in which they end, as `{ path, text, children }`. It uses none of Crosslift. */
export function elementsOf(xml) {
  const elements = [];
  const open = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name }) => {
    open.at(-1)?.children.push(name);
    open.push({ path: `${open.at(-1)?.path ?? ''}/${name}`, text: '', children: [] });
  });
  parser.on('text', (text) => open.length > 0 && (open.at(-1).text += text));
  parser.on('closetag', () => elements.push(open.pop()));
  parser.write(xml).close();
  return elements;
}

/** The texts of the elements whose path ends with the given steps. */
export function textsAt(xml, steps) {
  return elementsOf(xml).flatMap(({ path, text }) => (path.endsWith(`/${steps}`) ? text : []));
}
