import { UsageError, suggestion } from '../../errors.js';
import type { Protocol } from '../protocol.js';
import { CKAN } from './ckan.js';
import { CMR } from './cmr.js';
import { CSW } from './csw.js';
import { DATACITE } from './datacite.js';
import { ESGF } from './esgf.js';
import { ESS_DIVE } from './ess-dive.js';
import { OAI_PMH } from './oai-pmh.js';
import { PURE } from './pure.js';
import { SITEMAP } from './sitemap.js';
import { WAF } from './waf.js';

/** A plain document has no listing apart from its records, and so no adapter. */
export const DOCUMENT = 'document';

/** In the order in which they are tried. */
export const PROTOCOLS: readonly Protocol[] = [OAI_PMH, CSW, CKAN, CMR, DATACITE, ESGF, ESS_DIVE, PURE, SITEMAP, WAF];

export function checkProtocolName(name: string): string {
  const names = [DOCUMENT, ...PROTOCOLS.map((protocol) => protocol.name)];
  if (names.includes(name.toLowerCase())) return name.toLowerCase();
  throw new UsageError(`unknown protocol "${name}".${suggestion(name, names)} The protocols are: ${names.join(', ')}.`);
}
