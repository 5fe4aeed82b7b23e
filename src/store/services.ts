// Which endpoints a query may call on.
import { Parser, type ServicePattern, type SparqlQuery } from 'sparqljs';
import { UsageError, causeOf } from '../errors.js';

export type AllowedServices = readonly string[] | 'any' | undefined;

export const endpointOf = (address: string): string =>
  URL.canParse(address) ? new URL(address).href.replace(/[?#].*/s, '') : address;

export function checkService(address: string, allowed: AllowedServices): void {
  if (!/^https?:\/\//i.test(address)) throw new UsageError(`SERVICE needs an HTTP address, and got ${address}.`);
  if (allowed === 'any' || allowed?.map(endpointOf).includes(endpointOf(address))) return;
  const those = allowed?.length ? `Those allowed are: ${allowed.join(', ')}.` : 'SERVICE is switched off here.';
  throw new UsageError(`the query may not call ${endpointOf(address)}. ${those}`);
}

/** Parses a query, and refuses it if it names an endpoint that is not allowed. `silent` has those that may fail. */
export function parseWithServices(
  sparql: string,
  allowed: AllowedServices,
): { parsed: SparqlQuery; silent: Set<string> } {
  let parsed: SparqlQuery;
  try {
    parsed = new Parser().parse(sparql);
  } catch (error) {
    throw new UsageError(`the query is not valid SPARQL 1.1: ${causeOf(error).slice(0, 200)}`);
  }
  const silent = new Set<string>();
  const visit = (part: unknown): void => {
    if (typeof part !== 'object' || part === null) return;
    if ((part as Partial<ServicePattern>).type === 'service') {
      const { name, silent: isSilent } = part as ServicePattern;
      checkService((name.termType as string) === 'Variable' ? `?${name.value}` : name.value, allowed);
      if (isSilent) silent.add(endpointOf(name.value));
    }
    Object.values(part).forEach(visit);
  };
  visit(parsed);
  return { parsed, silent };
}
