import { type XmlElement, standaloneXml } from '../../syntax/xml-reader.js';
import type { Answer } from '../answer.js';
import type { Entry, Page, Protocol } from '../protocol.js';
import { below, countOf, elementsOf, entryOf, hasRoot, textBelow, xmlOf } from './reading.js';
import { Offset, counted, parameterOf, withParameters } from './requests.js';

const ISO = 'http://www.isotc211.org/2005/gmd';
/** In the order of choice. Every catalogue of ISO records can give them all as ISO 19139. */
const SCHEMAS = [/isotc211\.org\/2005\/gmd/, /19115\/-3\/mdb/, /csdgm/, /Aboutus\/xml\/dif/, /cat\/csw\/2\.0\.2/];
const KEYS = [
  'fileIdentifier/CharacterString',
  'fileIdentifier/Anchor',
  'metadataIdentifier/MD_Identifier/code/CharacterString',
  'identifier',
  'Entry_ID',
  'idinfo/datasetid',
];
const DATES = ['dateStamp/DateTime', 'dateStamp/Date', 'modified'];

function entryIn(record: XmlElement, xml: string): Entry {
  const first = (paths: string[]): string | undefined => paths.map((path) => textBelow(record, path)).find(Boolean);
  return entryOf(standaloneXml(record, xml), first(KEYS), first(DATES));
}

function readRecords(answer: Answer, offset: Offset): Page {
  const { root, xml } = xmlOf(answer, 'GetRecordsResponse|ExceptionReport', 'a GetRecordsResponse');
  const [results] = below(root, 'SearchResults');
  if (!results) {
    const words = ['@exceptionCode', 'ExceptionText'].flatMap((path) => textBelow(root, `Exception/${path}`) ?? []);
    throw answer.fault(words.join(': ') || answer.complaint('a list of records'));
  }
  const entries = elementsOf(results).map((record) => entryIn(record, xml));
  const total = countOf(textBelow(results, '@numberOfRecordsMatched'));
  const nextRecord = countOf(textBelow(results, '@nextRecord'));
  // A server leaves out a record that it cannot write, so `nextRecord` may be further on than the count of those sent.
  const advance = nextRecord === undefined || entries.length === 0 ? entries.length : nextRecord - 1 - offset.value;
  return { entries, total, next: offset.next(advance, total), clock: answer.clock };
}

function bestSchema(capabilities: Answer): string {
  if (!hasRoot(capabilities, 'Capabilities')) return ISO;
  const offered = below(xmlOf(capabilities, 'Capabilities', 'capabilities').root, 'OperationsMetadata/Operation')
    .filter((operation) => textBelow(operation, '@name') === 'GetRecords')
    .flatMap((operation) => below(operation, 'Parameter'))
    .filter((parameter) => textBelow(parameter, '@name')?.toLowerCase() === 'outputschema')
    .flatMap((parameter) => below(parameter, 'Value').flatMap(({ text }) => text ?? []));
  return SCHEMAS.flatMap((schema) => offered.filter((name) => schema.test(name)))[0] ?? ISO;
}

const request = (url: URL, name: string): URL =>
  withParameters(url, { service: 'CSW', version: '2.0.2', request: name });

export const CSW: Protocol = {
  name: 'csw',
  address: /^(?!.*GetRecordById).*[?&]service=CSW/i,
  recognises: (answer) =>
    hasRoot(answer, 'GetRecordsResponse|ExceptionReport') ||
    (hasRoot(answer, 'Capabilities') && answer.head.includes('cat/csw')),
  probes: (url) => [request(url, 'GetCapabilities')],

  async open(url, http) {
    const outputSchema =
      parameterOf(url, 'outputSchema') ?? bestSchema(await http.get(request(url, 'GetCapabilities')));
    const modified = outputSchema === ISO ? 'apiso:Modified' : 'dct:modified';
    const page = async (cursor?: string, since?: string, maxRecords?: number): Promise<Page> => {
      const offset = new Offset(cursor);
      const address = withParameters(
        request(url, 'GetRecords'),
        {
          resultType: 'results',
          elementSetName: 'full',
          outputSchema,
          startPosition: offset.value + 1,
          ...(maxRecords && { maxRecords }),
          // Many records give only the day.
          ...(since && { constraint: `${modified} >= '${since.slice(0, 10)}'`, constraintLanguage: 'CQL_TEXT' }),
        },
        {
          typeNames: 'csw:Record',
          maxRecords: 100,
          constraintLanguage: 'CQL_TEXT',
          constraint_language_version: '1.1.0',
        },
      );
      return readRecords(await http.get(address), offset);
    };
    // Servers differ in how two constraints are joined, so one of the user's rules out asking for changes.
    return { variant: outputSchema, ...(parameterOf(url, 'constraint') ? { page } : counted(page)) };
  },
};
