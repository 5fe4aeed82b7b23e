import assert from 'node:assert/strict';
import { xmlBinding } from '../../dist/lower/xml-binding.js';
import { compact } from '../support/xml-cases.js';

const node = (name, attributes, ...children) => ({ name, attributes, children });
const bindingWith = (terms) => xmlBinding({ get: (term) => terms[term] });

function joined(terms, ...roots) {
  const collection = bindingWith(terms).collection();
  const text = collection.head + roots.map((root) => collection.add({ kind: 'xml', root })).join('') + collection.tail;
  return compact(text.replace(/^<\?.*\n/, ''));
}

describe('an XML collection', () => {
  const RECORDS = { 'cl:xmlRecords': 'body/album/photo | body/map' };
  const batch = (id, ...body) => node('batch', {}, node('head', { id }), node('body', {}, ...body));
  const photo = (id, album) =>
    batch(id, node('album', {}, node('name', { album }), node('photo', { id }), node('end', {})));

  it('is offered only where the shape declares one', () => {
    assert.equal(bindingWith({}).collection, undefined);
  });

  it('puts whole records inside a new root, which declares the namespaces', () => {
    const record = (id) => node('item', { xmlns: 'urn:x', id });
    assert.equal(
      joined({ 'cl:xmlCollection': 'items' }, record('1'), record('2')),
      '<items xmlns="urn:x"><item id="1"/><item id="2"/></items>',
    );
  });

  it('has the head of the first record, and a new parent only where the parent differs', () => {
    assert.equal(
      joined(RECORDS, photo('1', 'a'), photo('2', 'a'), photo('3', 'b')),
      '<batch><head id="1"/><body>' +
        '<album><name album="a"/><photo id="1"/><photo id="2"/><end/></album>' +
        '<album><name album="b"/><photo id="3"/><end/></album></body></batch>',
    );
  });

  it('refuses records of two kinds, and one of no kind', () => {
    assert.throws(() => joined(RECORDS, photo('1', 'a'), batch('2', node('map', {}))), /cannot hold both.*-o DIR/);
    assert.throws(() => joined(RECORDS, batch('1')), /nothing at body\/album\/photo or body\/map/);
  });
});
