// The hub's own shapes use few of SHACL's constraints, and are checked on the record as it stands in memory.
// That is many times faster than a general engine, which a test holds it against.
import type { Leaf } from '../hub/node.js';
import type { NamedNode } from '../hub/triples.js';
import { once } from '../memo.js';
import { compact } from '../rdf/prefixes.js';
import type { Finding } from '../report.js';
import { complaint } from '../shapes/constraints.js';
import { type Shape, ShapeGraph } from '../shapes/shape.js';
import { readTurtleAssets } from '../shapes/turtle-assets.js';
import type { Locator } from './locator.js';

const profiles = once(() => new ShapeGraph(readTurtleAssets(['shapes/profiles/hub.ttl'])).having('sh:targetClass'));

/** Compares two dates as far as the less precise one goes. */
function isAfter(start: string, end: string): boolean {
  const [first = [], second = []] = [start, end].map(
    (date) => /^(-?\d+)(?:-(\d\d))?(?:-(\d\d))?/.exec(date)?.slice(1) ?? [],
  );
  const differing = first.findIndex(
    (part, index) => part !== undefined && second[index] !== undefined && part !== second[index],
  );
  return differing !== -1 && Number(first[differing]) > Number(second[differing]);
}

function orderProblem({ node }: NamedNode, rule: Shape, { term }: Leaf): string | undefined {
  const end = rule.get('cl:notAfter') && node.value(compact(rule.get('cl:notAfter') as string));
  if (end && isAfter(term.value, end)) return `The start is after the end, ${end}. Correct one of them.`;
  const limit = rule.get('sh:lessThanOrEquals') && node.value(compact(rule.get('sh:lessThanOrEquals') as string));
  return limit && Number(term.value) > Number(limit)
    ? `The value is greater than its counterpart, ${limit}. Exchange them.`
    : undefined;
}

function check(named: NamedNode, rule: Shape, locator: Locator, findings: Finding[]): void {
  const { node } = named;
  const property = node.shape.property(rule.name) as Shape;
  const count = node.count(property);
  if (count === 0 && rule.minCount === 0) return;
  const excuse = rule.own('cl:onlyWarnsWith');
  const severity = excuse && node.childrenOf(compact(excuse)).length > 0 ? 'warning' : rule.severity;
  const add = (path: string, value: string | null, message: string): void =>
    void findings.push({ severity, path, value, message: rule.own('sh:message') ?? message });
  if (count < rule.minCount) add(locator.ofField(named, rule.name), null, 'This field is required. Add it.');
  if (count > rule.maxCount)
    add(
      locator.ofField(named, rule.name),
      null,
      `There are ${count} values, and room for ${rule.maxCount}. Remove the others.`,
    );
  const languages = new Set<string | undefined>();
  for (const leaf of node.leaves.get(property) ?? []) {
    const { term } = leaf;
    const problem = complaint(rule, term);
    const repeats = rule.uniqueLang && term.language !== undefined && languages.has(term.language);
    const message = problem
      ? `The value ${problem}. Correct it.`
      : repeats
        ? `There is another value in ${term.language}. Keep one.`
        : orderProblem(named, rule, leaf);
    if (message) add(locator.ofLeaf(named, leaf), term.value, message);
    languages.add(term.language);
  }
}

/** What a record breaks of the hub's shapes and of the profile that every record is held to. */
export function hubFindings(locator: Locator): Finding[] {
  const findings: Finding[] = [];
  for (const named of locator.nodes) {
    const { shape } = named.node;
    const targeting = profiles().filter((profile) => shape.classes().includes(profile.get('sh:targetClass') as string));
    for (const holder of [shape, ...targeting])
      for (const rule of holder.properties()) check(named, rule, locator, findings);
  }
  return findings;
}
