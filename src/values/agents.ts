import { identifier, looksLikeIdentifier } from './identifiers.js';
import { email } from './links.js';
import { asField, line } from './text.js';
import type { Fields, Rejection, ValueInput } from './value.js';

/**
 * An agent from one text: an identifier, an e-mail address or a name.
 * A name is never split, since nothing in `Smith, Jones` tells a person from a firm.
 */
export function agent(input: ValueInput): Fields | Rejection {
  if (/^(mailto:)?[^\s@/]+@[^\s@/]+\.\w+$/i.test(input.text)) return asField('vcard:hasEmail', email(input));
  return looksLikeIdentifier(input) ? asField('adms:identifier', identifier(input)) : asField('foaf:name', line(input));
}
