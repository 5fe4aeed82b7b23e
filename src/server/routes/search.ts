import type { Hono } from 'hono';
import { UsageError, suggestion } from '../../errors.js';
import { recordPath } from '../../web/addresses.js';
import { searchPage } from '../../web/pages/search.js';
import { sourcesPage } from '../../web/pages/sources.js';
import { type Services, parametersOf, sendPage, sendText } from '../http.js';
import { FIELDS } from '../search/fields.js';
import { searchRequest, tidyParameters } from '../search/request.js';

const PARAMETERS = ['q', 'start', 'end', 'bbox', 'sort', 'page', 'size', ...FIELDS.map(({ name }) => name)];
const COMMONEST_FINDINGS = 20;

export function searchRoutes(app: Hono, services: Services): void {
  const { catalogue, holdings } = services;

  app.get('/', async (context) => {
    const parameters = tidyParameters(parametersOf(context));
    await catalogue.settled();
    const state = { parameters, size: catalogue.size, backlog: catalogue.backlog };
    try {
      const request = searchRequest(parameters);
      return sendPage(context, services, searchPage(state, { request, result: catalogue.index.search(request) }));
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      return sendPage(context, services, searchPage(state, error.message), { status: 400 });
    }
  });

  app.get('/search.json', async (context) => {
    const parameters = tidyParameters(parametersOf(context));
    // A program that misspells a filter would otherwise take all records for matches.
    const unknown = [...parameters.keys()].find((name) => !PARAMETERS.includes(name));
    if (unknown) throw new UsageError(`unknown parameter "${unknown}".${suggestion(unknown, PARAMETERS)}`);
    const request = searchRequest(parameters);
    await catalogue.settled();
    const { total, records, facets } = catalogue.index.search(request);
    const base = services.baseUrl(context);
    const found = records.map((record) => ({ url: base + recordPath(record.iri), ...record }));
    return sendText(
      context,
      JSON.stringify({ total, pending: catalogue.backlog, records: found, facets }),
      'application/json',
    );
  });

  app.get('/sources', async (context) => {
    await catalogue.settled();
    const { finding = [], validity = [] } = catalogue.index.commonest(['finding', 'validity'], COMMONEST_FINDINGS);
    const invalid = validity.find(({ value }) => value === 'invalid')?.count ?? 0;
    return sendPage(
      context,
      services,
      sourcesPage({
        ...(await holdings.history()),
        findings: finding,
        completeness: catalogue.index.completeness.sources(),
        records: catalogue.size,
        invalid,
      }),
    );
  });
}
