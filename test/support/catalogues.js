import { JSON_SERVICES } from './protocols/json-services.js';
import { SITES } from './protocols/sites.js';
import { XML_SERVICES } from './protocols/xml-services.js';

export { Catalogue } from './protocols/catalogue.js';
export { folderIndex, landingPage, sitemap } from './protocols/sites.js';

/**
 * For each protocol: the path that a user gives, what its servers send with status 200 when they fail, and how they
 * answer. An answer that is a page of the listing has its `number`.
 */
export const PROTOCOLS = { ...SITES, ...XML_SERVICES, ...JSON_SERVICES };
