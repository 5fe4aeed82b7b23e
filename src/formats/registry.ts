import { UsageError, suggestion } from '../errors.js';
import { CKAN } from './families/ckan.js';
import { CMIP6 } from './families/cmip6.js';
import { CROSSREF } from './families/crossref.js';
import { DATACITE } from './families/datacite.js';
import { DCAT } from './families/dcat.js';
import { DUBLIN_CORE } from './families/dublin-core.js';
import { ESGF } from './families/esgf.js';
import { ESS_DIVE } from './families/ess-dive.js';
import { FGDC } from './families/fgdc.js';
import { HUB } from './families/hub.js';
import { ISO } from './families/iso.js';
import { NASA_DIALECTS } from './families/nasa-dialects.js';
import { MODS } from './families/mods.js';
import { PURE } from './families/pure.js';
import { OSTI } from './families/osti.js';
import { EML } from './families/eml.js';
import { POD } from './families/pod.js';
import { POD_CSV } from './families/pod-csv.js';
import { SCHEMA_ORG } from './families/schema-org.js';
import { TABLE } from './families/table.js';
import { UMM } from './families/umm.js';
import type { Format } from './format.js';

/** Every format. Detection takes the first row that fits, so a narrower signature stands above a wider one. */
export const FORMATS: readonly Format[] = [
  ...HUB,
  ...CROSSREF,
  ...ISO,
  ...FGDC,
  ...NASA_DIALECTS,
  ...ESS_DIVE,
  ...OSTI,
  ...ESGF,
  ...DATACITE,
  ...UMM,
  ...CMIP6,
  ...CKAN,
  ...POD,
  ...POD_CSV,
  ...TABLE,
  ...DCAT,
  ...SCHEMA_ORG,
  ...MODS,
  ...PURE,
  ...EML,
  ...DUBLIN_CORE,
];

export function formatNamed(name: string): Format {
  const format = FORMATS.find((candidate) => candidate.name === name.toLowerCase());
  if (format) return format;
  const names = FORMATS.map((candidate) => candidate.name);
  throw new UsageError(`unknown format "${name}".${suggestion(name, names)} The formats are: ${names.join(', ')}.`);
}
