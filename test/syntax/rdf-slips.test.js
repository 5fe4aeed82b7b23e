import assert from 'node:assert/strict';
import { readTurtle } from '../../dist/syntax/rdf-reader.js';
import { readRdfXml } from '../../dist/syntax/rdfxml-reader.js';
import { XmlReader } from '../../dist/syntax/xml-reader.js';

/** `title=Bees@en publisher=[name=Hive]`: each statement by its local name. */
const show = ({ edges }) =>
  edges
    .map(({ predicate, object }) => {
      const value = object.edges
        ? (object.iri ?? '') + (object.edges.length > 0 || !object.iri ? `[${show(object)}]` : '')
        : object.value + (object.language ? `@${object.language}` : '');
      return `${predicate.replace(/.*[#/]/, '')}=${value}`;
    })
    .join(' ');
const subjectIn = (resources) => show(resources.find(({ iri }) => iri === 'http://example.org/a'));

describe('RDF/XML', () => {
  const cases = {
    'text in several pieces': ['<t:title>a<![CDATA[b]]>c<!-- x -->d</t:title>', 'title=abcd'],
    'a language from above': ['<t:p xml:lang="fr" rdf:parseType="Resource"><t:a>b</t:a></t:p>', 'p=[a=b@fr]'],
    'a relative reference with a base': [
      '<t:p xml:base="http://example.org/x/" rdf:resource="y"/>',
      'p=http://example.org/x/y',
    ],
    'a property as an attribute': ['<t:p><rdf:Description t:a="b"/></t:p>', 'p=[a=b]'],
    'a node named twice': [
      '<t:p rdf:nodeID="n"/><t:q><rdf:Description rdf:nodeID="n" t:a="b"/></t:q>',
      'p=[a=b] q=[a=b]',
    ],
    'a class in lower case': ['<t:p><t:kind><t:a>b</t:a></t:kind></t:p>', 'p=[type=http://purl.org/dc/terms/kind a=b]'],
    'unescaped markup': ['<t:description>a <b>bold</b> word</t:description>', 'description=a <b>bold</b> word'],
    'an entity of HTML': ['<t:title>caf&eacute;</t:title>', 'title=café'],
    'a label beside a reference': [
      '<t:license rdf:resource="http://example.org/l">Free</t:license>',
      'license=http://example.org/l[label=Free]',
    ],
    'rdf:about on a property': ['<t:p rdf:about="http://example.org/b"/>', 'p=http://example.org/b'],
    'a node left out': ['<t:publisher><foaf:name>Hive</foaf:name></t:publisher>', 'publisher=[name=Hive]'],
  };
  for (const [name, [body, expected]] of Object.entries(cases)) {
    it(`reads ${name}`, () => {
      const xml = `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:t="http://purl.org/dc/terms/">
        <rdf:Description rdf:about="http://example.org/a">${body}</rdf:Description></rdf:RDF>`;
      const reader = new XmlReader();
      assert.equal(reader.readAll(xml), undefined);
      assert.equal(subjectIn(readRdfXml(reader.root, xml)), expected);
    });
  }
});

describe('Turtle', () => {
  const cases = {
    'a slash in a prefixed name': ['e:p e:b/c', 'p=http://example.org/b/c'],
    'a space in an IRI': [
      'e:p <http://example.org/b c> ; e:q "e:b/c <x y>"',
      'p=http://example.org/b%20c q=e:b/c <x y>',
    ],
    'a usual prefix that is not declared': ['dct:title "Bees"', 'title=Bees'],
    'an underscore in a language tag': ['e:p "Bees"@en_GB', 'p=Bees@en-gb'],
    'a machine translation last': ['e:p "Abeilles"@fr-t-en , "Bees"@en', 'p=Bees@en p=Abeilles@fr-t-en'],
  };
  for (const [name, [body, expected]] of Object.entries(cases)) {
    it(`reads ${name}`, () =>
      assert.equal(subjectIn(readTurtle(`@prefix e: <http://example.org/> .\ne:a ${body} .`)), expected));
  }

  it('gives the line of a fault that it cannot mend', () => {
    assert.throws(() => readTurtle('<urn:a> dct:title "x" ;\n  nowhere:p "y" .'), /line 2: .*nowhere/);
  });
});
