import { cellsOf } from './claims.js';

/** The table has the labels of Pure's forms. These are their keys in the web service, by the table's section. */
const FIELDS = {
  '': {
    ID: '/pureId',
    UUID: '/uuid',
    Title: '/title',
    Description: '/description',
    'Date of data production / Start date': '/dataProductionPeriod/startDate',
    "Additional ID's": 'additionalExternalIds',
  },
  Persons: {
    'Author first name': 'firstName',
    'Author last names': 'lastName',
    'Author classified ID orcid': 'personAssociations/classifiedSources',
    'Author classified ID DAI': 'personAssociations/classifiedSources',
    'Author classified ID ISNI': 'personAssociations/classifiedSources',
    Role: 'personRole',
    'Author Organisation': 'personAssociations/organisationalUnits',
    'Author External organisation': 'personAssociations/externalOrganisations',
    Organisations: '/organisationalUnits',
    Owner: '/managingOrganisationalUnit',
    Publisher: '/publisher',
    DOI: '/doi',
  },
  'Physical data': {
    Title: 'physicalDatas/title',
    'Storage location': 'storageLocation',
    Media: 'physicalDatas/media',
    'Access description': 'accessDescription',
    URLs: '/links',
    'Date made available': '/publicationDate',
    'Embargo date': '/embargoDate',
    'Contact person': '/contactPerson',
    'Temporal coverage start': 'temporalCoveragePeriod/startDate',
    'Temporal coverage end': 'temporalCoveragePeriod/endDate',
    'Geographical coverage/point/polygon': '/geographicalCoverage',
    Keywords: '/keywordGroups',
    Visibility: '/visibility',
  },
};

export function pureClaims(text) {
  const lines = text
    .replace(/\n(?!\|)/g, ' ')
    .split('\n')
    .filter((line) => line.startsWith('|'));
  let section = '';
  return lines
    .slice(2)
    .map(cellsOf)
    .flatMap(([row, paths, comment = '']) => {
      if (paths === '') section = row;
      const types = [...comment.matchAll(/\btype="([^"]+)"/g)].map(([, type]) => type);
      return (paths.match(/\S+/g) ?? []).map((path) => ({
        row,
        from: 'pure',
        to: 'mods',
        source: FIELDS[section][row] ?? row,
        // Several types are examples, which come from the data.
        target: path.replace('mods/', '') + (types.length === 1 ? `[@type=${types[0]}]` : ''),
      }));
    });
}
