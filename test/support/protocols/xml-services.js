import { asDatacite, asIso, now } from './catalogue.js';

const oai = (content) =>
  `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><responseDate>${now()}</responseDate>${content}</OAI-PMH>`;
const oaiFormat = (prefix, namespace) =>
  `<metadataFormat><metadataPrefix>${prefix}</metadataPrefix><metadataNamespace>${namespace}</metadataNamespace></metadataFormat>`;

export const XML_SERVICES = {
  'oai-pmh': {
    path: '/repository',
    error: oai('<error code="badResumptionToken">Expired</error>'),
    answer({ searchParams: query }, catalogue) {
      const [verb, token] = [query.get('verb'), query.get('resumptionToken')];
      const { deletedRecord = 'persistent' } = catalogue;
      if (verb === 'Identify')
        return {
          body: oai(
            `<Identify><deletedRecord>${deletedRecord}</deletedRecord><granularity>YYYY-MM-DD</granularity></Identify>`,
          ),
        };
      const formats =
        oaiFormat('oai_dc', 'http://www.openarchives.org/OAI/2.0/oai_dc/') +
        oaiFormat('rich', 'http://datacite.org/schema/kernel-4');
      if (verb === 'ListMetadataFormats') return { body: oai(`<ListMetadataFormats>${formats}</ListMetadataFormats>`) };
      const [offset, since] = token?.split('&+') ?? [0, query.get('from') ?? ''];
      const isLegal = token ? query.size === 2 : query.get('metadataPrefix') === 'rich' && !since.includes('T');
      if (!isLegal) return { body: oai('<error code="badArgument"/>') };
      const { number, items, total, next } = catalogue.page({ offset, since, withTombstones: deletedRecord !== 'no' });
      if (total === 0) return { status: 422, body: oai('<error code="noRecordsMatch"/>') };
      const records = items.map((item) => {
        const header = `<header${item.isDeleted ? ' status="deleted"' : ''}><identifier>oai:example:${item.id}</identifier><datestamp>${item.modified}</datestamp></header>`;
        return verb === 'ListIdentifiers'
          ? header
          : `<record>${header}${item.isDeleted ? '' : `<metadata>${asDatacite(item)}</metadata>`}</record>`;
      });
      const more = `<resumptionToken completeListSize="${total}">${next ? `${next}&amp;+${since}` : ''}</resumptionToken>`;
      return { number, body: oai(`<${verb}>${records.join('')}${more}</${verb}>`) };
    },
  },

  csw: {
    path: '/catalogue',
    error:
      '<ows:ExceptionReport xmlns:ows="http://www.opengis.net/ows"><ows:Exception exceptionCode="NoApplicableCode"/></ows:ExceptionReport>',
    answer({ searchParams: query }, catalogue) {
      const csw = 'xmlns:csw="http://www.opengis.net/cat/csw/2.0.2"';
      if (query.get('request') !== 'GetRecords') return { body: `<csw:Capabilities ${csw}/>` };
      const since = /Modified >= '(.*)'/.exec(query.get('constraint'))?.[1];
      const size = query.get('resultType') === 'results' ? query.get('maxRecords') : 0;
      const { number, items, total, next } = catalogue.page({ offset: query.get('startPosition') - 1, size, since });
      const body = `<csw:GetRecordsResponse ${csw} xmlns:gmd="http://www.isotc211.org/2005/gmd" xmlns:gco="http://www.isotc211.org/2005/gco">
        <csw:SearchResults numberOfRecordsMatched="${total}" nextRecord="${next ? next + 1 : 0}">${items.map(asIso).join('')}</csw:SearchResults></csw:GetRecordsResponse>`;
      return { number, body };
    },
  },
};
