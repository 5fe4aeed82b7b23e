import assert from 'node:assert/strict';
import fc from 'fast-check';
import { convert, formats } from '../../dist/index.js';
import { collect } from '../support/convert.js';
import { dataciteJson } from '../support/records.js';
import { check } from './support.js';

// Few identifiers with several descriptions each, so that records share a thing and say different things of it.
const oneOf = fc.constantFrom;
const someOf = (member) => fc.array(member, { minLength: 1, maxLength: 2 });
const orcid = oneOf('0000-0002-1825-0097', '0000-0001-5109-3700').map((number) => `https://orcid.org/${number}`);
const doi = oneOf('10.5072/a', '10.5072/A', '10.5072/b');
const person = fc.record({
  name: oneOf('Ash, Rowan', 'Ash, R.', 'Birch, Lee'),
  nameIdentifiers: someOf(fc.record({ nameIdentifier: orcid })),
  affiliation: someOf(
    fc.record({ name: oneOf('Tern Lab', 'Auk Institute'), affiliationIdentifier: oneOf('https://ror.org/05abcde12') }),
  ),
});
const licence = oneOf('https://creativecommons.org/licenses/by/4.0/', 'https://example.org/terms');

const datacite = fc
  .record({
    doi,
    titles: someOf(fc.record({ title: oneOf('Rain', 'Snow'), lang: oneOf('en', 'de') })),
    creators: someOf(person),
    subjects: someOf(
      fc.record({ subject: oneOf('ice', 'Ice', 'sea'), valueUri: oneOf(null, 'https://example.org/ice') }),
    ),
    rightsList: someOf(fc.record({ rights: oneOf('Open', 'Attribution'), rightsUri: licence })),
    relatedIdentifiers: someOf(fc.record({ relatedIdentifier: doi, relationType: oneOf('IsPartOf', 'Cites') })),
    // One instant in three spellings, which a store of RDF may take for one value.
    dates: someOf(
      fc.record({
        date: oneOf('2020-01-01T00:00:00Z', '2020-01-01T01:00:00+01:00', '2020-01-01T00:00:00.0Z', '2020'),
        dateType: oneOf('Updated', 'Collected'),
      }),
    ),
  })
  .map((parts) => JSON.stringify(dataciteJson(parts)));

const dcat = fc.tuple(doi, orcid, licence, oneOf('Ash', 'Birch'), oneOf('1.50', '1.5')).map(
  ([id, creator, terms, name, metres]) => `<https://doi.org/${id}> a dcat:Dataset ; dct:title "Rain" ;
    dct:creator <${creator}> ; dcat:theme <https://example.org/ice> ; dcat:spatialResolutionInMeters ${metres} ;
    dcat:distribution [ dcat:downloadURL <https://example.org/a.csv> ; dct:license <${terms}> ; dct:title "${name}" ] .
    <${creator}> foaf:name "${name}" . <${terms}> rdfs:label "${name}" . <https://example.org/ice> skos:prefLabel "${name}" .`,
);

const pair = fc.noBias(fc.tuple(datacite, dcat));

describe("a record's output and report", () => {
  const outcomes = async (contents, to) =>
    collect(
      convert(
        contents.map((content) => ({ name: 'input', content })),
        { to },
      ),
    );

  for (const { name } of formats().filter(({ write }) => write)) {
    it(`are the same in any batch, as ${name}`, () =>
      check(
        1,
        fc.asyncProperty(pair, pair, async (own, others) => {
          const apart = await outcomes(own, name);
          assert.ok(apart.every(({ text }) => text));
          const together = await outcomes([...others, ...own.toReversed(), own[0]], name);
          assert.deepEqual(together.slice(others.length), [...apart.toReversed(), apart[0]]);
        }),
      ));
  }
});
