import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';

const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

export const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

const relations = (entries) =>
  `<Relationships>${entries.map(([id, type, target, more = '']) => `<Relationship Id="${id}" Type="${RELATION}/${type}" Target="${target}" ${more}/>`).join('')}</Relationships>`;

/** A cell is its text, or its whole `<c>` element. */
const cellXml = (cell) => (cell.startsWith('<c') ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`);

/** An .xlsx file. Style N has the number format `formats[N - 1]`, which is a pattern or the id of a built-in one. */
export function workbook(sheets, { strings = [], formats = [], properties = '', after = '', link } = {}) {
  const names = Object.keys(sheets);
  const idOf = (format, index) => (typeof format === 'number' ? format : 164 + index);
  const patterns = formats.map((format, index) =>
    typeof format === 'number' ? '' : `<numFmt numFmtId="${164 + index}" formatCode="${format}"/>`,
  );
  const styles = [0, ...formats.map(idOf)].map((id) => `<xf numFmtId="${id}"/>`);
  const sheetXml = (rows) =>
    `<worksheet><sheetData>${rows.map((cells) => `<row>${cells.map(cellXml).join('')}</row>`).join('')}</sheetData>${after}</worksheet>`;
  return zipOf({
    '_rels/.rels': relations([['main', 'officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook>${properties}<sheets>${names.map((name, index) => `<sheet name="${name}" r:id="s${index}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations([
      ...names.map((_, index) => [`s${index}`, 'worksheet', `worksheets/${index}.xml`]),
      ['strings', 'sharedStrings', '/xl/sharedStrings.xml'],
      ['styles', 'styles', 'styles.xml'],
    ]),
    'xl/worksheets/_rels/0.xml.rels': relations(link ? [['link', 'hyperlink', link, 'TargetMode="External"']] : []),
    'xl/sharedStrings.xml': `<sst>${strings.map((xml) => `<si>${xml}</si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${patterns.join('')}</numFmts><cellXfs>${styles.join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(names.map((name, index) => [`xl/worksheets/${index}.xml`, sheetXml(sheets[name])])),
  });
}

/** Gives a function that saves a mapping and returns the options that use it. Call it inside a `describe`. */
export function mappingFiles() {
  let folder;
  let count = 0;
  before(() => (folder = mkdtempSync(join(tmpdir(), 'crosslift-'))));
  after(() => rmSync(folder, { recursive: true }));
  return (yaml) => {
    const mapping = join(folder, `${count++}.yaml`);
    writeFileSync(mapping, `name: mine\n${yaml}`);
    return { mapping };
  };
}
