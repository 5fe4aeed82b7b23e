import { datasetsIn } from '../../support/pod-csv.js';
import { podJudge } from './pod.js';

/** The spreadsheet has no schema of its own, so the catalogue that it stands for is judged. */
const csvJudge = (name) => (schemas) => {
  const judge = podJudge(name)(schemas);
  return (documents) =>
    documents.map((csv) => {
      try {
        const catalog = { conformsTo: 'https://project-open-data.cio.gov/v1.1/schema', dataset: datasetsIn(csv) };
        return catalog.dataset.length === 1 ? judge([JSON.stringify(catalog)])[0] : 'not one row';
      } catch (error) {
        return error.message;
      }
    });
};

export const sources = { 'pod-csv': {} };

export const targets = [
  { to: 'pod-csv', judge: csvJudge('pod-1.1/federal') },
  { to: 'pod-csv', variant: 'non-federal', judge: csvJudge('pod-1.1/non-federal') },
];
