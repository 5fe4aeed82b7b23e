import { repairIri } from '../rdf/iri.js';
import { iri } from '../rdf/terms.js';
import { Rejection, type ResultTerm, type ValueInput } from './value.js';

const KNOWN_SCHEME = /^([a-z][a-z0-9+.-]+:\/\/|(urn|info|mailto|tel|doi|hdl|ark|tag):)/i;

/** An absolute IRI. Spaces and other illegal characters are escaped. */
export function link(input: ValueInput): ResultTerm | Rejection {
  let text = input.text.replace(/^<(.*)>$/s, '$1').replace(/\s+/g, (space) => (/[\n\r\t]/.test(space) ? '' : space));
  const doi = /^(?:doi:\s*)?(10\.\d{4,9}\/\S+)$/i.exec(text)?.[1];
  if (doi) text = `https://doi.org/${doi.toLowerCase()}`;
  if (/^www\.[\w-]+\.\w/i.test(text)) {
    text = `http://${text}`;
    input.remark('the address had no scheme, and was read as http', true);
  }
  const repaired = input.isIri || KNOWN_SCHEME.test(text) ? repairIri(text) : undefined;
  // A script is no place to send a reader to.
  if (!repaired || /^(javascript|vbscript|data):/i.test(repaired))
    return new Rejection('not an absolute URL', 'warning');
  return iri(repaired);
}

const ADDRESS = /[\p{L}\p{N}._%+'&=~!$*-]{1,64}@[\p{L}\p{N}-]+(?:\.[\p{L}\p{N}-]+)+/gu;

/** An e-mail address as a `mailto:` IRI. */
export function email(input: ValueInput): ResultTerm | Rejection {
  const [first, ...others] = input.text.replace(/^(mailto:\s*)+/i, '').match(ADDRESS) ?? [];
  const address = first && repairIri(`mailto:${first}`);
  if (!address) return new Rejection('not an e-mail address', 'warning');
  if (others.length > 0) input.remark('only the first of several addresses was read', true);
  return iri(address);
}
