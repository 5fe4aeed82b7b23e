// "None" is not here: as a constraint or a fee it is a real answer. Nor is "NA", which is also a place and an element.
const PLACEHOLDERS = [
  /^(not[ _]?(provided|available|applicable|specified|set|known|given|defined)|unknown|unspecified|undefined)\.?$/i,
  /^(n\/a|n\.a\.|null|nil|tbd|to be determined|unpublished( material)?|no (description|abstract|title)( provided| available)?)\.?$/i,
  /^\(?:(unac|unal|unap|unas|unav|unkn|none|null|tba|etal)\)?( (unknown|unavailable))?$/i,
  /^REQUIRED:/,
  /^(#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!)|NaN|NaT)$/,
  /^(doi:|https?:\/\/(dx\.)?doi\.org\/)(null|none|undefined)?$/i,
  /^(mailto:|https?:\/\/)(null|none|undefined)?$/i,
  /^(mailto:)?\{\{[^{}]*\}\}$/,
  /^\[\[REDACTED[^\]]*\]\]$/,
  /^[-–_.?\s]+$/,
];

/** One test that rules most texts out. It ignores case, so the patterns themselves have the last word. */
const ANY_PLACEHOLDER = new RegExp(`^(?:${PLACEHOLDERS.map(({ source }) => source.slice(1)).join('|')})`, 'i');

/** Whether the text is what some standard or tool writes where it has no value. */
export function isPlaceholder(text: string): boolean {
  return ANY_PLACEHOLDER.test(text) && PLACEHOLDERS.some((pattern) => pattern.test(text));
}
