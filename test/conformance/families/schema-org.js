import { schemaOrgJudge } from '../schema-org-judge.js';

/** A page is judged by the one JSON-LD block that it must hold. */
async function pageJudge(schemas) {
  const judge = await schemaOrgJudge(schemas);
  const blockOf = (page) => /<script type="application\/ld\+json">(.*?)<\/script>/s.exec(page)?.[1] ?? '{}';
  return (pages) => judge(pages.map(blockOf));
}

export const sources = { 'schema-org': { kept: 0.85 }, html: {} };

export const targets = [
  { to: 'schema-org', judge: schemaOrgJudge },
  { to: 'html', judge: pageJudge },
];
