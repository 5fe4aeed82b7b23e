import assert from 'node:assert/strict';
import { docbookTexts } from '../../dist/syntax/docbook.js';
import { XmlReader } from '../../dist/syntax/xml-reader.js';

function textsOf(inside) {
  const reader = new XmlReader();
  reader.readAll(`<text>${inside}</text>`);
  return docbookTexts(reader.root).map(({ text, language }) => (language ? `${language}: ${text}` : text));
}

describe('docbook()', () => {
  const cases = {
    'unwraps lines': ['One\n   line\n\n  Next\n - item', ['One line\n\nNext\n- item']],
    'makes paragraphs of sections': [
      '<section><title>A</title><para>B</para></section><para>C</para>',
      ['A\n\nB\n\nC'],
    ],
    'keeps inline text in its line': [
      '<para>CO<subscript>2</subscript> in <emphasis>Zea</emphasis>.</para>',
      ['CO2 in Zea.'],
    ],
    'keeps the address of a link': [
      '<para>See <ulink url="https://example.org"><citetitle>this</citetitle></ulink></para>',
      ['See this (https://example.org)'],
    ],
    'parts a list from the text around it': [
      '<para>a<itemizedlist><listitem><para>a</para></listitem><listitem><para>b</para></listitem></itemizedlist>c</para>',
      ['a\n\n- a\n\n- b\n\nc'],
    ],
    'keeps the lines of a literal layout': ['<para><literalLayout>a\nb</literalLayout></para>', ['a\nb']],
    'gives a translation after the text': ['<para><value xml:lang="es">Mar</value>Sea</para>', ['Sea', 'es: Mar']],
    'gives nothing for no text': ['<para> </para>', []],
  };
  for (const [name, [xml, expected]] of Object.entries(cases)) it(name, () => assert.deepEqual(textsOf(xml), expected));
});
