// What the report leaves out on purpose, by the name of the example's format. docs/loss.md gives the reasons.

/** The document around a record, which is not a part of it. */
const ENVELOPES = {
  ckan: /^(?!\/result)/,
  crossref: /^\/doi_batch(\/head.*|\/@\w+|\/body(\/database)?)?$/,
  'osti-xml': /^\/records$/,
  'pod-1.1': /^(?!\/dataset)/,
  'umm-c': /^\/meta/,
};

/** What only tells how another value is written, or ties two places of the document together. */
const MARKUP = {
  ckan: /\/extras\/key$/,
  crossref: /\/(@sequence|citation\/@key|program\/@name)$/,
  datacite: /^\/schemaVersion$|\/types\/(ris|bibtex|citeproc|schemaOrg)$/,
  eml: /\/(@id|@system)$/,
  'fgdc-mercury': /\/Navpath$/,
  iso: /\/(@id|@locale|MD_CharacterSetCode\/@codeListValue)$/,
  mods: /\/(@version|@encoding|@keyDate|@usage)$|Term\/@(type|authority)$/,
  pure: /\/locale$/,
  'schema-org': /\/propertyID$/,
  'umm-c': /ContactInformation\/RelatedUrls\/URLContentType$/,
};

/** What the mapping takes for a repeat of another field. */
const REPEATS = {
  iso: /\/MD_ScopeCode$|\/level\/MD_ScopeCode\//,
  'osti-xml': /\/related_resource$/,
  pure: /\/personRole\/term\//,
};

/** Codes that arrive as what they mean: a text's language, and any visibility but a public one. */
const INTERPRETED = /\/@lang(uage)?$|\/visibility\/key$/;

export function sparedIn(format) {
  const family = format.replace(/^(iso|datacite).*/, '$1');
  const patterns = [INTERPRETED, ...[ENVELOPES, MARKUP, REPEATS].flatMap((table) => table[family] ?? [])];
  return (path) => patterns.some((pattern) => pattern.test(path));
}
