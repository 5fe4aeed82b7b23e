import { fold } from '../hub/codes.js';
import { repairIri } from '../rdf/iri.js';
import { iri, literal } from '../rdf/terms.js';
import { link } from './links.js';
import { asField, isWebAddress, line } from './text.js';
import { type Fields, Rejection, type ValueInput, fromArgument, implied } from './value.js';

interface Scheme {
  readonly name: string;
  /** What may stand before the bare identifier, and shows the scheme. */
  readonly prefix: RegExp;
  readonly bare: RegExp;
  /** Whether the bare form is enough to know the scheme by. */
  readonly distinctive?: boolean;
  readonly normalise?: (bare: string) => string;
  readonly toIri: (bare: string) => string;
}

const resolver = (hosts: string, words: string): RegExp =>
  new RegExp(`^(?:(?:https?://)?(?:www\\.)?(?:${hosts})/+\\s*|(?:${words})\\s*[:\\s]\\s*)+`, 'i');

const inPath = (bare: string): string => bare.replace(/[%#?]/g, encodeURIComponent);
const sixteenDigits = (bare: string): string => bare.replace(/[\s-]/g, '').toUpperCase();

const SCHEMES: readonly Scheme[] = [
  {
    name: 'DOI',
    prefix: resolver('(?:dx\\.)?doi\\.org|info:doi', 'urn:doi|doi'),
    bare: /^10\.\d{4,9}(\.\d+)*\/\S+$/,
    distinctive: true,
    toIri: (bare) => `https://doi.org/${inPath(bare).toLowerCase()}`,
  },
  {
    name: 'ORCID',
    prefix: resolver('orcid\\.org', 'orcid'),
    bare: /^(\d{4}[\s-]?){3}\d{3}[\dX]$/i,
    normalise: (bare) => sixteenDigits(bare).replace(/(.{4})(?!$)/g, '$1-'),
    toIri: (bare) => `https://orcid.org/${bare}`,
  },
  {
    name: 'ISNI',
    prefix: resolver('isni\\.org(?:/isni)?', 'isni'),
    bare: /^(\d{4}[\s-]?){3}\d{3}[\dX]$/i,
    normalise: sixteenDigits,
    toIri: (bare) => `https://isni.org/isni/${bare}`,
  },
  {
    name: 'ROR',
    prefix: resolver('ror\\.org', 'ror'),
    bare: /^0[a-z0-9]{6}\d\d$/i,
    normalise: (bare) => bare.toLowerCase(),
    toIri: (bare) => `https://ror.org/${bare}`,
  },
  {
    name: 'Handle',
    prefix: resolver('hdl\\.handle\\.net', 'hdl'),
    bare: /^\d[\w.]*\/[^\s?#]+$/,
    toIri: (bare) => `https://hdl.handle.net/${bare}`,
  },
  {
    name: 'ARK',
    prefix: /^https?:\/\/n2t\.net\/(?=ark:)/i,
    bare: /^ark:\/?\d{5,}\/\S+$/i,
    distinctive: true,
    toIri: (bare) => `https://n2t.net/${bare}`,
  },
  {
    name: 'arXiv',
    prefix: /^(https?:\/\/arxiv\.org\/abs\/|arxiv:)/i,
    bare: /^(\d{4}\.\d{4,5}|[a-z.-]+\/\d{7})(v\d+)?$/i,
    normalise: (bare) => `arXiv:${bare}`,
    toIri: (bare) => `https://arxiv.org/abs/${bare.slice('arXiv:'.length)}`,
  },
];

/** What stands before a scheme's name in the lists of schemes, which schema.org's `propertyID` points to. */
const SCHEME_REGISTRY =
  /^(https?:\/\/(registry\.identifiers\.org\/registry|identifiers\.org|purl\.org\/spar\/datacite)\/:?|datacite:)(?=[\w.]+$)/;
const FUNDER_REGISTRY = 'Crossref Funder ID';
/** An ORCID comes from a block of ISNI numbers that is set aside for it. */
const BARE_ORCID = /^(0000-000[123]|0009-000\d)-\d{4}-\d{3}[\dX]$/;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function recognise(text: string, stated: string): { scheme: Scheme; bare: string } | undefined {
  const spelled = stated === fold(FUNDER_REGISTRY) && /^\d+$/.test(text) ? `10.13039/${text}` : text;
  for (const scheme of SCHEMES) {
    const rest = spelled.replace(scheme.prefix, '');
    const prefixed = rest !== spelled;
    const bare = /^https?:/i.test(spelled) ? decoded(rest).replace(/\/$/, '') : rest;
    const known = prefixed || scheme.distinctive || stated === fold(scheme.name) || (!stated && BARE_ORCID.test(bare));
    if (known && scheme.bare.test(bare)) return { scheme, bare: scheme.normalise?.(bare) ?? bare };
  }
  return undefined;
}

/** A kind that a more exact one does not contradict. */
const VAGUE_SCHEME = /^(ur[iln]|other)$/i;

/** The fields of an identifier. The argument `scheme` gives the kind that the source states. */
export function identifier(input: ValueInput): Fields | Rejection {
  const text = input.text.replace(/\s+/g, ' ');
  if (text === '') return new Rejection('a scheme with no identifier');
  const stated = input.args['scheme']?.[0]?.replace(SCHEME_REGISTRY, '');
  const named = SCHEMES.find(({ prefix }) => stated && prefix.test(`${stated}/`))?.name ?? stated;
  const known = recognise(text, fold(named ?? ''));
  const isAddress = /^(https?|ftp):\/\//i.test(text);
  const address = known
    ? repairIri(known.scheme.toIri(known.bare))
    : isAddress || /^urn:\S+$/i.test(text)
      ? repairIri(text)
      : undefined;
  const found = known?.scheme.name ?? (address && (isAddress ? 'URL' : 'URN'));

  // The source's word stands unless the identifier shows it to be another kind.
  const claimsKnown = SCHEMES.some(({ name }) => fold(name) === fold(stated ?? ''));
  const keepsStated =
    stated && (known ? fold(stated) === fold(FUNDER_REGISTRY) : !(found && fold(found) === fold(stated)));
  if (claimsKnown && !known) input.remark(`not a valid ${stated}, and kept as it is`, true);
  const scheme = keepsStated && !(claimsKnown && found) ? stated : found;
  const schemeIsStated = named !== undefined && fold(scheme ?? '') === fold(named);
  if (known && stated && !schemeIsStated && !VAGUE_SCHEME.test(stated) && !fold(stated).includes(fold(scheme ?? '')))
    input.remark(`its form shows its kind to be ${scheme}, and not "${stated}"`);
  return {
    'skos:notation': literal(known?.bare ?? address ?? text),
    'cl:scheme': scheme
      ? schemeIsStated
        ? fromArgument('scheme', literal(scheme))
        : implied(literal(scheme))
      : undefined,
    'schema:sameAs': address ? implied(iri(address)) : undefined,
  };
}

/** The bare DOI in a text, however it is spelled. */
export function parseDoi(text: string): string | undefined {
  const known = recognise(text, '');
  return known?.scheme.name === 'DOI' ? known.bare : undefined;
}

/** Whether the whole text is a URL or an identifier of a well-known kind. */
export function looksLikeIdentifier(input: ValueInput): boolean {
  const { text } = input;
  const addressWithSpaces = /^(https?|ftp):\/\/[^\s/]+\/[^,;]*\.\w{2,5}$/i.test(text);
  return (
    input.isIri === true ||
    isWebAddress(text) ||
    addressWithSpaces ||
    /^urn:\S+$/i.test(text) ||
    recognise(text, '') !== undefined
  );
}

/** Another work, known by an identifier or by its title. */
export function reference(input: ValueInput): Fields | Rejection {
  if (/^www\.\S+$/i.test(input.text)) {
    const address = link(input);
    if (!(address instanceof Rejection))
      return asField('adms:identifier', identifier({ ...input, text: address.value }));
  }
  return looksLikeIdentifier(input) ? asField('adms:identifier', identifier(input)) : asField('dct:title', line(input));
}
