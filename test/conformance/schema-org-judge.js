// Judges schema.org JSON-LD by the shapes of science-on-schema.org and by Google's rules. It uses none of Crosslift.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import jsonld from 'jsonld';
import { DataFactory, Parser, Store } from 'n3';
import SHACLValidator from 'rdf-validate-shacl';

const { blankNode, literal, namedNode, quad } = DataFactory;
const SCHEMA = 'http://schema.org/';
const RDF_TYPE = namedNode('http://www.w3.org/1999/02/22-rdf-syntax-ns#type');
const DECIMAL = /^-?\d+(\.\d+)?$/;

/** Few sources have a version, and some have no identifier. Neither may be made up. */
const EXCUSED_WHEN_ABSENT = [`${SCHEMA}version`, `${SCHEMA}identifier`];

/** A page holds the same JSON-LD as the plain output, and the shapes are slow, so each verdict is kept. */
const verdicts = new Map();

const listOf = (value) => [value ?? []].flat();

function isBox(text) {
  const parts = text.split(' ');
  const [south, west, north, east] = parts.map(Number);
  const inRange = -90 <= south && south <= north && north <= 90 && Math.abs(west) <= 180 && Math.abs(east) <= 180;
  return parts.length === 4 && parts.every((part) => DECIMAL.test(part)) && inRange;
}

function googleProblem(dataset) {
  const { name, description } = dataset;
  if (dataset['@context'] !== 'https://schema.org/' || dataset['@type'] !== 'Dataset') return 'not a Dataset';
  if (typeof name !== 'string' || name === '') return 'no name';
  if (typeof description !== 'string' || [...description].length < 50 || description.length > 5000)
    return 'no description of 50 to 5,000 characters';
  if (!listOf(dataset.creator).every((creator) => ['Person', 'Organization'].includes(creator['@type'])))
    return 'a creator is neither a Person nor an Organization';
  if (
    !listOf(dataset.distribution).every(
      (file) => file['@type'] === 'DataDownload' && /^[a-z][\w+.-]*:\/\//i.test(file.contentUrl),
    )
  )
    return 'a distribution has no contentUrl';
  const boxes = listOf(dataset.spatialCoverage).flatMap(({ geo }) => listOf(geo).flatMap(({ box }) => listOf(box)));
  return boxes.every(isBox) ? undefined : 'a box is not "south west north east"';
}

/** Adds an expanded node to the store. The shapes look at datasets only, so other nodes keep just their types. */
function addNode(store, node) {
  if ('@value' in node) return literal(String(node['@value']));
  const subject = node['@id'] ? namedNode(node['@id']) : blankNode();
  const types = node['@type'] ?? [];
  for (const type of types) store.add(quad(subject, RDF_TYPE, namedNode(type)));
  for (const [property, values] of Object.entries(node).filter(([key]) => !key.startsWith('@'))) {
    for (const object of values.map((value) => addNode(store, value)))
      if (types.includes(`${SCHEMA}Dataset`)) store.add(quad(subject, namedNode(property), object));
  }
  return subject;
}

export async function schemaOrgJudge(schemas) {
  const read = (name) => readFileSync(join(schemas, 'soso', name), 'utf8');
  const shapes = ['googlerequired.ttl', 'soso_common_v1.2.3.ttl']
    .flatMap((name) => new Parser().parse(read(name)))
    .filter(({ predicate }) => !predicate.value.endsWith('#imports'));
  const validator = new SHACLValidator(new Store(shapes));
  // The tag lets the library keep the processed context between documents.
  const context = { document: JSON.parse(read('schemaorg-context.jsonld')), tag: 'static' };
  const documentLoader = async (documentUrl) => ({ ...context, documentUrl });

  async function shapeProblem(dataset) {
    const store = new Store();
    for (const node of await jsonld.expand(dataset, { documentLoader })) addNode(store, node);
    const { results } = await validator.validate(store);
    const isExcused = ({ path, sourceConstraintComponent }) =>
      EXCUSED_WHEN_ABSENT.includes(path?.value) && sourceConstraintComponent.value.includes('MinCount');
    const found = results.find((result) => result.severity.value.endsWith('#Violation') && !isExcused(result));
    return found && `${found.path?.value ?? '@id'}: ${found.message[0]?.value}`;
  }

  return async (documents) => {
    const problems = [];
    for (const dataset of documents.map((text) => JSON.parse(text))) {
      const key = createHash('sha256').update(JSON.stringify(dataset)).digest('base64');
      if (!verdicts.has(key)) verdicts.set(key, googleProblem(dataset) ?? (await shapeProblem(dataset)));
      problems.push(verdicts.get(key));
    }
    return problems;
  };
}
