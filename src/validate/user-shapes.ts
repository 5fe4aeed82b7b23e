import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { DataFactory, Parser, type Quad, Store } from 'n3';
import SHACLValidator from 'rdf-validate-shacl';
import { UsageError, causeOf } from '../errors.js';
import { parseChain } from '../hub/chain.js';
import type { HubRecord } from '../hub/node.js';
import { type NamedNode, nodeIri, triplesOf } from '../hub/triples.js';
import { compact, expand } from '../rdf/prefixes.js';
import { toRdfjs } from '../rdf/terms.js';
import type { Finding, Severity } from '../report.js';
import { decodeFile } from '../syntax/decode.js';
import type { Locator } from './locator.js';

const BASE = 'urn:crosslift:record:checked';
const SEVERITIES: Record<string, Severity> = { 'sh:Warning': 'warning', 'sh:Info': 'info' };

function readShapes(file: string): Quad[] {
  let quads: Quad[];
  try {
    quads = new Parser({ baseIRI: pathToFileURL(file).href }).parse(decodeFile(readFileSync(file)));
  } catch (error) {
    throw new UsageError(`${file}: ${causeOf(error)}`);
  }
  const predicates = new Set(quads.map(({ predicate }) => compact(predicate.value)));
  if (predicates.has('sh:sparql'))
    throw new UsageError(`${file}: sh:sparql is not supported, and would go unchecked. Use SHACL Core.`);
  if (![...predicates].some((name) => name.startsWith('sh:')))
    throw new UsageError(`${file}: it holds no SHACL shapes.`);
  // Imports are never fetched. The user gives each file with its own --shapes.
  return quads.filter(({ predicate }) => predicate.value !== expand('owl:imports'));
}

/** The source's place for a value of a property, which may be a shortcut. */
function placeOfValue(locator: Locator, holder: NamedNode, property: string, value: string): string | undefined {
  if (!holder.node.shape.property(property)) return undefined;
  const chain = [holder.chain, ...parseChain(holder.node.shape, property).map((link) => link.property.name)].join('/');
  const stem = holder.name === 'dataset' ? '' : `${holder.name}.`;
  const below = locator.nodes.filter((named) => named.chain.startsWith(chain) && named.name.startsWith(stem));
  for (const named of [holder, ...below]) {
    const leaves = named === holder ? named.node.leavesOf(property) : [...named.node.leaves.values()].flat();
    const leaf = leaves.find(({ term }) => term.value === value);
    if (leaf) return locator.ofLeaf(named, leaf);
  }
  return undefined;
}

/** Checks records against the user's own SHACL Core shapes, which are written for the hub. */
export class UserShapes {
  private readonly validator: SHACLValidator;
  private readonly shapes: Store;

  /** The package's own profiles have whole messages, and name a finding's place with `cl:field`. */
  constructor(
    files: readonly string[],
    private readonly isBuiltIn = false,
  ) {
    this.shapes = new Store(files.flatMap(readShapes));
    this.validator = new SHACLValidator(this.shapes);
  }

  async findings(hub: HubRecord, locator: Locator): Promise<Finding[]> {
    const quads = triplesOf(hub, BASE).map(({ subject, predicate, object }) =>
      DataFactory.quad(
        DataFactory.namedNode(subject.value),
        DataFactory.namedNode(predicate),
        toRdfjs(object, DataFactory),
      ),
    );
    const { results } = await this.validator.validate(new Store(quads));
    const byIri = new Map(locator.nodes.map((named) => [nodeIri(BASE, named.name).value, named]));
    return results.map(({ focusNode, path, value, message, severity, sourceShape, sourceConstraintComponent }) => {
      const holder = byIri.get(focusNode?.value ?? '') ?? locator.dataset;
      const level = SEVERITIES[compact(severity.value)] ?? 'violation';
      if (this.isBuiltIn) {
        const [field] = this.shapes.getObjects(sourceShape, expand('cl:field'), null);
        const place = field ? locator.ofField(holder, field.value) : locator.ofNode(holder);
        return { severity: level, path: place, value: null, message: message[0]?.value ?? '' };
      }
      const property = path?.termType === 'NamedNode' ? compact(path.value) : undefined;
      const valueNode = byIri.get(value?.value ?? '');
      const ofValue = valueNode
        ? locator.ofNode(valueNode)
        : property && value
          ? placeOfValue(locator, holder, property, value.value)
          : undefined;
      const rule = compact(sourceConstraintComponent.value).replace(
        /^sh:(.)(.*)ConstraintComponent$/,
        (_, first, rest) => `sh:${first.toLowerCase()}${rest}`,
      );
      return {
        severity: level,
        path: ofValue ?? (property ? locator.ofField(holder, property) : locator.ofNode(holder)),
        value: valueNode ? null : (value?.value ?? null),
        message: `${message[0]?.value ?? 'The value does not fit the shape'} (${[rule, property].filter(Boolean).join(' on ')})`,
      };
    });
  }
}
