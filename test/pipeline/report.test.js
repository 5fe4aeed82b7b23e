import assert from 'node:assert/strict';
import { UsageError } from '../../dist/index.js';
import { convertOne, hubOf, notesOf } from '../support/convert.js';
import { dataciteJson, dataciteXml } from '../support/records.js';

const brief = (result, kind) => notesOf(result, kind).map(({ path, value }) => [path, value]);
const abstract = (text) => `<descriptions><description descriptionType="Abstract">${text}</description></descriptions>`;

describe('the report', () => {
  it('names what the hub did not take, and what the target did not, by its place in the source', async () => {
    const result = await convertOne(dataciteJson({ shoeSize: 44, url: 'https://example.org/page' }), 'datacite-xml');
    assert.deepEqual(brief(result, 'unmapped'), [['/shoeSize', '44']]);
    assert.deepEqual(brief(result, 'dropped'), [['/url', 'https://example.org/page']]);
    assert.equal(result.status, 'ok');
  });

  it('does not take a value for kept because another field has the same', async () => {
    const more =
      '<relatedItems><relatedItem relationType="Cites" relatedItemType="Text"><titles><title>River levels</title></titles></relatedItem></relatedItems>';
    const result = await convertOne(dataciteXml({ more }), 'datacite-xml', { variant: '4.1' });
    assert.ok(brief(result, 'dropped').some(([path]) => path === '/resource/relatedItems/relatedItem/titles/title'));
  });

  it('calls a shortened text changed', async () => {
    const result = await convertOne(dataciteXml({ more: abstract('Many words. '.repeat(500)) }), 'schema-org');
    assert.ok(JSON.parse(result.text).description.length <= 5000);
    assert.deepEqual(
      notesOf(result, 'changed').map(({ path }) => path),
      ['/resource/descriptions/description'],
    );
  });

  it('says why a one-value field left the second out', async () => {
    const result = await convertOne(dataciteXml({ more: '<language>en,fr</language>' }), 'datacite-xml');
    assert.match(result.text, /<language>en</);
    assert.deepEqual(
      result.notes.map(({ path }) => path),
      ['/resource/language'],
    );
  });

  it('marks a record incomplete, and names the field and the key that would fill it', async () => {
    const result = await convertOne(dataciteXml({ doi: '', year: '' }), 'datacite-xml');
    assert.equal(result.status, 'incomplete');
    assert.deepEqual(
      notesOf(result, 'missing').map(({ path, message }) => [path, /--set (\w+)/.exec(message)[1]]),
      [
        ['/resource/identifier', 'doi'],
        ['/resource/publicationYear', 'issued'],
      ],
    );
    assert.doesNotMatch(result.text, /publicationYear/);
  });
});

describe('--set', () => {
  const set = {
    doi: '10.5072/new.{id}',
    publisher: 'Given Press',
    issued: '2011-02-03',
    keyword: 'a, b',
    'bureau-code': '015:11',
    'depositor-name': 'D',
  };

  it('fills only what the source lacks, and reports where each value went', async () => {
    const source = dataciteXml({
      doi: '',
      year: '',
      more: '<alternateIdentifiers><alternateIdentifier alternateIdentifierType="Local">box 7</alternateIdentifier></alternateIdentifiers>',
    });
    const result = await convertOne(source, 'datacite-json', { set });
    const { doi, publisher, publicationYear, subjects } = JSON.parse(result.text);
    assert.deepEqual(
      [result.status, doi, publisher.name, publicationYear, subjects],
      ['ok', '10.5072/new.box-7', 'Example Press', '2011', [{ subject: 'a' }, { subject: 'b' }]],
    );
    assert.deepEqual(
      brief(result, 'filled')
        .map(([, value]) => value)
        .sort(),
      ['10.5072/new.box-7', '2011-02-03', 'a', 'b'],
    );
    assert.ok(brief(result, 'filled').some(([path]) => path === '/doi'));
  });

  it('comes before the marker for "unknown"', async () => {
    assert.match(
      (await convertOne(dataciteXml({ publisher: '(:unav)' }), 'datacite-xml', { set })).text,
      /<publisher>Given Press</,
    );
  });

  it('fills the hub too', async () => {
    const hub = await hubOf(dataciteXml(), { set: { bbox: '170,-5,-170,5', temporal: '2001/2002-03' } });
    assert.deepEqual(hub.values('dct:spatial/cl:east|dct:temporal/dcat:endDate'), ['-170', '2002-03']);
    assert.equal(notesOf(hub, 'filled').length, 2);
  });

  for (const [key, value, message] of [
    ['publsher', 'x', /unknown --set key "publsher".*"publisher"/],
    ['issued', 'yesterday', /not a date/],
    ['doi', 'abc', /expected a DOI/],
    ['bbox', '1,2,3', /four numbers/],
    ['contact-email', 'nobody', /not an e-mail/],
    ['publisher', '', /empty/],
  ]) {
    it(`refuses ${key}=${value}`, async () => {
      await assert.rejects(
        convertOne(dataciteXml(), 'turtle', { set: { [key]: value } }),
        (error) => error instanceof UsageError && message.test(error.message),
      );
    });
  }
});
