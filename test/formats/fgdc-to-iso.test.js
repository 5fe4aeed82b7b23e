import assert from 'node:assert/strict';
import { convertOne } from '../support/convert.js';
import { csdgm } from '../support/csdgm.js';
import { textsAt } from '../support/xml-elements.js';

const TEXT = 'gco:CharacterString';

describe('fgdc to iso19115-2', () => {
  let output;
  before(async () => (output = (await convertOne('examples/records/marsh-birds.fgdc.xml', 'iso19115-2')).text));

  for (const [name, element, text] of [
    ['a process step', `gmd:LI_ProcessStep/gmd:description/${TEXT}`, 'Field sheets were typed in and checked.'],
    ['a source', `gmd:LI_Source/gmd:description/${TEXT}`, 'The outline of the marshes'],
    ['an attribute', `gmd:MD_Band/gmd:descriptor/${TEXT}`, 'Distance from the observer'],
    ['a listed value', 'gmi:rangeElement/gco:Record', 'S'],
    ['its meaning', `gmi:MI_RangeElementDescription/gmi:definition/${TEXT}`, 'Song or call'],
    ['the disclaimer', `gmd:useLimitation/${TEXT}`, 'The data comes with no warranty.'],
    ['the place of publication', `gmd:otherCitationDetails/${TEXT}`, 'Place of publication: Exampleton, OR'],
    ["the distributor's name for the data", `gmd:supplementalInformation/${TEXT}`, 'Distributed as: Data Series 17'],
  ]) {
    it(`keeps ${name}`, () => assert.ok(textsAt(output, element).some((found) => found.split('\n').includes(text))));
  }

  it('makes taxa keywords', async () => {
    const taxoncl = { taxonrv: 'Rallus', taxoncl: { taxonrv: 'Rallus limicola' } };
    const { text } = await convertOne(csdgm({ idinfo: { taxonomy: { taxoncl } } }), 'iso19115-2');
    assert.deepEqual(textsAt(text, `gmd:keyword/${TEXT}`), ['Rallus', 'Rallus limicola']);
  });
});
