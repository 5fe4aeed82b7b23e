import { createRequire } from 'node:module';
import type * as MimeTypes from 'mime-types';
import { once } from '../memo.js';
import { iri } from '../rdf/terms.js';
import { Rejection, type ResultTerm, type ValueInput } from './value.js';

const REGISTRY = 'https://www.iana.org/assignments/media-types/';
const MEDIA_TYPE =
  /^(?:https?:\/\/www\.iana\.org\/assignments\/media-types\/)?((?:application|audio|chemical|font|image|message|model|multipart|text|video|x-[\w-]+)\/[\w.+-]+)\s*(;.*)?$/i;

const mimeTypes = once(() => createRequire(import.meta.url)('mime-types') as typeof MimeTypes);

/** A media type as its IRI in IANA's registry. */
export function mediaType(input: ValueInput): ResultTerm | Rejection {
  const [, name, parameters] = MEDIA_TYPE.exec(input.text) ?? [];
  if (!name) return new Rejection('not a media type such as text/csv', 'warning');
  if (parameters) input.remark("the media type's parameters were left out");
  return iri(REGISTRY + name.toLowerCase());
}

export function mediaTypeName(mediaTypeIri: string): string {
  return mediaTypeIri.replace(REGISTRY, '');
}

/** The media type that the extension of a file name or a URL stands for. */
export function mediaTypeOfFile(address: string): string | undefined {
  const path = address.replace(/^[a-z]+:\/\/[^/]*/i, '').replace(/[?#].*$/, '');
  const extension = /\.(\w+)$/.exec(path)?.[1];
  // These name the program that answers, not what it sends.
  if (!extension || /^(php|aspx?|jsp|cgi|pl|do|cfm)$/i.test(extension)) return undefined;
  return mimeTypes().lookup(extension) || undefined;
}

/** The media type of a file, from its name or its address. */
export function mediaTypeFromName({ text }: ValueInput): ResultTerm | Rejection {
  const name = mediaTypeOfFile(text);
  return name ? iri(REGISTRY + name) : new Rejection('the name has no extension of a known media type');
}
