// A fictional catalogue, and its records in the forms that servers give.
import { dataciteXml } from '../records.js';

export const now = () => new Date().toISOString().replace(/\.\d+/, '');

export class Catalogue {
  tombstones = [];
  /** Whether its third page leads back to its first. */
  loops = false;

  constructor(size = 6, pageSize = 2) {
    this.pageSize = pageSize;
    this.records = Array.from({ length: size }, (_, index) => {
      const id = `r${String(index + 1).padStart(3, '0')}`;
      return {
        id,
        title: `Survey ${id}`,
        modified: new Date(Date.UTC(2020, 0, index + 1)).toISOString().replace('.000', ''),
      };
    });
  }

  get titles() {
    return this.records.map(({ title }) => title).sort();
  }

  named(id) {
    return this.records.find((record) => record.id === id);
  }

  change(id, more = { title: `Revised ${id}` }) {
    Object.assign(this.named(id), { modified: now() }, more);
  }

  add(id) {
    this.records.push({ id, title: `Survey ${id}`, modified: now() });
  }

  delete(...ids) {
    this.records = this.records.filter(({ id }) => !ids.includes(id));
    this.tombstones.push(...ids.map((id) => ({ id, modified: now(), isDeleted: true })));
  }

  /** As real servers do, it lowers the size of a page without a word. */
  page({ offset, size, since, withTombstones }) {
    const all = [...this.records, ...(withTombstones ? this.tombstones : [])].filter(
      ({ modified }) => modified >= (since ?? ''),
    );
    const number = Math.floor(Number(offset ?? 0) / this.pageSize) + 1;
    const start = this.loops && number >= 3 ? 0 : Number(offset ?? 0);
    const items = all.slice(start, start + Math.min(Number(size ?? Infinity), this.pageSize));
    const end = start + items.length;
    return { number, items, total: all.length, end, next: end < all.length ? end : undefined };
  }

  get pageNumbers() {
    return Array.from({ length: Math.ceil(this.records.length / this.pageSize) }, (_, index) => index);
  }
}

export const doiOf = ({ id }) => `10.5072/${id}`;
export const asDatacite = (record) =>
  record.isBroken ? '<resource><titles></resource>' : dataciteXml({ doi: doiOf(record), title: record.title });
export const asIso = ({ id, title, modified }) => `<gmd:MD_Metadata>
  <gmd:fileIdentifier><gco:CharacterString>${id}</gco:CharacterString></gmd:fileIdentifier>
  <gmd:dateStamp><gco:DateTime>${modified}</gco:DateTime></gmd:dateStamp>
  <gmd:identificationInfo><gmd:MD_DataIdentification><gmd:citation><gmd:CI_Citation>
    <gmd:title><gco:CharacterString>${title}</gco:CharacterString></gmd:title>
  </gmd:CI_Citation></gmd:citation></gmd:MD_DataIdentification></gmd:identificationInfo></gmd:MD_Metadata>`;
export const asSchemaOrg = (record) => ({
  '@context': 'https://schema.org/',
  '@type': 'Dataset',
  '@id': `https://doi.org/${doiOf(record)}`,
  name: record.title,
});
export const asPure = ({ id, title }) => ({
  pureId: 1,
  uuid: id,
  title: [{ value: title }],
  managingOrganisationalUnit: { name: [{ value: 'Shore Unit' }] },
  publicationDate: { year: 2020 },
});
