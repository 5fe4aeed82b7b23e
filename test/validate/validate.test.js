import assert from 'node:assert/strict';
import { join } from 'node:path';
import { validate } from '../../dist/index.js';
import { asInput, collect } from '../support/convert.js';
import { ROOT, folderWith } from '../support/files.js';
import { dataciteJson, dataciteXml } from '../support/records.js';

async function check(source, options) {
  const [report] = await collect(validate(asInput(source), options));
  const at = (severity) => report.findings.filter((finding) => finding.severity === severity);
  return { ...report, violations: at('violation'), warnings: at('warning') };
}
const paths = (findings) => findings.map(({ path }) => path);

describe('validation', () => {
  it("names an absent field in each source's own words", async () => {
    assert.deepEqual(paths((await check(dataciteXml({ title: '' }))).violations), ['/resource/titles/title']);
    assert.deepEqual(paths((await check(dataciteJson({ titles: [] }))).violations), ['/titles/title']);
    assert.deepEqual(
      paths((await check({ '@context': 'https://schema.org/', '@type': 'Dataset', version: '1' })).violations),
      ['/name'],
    );
  });

  it('names a wrong value, its place, the record and what to do', async () => {
    const report = await check(dataciteXml({ year: 'twenty' }));
    assert.deepEqual(
      [report.id, report.status, report.violations.map(({ path, value }) => [path, value])],
      ['10.5072/test', 'invalid', [['/resource/publicationYear', 'twenty']]],
    );
    assert.match(report.violations[0].message, /write it as YYYY-MM-DD/);
  });

  it('finds a period that ends before it starts, but not one that is only less precise', async () => {
    const covering = (range) =>
      check(dataciteXml({ more: `<dates><date dateType="Coverage">${range}</date></dates>` }));
    assert.deepEqual(
      [
        (await covering('2010/2001')).status,
        (await covering('2010-06/2010')).status,
        (await covering('-0050/-0020')).status,
      ],
      ['invalid', 'valid', 'valid'],
    );
  });

  it('leaves a record valid that only has warnings', async () => {
    const report = await check(dataciteXml());
    assert.deepEqual([report.status, paths(report.warnings)], ['valid', ['/resource/descriptions/description']]);
  });

  it("adds a target's rules with a profile", async () => {
    const source = dataciteXml({
      more: '<descriptions><description descriptionType="Abstract">Too short.</description></descriptions>',
    });
    assert.equal((await check(source, { profile: 'datacite-xml' })).status, 'valid');
    const [finding] = (await check(source, { profile: 'schema-org' })).violations;
    assert.deepEqual([finding.path, finding.value], ['/resource/descriptions/description', 'Too short.']);
    assert.match(finding.message, /50.*--set description/);
  });

  it('does not let a marker for "unknown" pass as the required value', async () => {
    assert.deepEqual(paths((await check(dataciteXml({ publisher: '' }), { profile: 'datacite-xml' })).violations), [
      '/resource/publisher',
    ]);
  });

  it("checks the user's own shapes, and points into the source", async () => {
    const more = `<subjects><subject>short</subject><subject>${'long '.repeat(10)}</subject></subjects>`;
    const report = await check(dataciteXml({ more }), { shapes: join(ROOT, 'examples/catalogue-policy.ttl') });
    assert.match(report.violations[0].message, /Say which time the data covers/);
    assert.ok(paths(report.warnings).includes('/resource/subjects/subject[2]'));
  });

  it('refuses shapes that it could not check, and an unknown profile', async () => {
    const folder = folderWith({
      'sparql.ttl': '<#a> <http://www.w3.org/ns/shacl#sparql> [] .',
      'none.ttl': '<#a> <#b> <#c> .',
      'broken.ttl': '<#a> <#b>',
    });
    for (const [name, message] of [
      ['sparql.ttl', /sh:sparql is not supported/],
      ['none.ttl', /no SHACL shapes/],
      ['broken.ttl', /broken\.ttl.*line 1/],
      ['absent.ttl', /no such file/],
    ]) {
      await assert.rejects(check(dataciteXml(), { shapes: join(folder, name) }), message);
    }
    await assert.rejects(check(dataciteXml(), { profile: 'datacite' }), /unknown profile.*datacite-xml/);
  });
});
