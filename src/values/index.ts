import { agent } from './agents.js';
import { changeDate, date } from './dates.js';
import { gcmdKeyword } from './gcmd.js';
import { identifier, reference } from './identifiers.js';
import { language } from './languages.js';
import { license } from './licenses.js';
import { email, link } from './links.js';
import { mediaType, mediaTypeFromName } from './media-types.js';
import { period, periodEnd, periodStart } from './periods.js';
import * as places from './places.js';
import { positionList } from './position-lists.js';
import { boolean, decimal, denominator, duration, integer, size } from './scalars.js';
import { bibtexLine, concept, label, line, prose, token, verbatim } from './text.js';
import type { ValueFunction } from './value.js';
import { verticalExtent } from './vertical.js';

/** The functions that a mapping may name with `as`, and a hub shape with `cl:valueFunction`. */
export const VALUE_FUNCTIONS: Readonly<Record<string, ValueFunction>> = {
  agent,
  bibtexLine,
  boolean,
  changeDate,
  concept,
  date,
  decimal,
  denominator,
  duration,
  email,
  gcmdKeyword,
  identifier,
  integer,
  label,
  language,
  license,
  line,
  link,
  mediaType,
  mediaTypeOfFile: mediaTypeFromName,
  period,
  periodEnd,
  periodStart,
  positionList,
  prose,
  reference,
  size,
  /** Takes a value that says nothing, such as a label, so that no report and no extended mapping sees it. */
  skip: () => ({}),
  token,
  verbatim,
  verticalExtent,
  ...places,
};
