// A claim is one pairing of a published crosswalk: `{ row, from, to, source, target }`, with its paths as published.
// A path is `a/b[@c=d]/e`. It is looked for as a run of steps anywhere in a generated path, or from the top if it starts with `/`.

/** ISO's classes and the wrappers of its values, which one table spells out and the next does not. */
const WRAPPER = /^((CI|DQ|DS|EOS|EX|LE|LI|MD|MI|PT|RS|SV)_\w+|\*|CharacterString|Anchor|Record)$/;
const ISO_VALUE = /\/(gco:\w+|(gmd:)?(URL|LanguageCode)|@codeListValue)(?=\[|$)/g;

const fold = (text) => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');

function stepsOf(path) {
  const names = path.replace(/\[[^\]]*\]/g, '/').split('/');
  return names
    .map((name) => name.trim().replace(/^\w+:/, ''))
    .flatMap((name) => (WRAPPER.test(name) ? [] : fold(name) || []));
}

/** The values that a path's conditions ask for. */
const valuesOf = (path) => [...path.matchAll(/\[[^\]=]*=([^\]]*)\]/g)].map(([, values]) => values.split(',').map(fold));

function hasSteps(generated, published) {
  const [steps, wanted] = [stepsOf(generated), stepsOf(published.replace(ISO_VALUE, ''))];
  const isAt = (start) => wanted.every((step, index) => steps[start + index] === step);
  return wanted.length > 0 && (/^\/(?!\/)/.test(published) ? isAt(0) : steps.some((_, start) => isAt(start)));
}

function hasValues(generated, published, condition) {
  const offered = [...valuesOf(generated).flat(), ...(condition ?? '').split(/[^\w-]+/).map(fold)];
  return valuesOf(published).every((values) => values.some((value) => offered.includes(value)));
}

/** A source with no condition in its path is read whatever the value. */
export const startsAt = ({ source: path, condition }, source) =>
  source === undefined || (hasSteps(path, source) && (!path.includes('=') || hasValues(path, source, condition)));

/** Whether one row of the generated table leads from the claim's source to its target, or to one of them. */
export function isPresent({ source, target }, rows) {
  const endsAt = (row, place) => hasSteps(row.target, place) && hasValues(row.target, place, row.condition);
  return rows.some(
    (row) => row.target !== null && startsAt(row, source) && [target].flat().some((place) => endsAt(row, place)),
  );
}

export const describe = ({ row, from = 'the table', to, source = 'no field', target }) =>
  `${row}: ${source} of ${from} to ${[target].flat()[0]} of ${to}`;

/** The cells of a line of a Markdown table. A bar within code is no border. */
export function cellsOf(line) {
  const cells = line
    .replace(/`[^`]*`/g, (code) => code.replaceAll('|', '\0'))
    .replace(/^\s*\||\|\s*$/g, '')
    .split('|');
  return cells.map((cell) => cell.replaceAll('\0', '|').replace(/\\(.)/g, '$1').trim());
}

export const codesIn = (text) => [...text.matchAll(/`([^`]+)`/g)].map(([, code]) => code);
