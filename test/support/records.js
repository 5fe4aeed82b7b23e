/** A DataCite record with what the standard requires. A part given as `''` is left out, and `more` is added as it is. */
export function dataciteXml({
  doi = '10.5072/test',
  title = 'River levels',
  creator = 'Ash, Rowan',
  publisher = 'Example Press',
  year = '2020',
  more = '',
} = {}) {
  const parts = [
    doi && `<identifier identifierType="DOI">${doi}</identifier>`,
    creator && `<creators><creator><creatorName>${creator}</creatorName></creator></creators>`,
    title && `<titles><title>${title}</title></titles>`,
    publisher && `<publisher>${publisher}</publisher>`,
    year && `<publicationYear>${year}</publicationYear>`,
    '<resourceType resourceTypeGeneral="Dataset"/>',
    more,
  ];
  return `<resource xmlns="http://datacite.org/schema/kernel-4">\n${parts.filter(Boolean).join('\n')}\n</resource>\n`;
}

export function dataciteJson(more = {}) {
  return {
    doi: '10.5072/test',
    titles: [{ title: 'River levels' }],
    creators: [{ name: 'Ash, Rowan' }],
    publisher: 'Example Press',
    publicationYear: 2020,
    types: { resourceTypeGeneral: 'Dataset' },
    ...more,
  };
}

/** A page of DataCite's API with numbered records. */
export function dataciteList(count, more = () => ({})) {
  const record = (number) =>
    dataciteJson({ doi: `10.5072/n${number}`, titles: [{ title: `Record ${number}` }], ...more(number) });
  return JSON.stringify(
    { data: Array.from({ length: count }, (_, index) => ({ type: 'dois', attributes: record(index + 1) })) },
    null,
    1,
  );
}
