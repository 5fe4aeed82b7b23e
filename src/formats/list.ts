import { compareText } from '../compare.js';
import { RDF_SYNTAXES } from './format.js';
import { FORMATS } from './registry.js';

export interface FormatInfo {
  name: string;
  title: string;
  read: boolean;
  write: boolean;
  /** The values that `variant` takes, the default first. */
  variants: string[];
  /** The values that `syntax` takes, the default first. */
  syntaxes: string[];
}

/** The formats that Crosslift knows: by name, and then the hub's own syntaxes. */
export function formats(): FormatInfo[] {
  const isHub = (format: (typeof FORMATS)[number]): number => Number(format.writer?.syntax === 'hub');
  return FORMATS.toSorted((a, b) => isHub(a) - isHub(b) || compareText(a.name, b.name)).map(
    ({ name, title, reader, writer }) => ({
      name,
      title,
      read: reader !== undefined,
      write: writer !== undefined,
      variants: (writer && 'variants' in writer ? writer.variants : undefined)?.map((variant) => variant.name) ?? [],
      syntaxes: writer?.syntax === 'rdf' ? [...RDF_SYNTAXES] : [],
    }),
  );
}
