import { CrossliftError, causeOf } from '../errors.js';
import { cutOf } from './results.js';
import { type AllowedServices, checkService, endpointOf, parseWithServices } from './services.js';

const answer = (body: string, type: string): Response => new Response(body, { headers: { 'content-type': type } });

/** Comunica asks what an address is, and would read one that does not say as a file. SERVICE has said it already. */
const description = (endpoint: string): Response =>
  answer(`<${endpoint}> <http://www.w3.org/ns/sparql-service-description#endpoint> <${endpoint}> .`, 'text/turtle');

/** What SPARQL has a SERVICE SILENT give when it fails. */
const oneEmptySolution = (): Response =>
  answer('{"head":{"vars":[]},"results":{"bindings":[{}]}}', 'application/sparql-results+json');

/** Makes the requests of a query's SERVICE clauses: only to endpoints that are allowed, and only for whole answers. */
export function serviceFetch(sparql: string, allowed: AllowedServices): typeof fetch {
  const { silent } = parseWithServices(sparql, allowed);
  return async (input, options) => {
    const address = input instanceof Request ? input.url : String(input);
    checkService(address, allowed);
    if (!options?.body && !new URL(address).searchParams.has('query')) return description(address);
    const endpoint = endpointOf(address);
    // A redirect could lead away from the endpoints that are allowed.
    const response = await fetch(input, { ...options, redirect: allowed === 'any' ? 'follow' : 'error' }).catch(
      (error: Error) => causeOf(error.cause ?? error),
    );
    const failure = typeof response === 'string' ? response : !response.ok && `HTTP status ${response.status}`;
    if (failure && silent.has(endpoint)) return oneEmptySolution();
    const problem = failure || cutOf((name) => (response as Response).headers.get(name));
    if (problem) throw new CrossliftError(`SERVICE <${endpoint}>: ${problem}.`);
    return response as Response;
  };
}
