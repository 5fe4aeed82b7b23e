import { CrossliftError, UsageError } from '../errors.js';
import { type Format, RDF_SYNTAXES, type RdfSyntax, type ShapedWriter } from '../formats/format.js';
import { formatNamed } from '../formats/registry.js';
import { memoize } from '../memo.js';
import { type Shape, ShapeGraph } from '../shapes/shape.js';
import { readTurtleAssets } from '../shapes/turtle-assets.js';
import type { JsonObject } from '../syntax/json-reader.js';
import { RDF_EXTENSIONS } from '../syntax/rdf-writer.js';
import { type Binding, type Part, jsonBinding, rdfBinding, tableBinding } from './binding.js';
import type { Fitted } from './fitted.js';
import { describeJsonPath, toJson } from './json-layout.js';
import { describeRdfPath, toDescription } from './rdf-layout.js';
import { TableLayout } from './table-layout.js';
import { xmlBinding } from './xml-binding.js';
import { XmlLayout } from './xml-layout.js';

export interface TargetOptions {
  /** The name of a format. */
  readonly to: string;
  /** A version or flavour of the format, such as `4.1` for `datacite-xml`. */
  readonly variant?: string | undefined;
  /** The syntax of an RDF format such as `dcat`. The default is Turtle. */
  readonly syntax?: string | undefined;
}

/** How a target with a shape turns a fitted record into a part of a document. */
export interface Layout {
  readonly root: Shape;
  readonly queries: readonly string[];
  partOf(document: Fitted, recordIri: string): Part;
  describe(trail: readonly Shape[]): string;
}

export interface Target {
  readonly format: Format;
  readonly extension: string;
  readonly binding: Binding;
  /** Absent for the hub's own syntaxes, which need no lowering. */
  readonly layout?: Layout;
}

const documentShapeIn = memoize(
  (files: string): Shape | undefined => new ShapeGraph(readTurtleAssets(files.split(' '))).having('cl:document')[0],
);

function rootShape({ name }: Format, writer: ShapedWriter, variantName: string | undefined): Shape {
  const variant =
    variantName === undefined
      ? writer.variants?.[0]
      : writer.variants?.find((candidate) => candidate.name === variantName);
  const files = [...writer.shapes, ...(variant?.shapes ?? [])].map((file) => `shapes/targets/${file}.ttl`);
  const root = documentShapeIn(files.join(' '));
  if (!root) throw new CrossliftError(`no shape of ${name} is marked with cl:document`);
  return root;
}

function checkOptions({ name, writer }: Format, { variant, syntax }: TargetOptions): void {
  const variants =
    (writer && 'variants' in writer ? writer.variants : undefined)?.map((candidate) => candidate.name) ?? [];
  if (variant !== undefined && !variants.includes(variant)) {
    throw new UsageError(
      variants.length > 0
        ? `${name} has no variant "${variant}". Its variants are: ${variants.join(', ')}.`
        : `${name} has no variants.`,
    );
  }
  if (syntax !== undefined && writer?.syntax !== 'rdf') throw new UsageError(`${name} has one syntax only.`);
  if (syntax !== undefined && !RDF_SYNTAXES.includes(syntax as RdfSyntax)) {
    throw new UsageError(`unknown syntax "${syntax}". The syntaxes are: ${RDF_SYNTAXES.join(', ')}.`);
  }
}

export function loadTarget(options: TargetOptions): Target {
  const format = formatNamed(options.to);
  const { writer } = format;
  if (!writer) throw new UsageError(`${format.name} can be read, but not written.`);
  checkOptions(format, options);
  const rdfSyntax = (writer.syntax === 'hub' ? format.name : (options.syntax ?? 'turtle')) as RdfSyntax;
  const asRdf = { format, extension: RDF_EXTENSIONS[rdfSyntax], binding: rdfBinding(rdfSyntax) };
  if (writer.syntax === 'hub') return asRdf;

  const root = rootShape(format, writer, options.variant);
  const { queries, syntax, extension = syntax } = writer;
  if (syntax === 'rdf') {
    const partOf: Layout['partOf'] = (document, iri) => ({ kind: 'rdf', iri, dataset: toDescription(document) });
    return { ...asRdf, layout: { root, queries, partOf, describe: describeRdfPath } };
  }
  if (syntax === 'xml') {
    const xml = new XmlLayout(root);
    const partOf: Layout['partOf'] = (document) => ({ kind: 'xml', root: xml.write(document) });
    const describe: Layout['describe'] = (trail) => xml.describe(trail);
    return { format, extension, binding: xmlBinding(root), layout: { root, queries, partOf, describe } };
  }
  if (syntax === 'csv') {
    const text = new TableLayout(root);
    const partOf: Layout['partOf'] = (document) => ({ kind: 'text', text: text.write(document) });
    return {
      format,
      extension,
      binding: tableBinding(text.header),
      layout: { root, queries, partOf, describe: (trail) => text.describe(trail) },
    };
  }
  const partOf: Layout['partOf'] = (document) => ({ kind: 'json', json: toJson(document) as JsonObject });
  return {
    format,
    extension,
    binding: jsonBinding(root, syntax === 'html'),
    layout: { root, queries, partOf, describe: describeJsonPath },
  };
}
