const PARTS = /^([A-Za-z][A-Za-z0-9+.-]*):(?:\/\/([^/?#]*))?([^#]*)(?:#(.*))?$/s;
const AUTHORITY = /^(?:(?:[\w.~!$&'()*+,;=:-]|%[0-9A-Fa-f]{2})*@)?[\p{L}\p{N}._~-]*(?::\d*)?$/u;
const NOT_IN_IRI =
  /%(?![0-9A-Fa-f]{2})|[^\w.~!$&'()*+,;=:@/?%\u00a1-\ud7ff\uf900-\ufdcf\ufdf0-\uffef\u{10000}-\u{1fffd}\u{20000}-\u{2fffd}\u{30000}-\u{3fffd}-]|\s/gu;

const escapeIllegal = (text: string): string => text.replace(NOT_IN_IRI, (character) => encodeURIComponent(character));

/**
 * The text as a valid absolute IRI, with illegal characters escaped, or nothing if it is not one.
 * It changes no more than it must, where `URL` would also add slashes and change case.
 */
export function repairIri(text: string): string | undefined {
  const parts = PARTS.exec(text);
  // Half a surrogate pair has no escape.
  if (!parts || /\p{Cs}/u.test(text)) return undefined;
  const [, scheme = '', authority, rest = '', fragment] = parts;
  const needsHost = /^(https?|s?ftps?)$/i.test(scheme);
  if (needsHost ? !authority : authority === undefined && rest === '') return undefined;
  if (authority !== undefined && !AUTHORITY.test(authority) && !isIpv6Authority(authority)) return undefined;
  const head = authority === undefined ? `${scheme}:` : `${scheme}://${authority}`;
  return head + escapeIllegal(rest) + (fragment === undefined ? '' : `#${escapeIllegal(fragment)}`);
}

function isIpv6Authority(authority: string): boolean {
  return /^\[[0-9A-Fa-f:]+\](:\d+)?$/.test(authority) && URL.canParse(`http://${authority}`);
}
