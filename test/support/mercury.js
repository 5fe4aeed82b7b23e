// The structure of the Mercury extension, as docs/formats/fgdc-mercury.md gives it.
import { elementsOf } from './xml-elements.js';

const PERSON = 'Name? First_name? Last_name? Organization? Email? Phone?';
const CHILDREN = {
  mercury:
    'begdate? enddate? Site_Information* Keywords* Parameter_Description* Project* Navpath* Principal_Investigator* ' +
    'Data_Set_Link* Documentation_Link* Contact_Person? Temporal_Resolution? MD_Entry_id? Spatial_Reference_Method? CDIAC',
  Site_Information: 'Site? Westernmost_Longitude? Easternmost_Longitude? Northernmost_Latitude? Southernmost_Latitude?',
  Parameter_Description: 'Parameter Sensor? Source? Term? Topic?',
  Principal_Investigator: 'Name? Email?',
  Data_Set_Link: 'URL Label? Link_Note?',
  Documentation_Link: 'URL Label?',
  Contact_Person: 'Email? Name? Phone?',
  CDIAC: 'Product_title? Product_number* Author* Initial_date_of_data_publication? CDIAC_contact* Site_info* Notes?',
  Author: PERSON,
  CDIAC_contact: PERSON,
  Site_info: 'Site_name',
};
const TEXTS = [
  [/date/, /^(bc)?\d{4}(\d\d){0,2}$|^c[cd]\d{5,}$/],
  [/most_L/, /^-?\d{1,3}(\.\d+)?$/],
  [/^URL$/, /^\S+$/],
  [/^Email$/, /^[^\s:]+@\S+$/],
  [/./, /\S/],
];

export const withoutMercury = (xml) => xml.replace(/<mercury>.*<\/mercury>/s, '');

/** What is wrong with the extension in a document, if anything. */
export function mercuryProblem(xml) {
  const elements = elementsOf(xml);
  if (elements.at(-1).children.at(-1) !== 'mercury') return 'the document does not end with <mercury>';
  for (const { path, text, children } of elements.filter(({ path }) => path.startsWith('/metadata/mercury'))) {
    const name = path.split('/').at(-1);
    const model = new RegExp(`^${(CHILDREN[name] ?? '').replace(/(\w+)([?*]?) ?/g, '($1,)$2')}$`);
    if (!model.test(children.map((child) => `${child},`).join(''))) return `${path} has ${children.join(', ')}`;
    if (!CHILDREN[name] && !TEXTS.find(([names]) => names.test(name))[1].test(text)) return `${path} is "${text}"`;
  }
  return undefined;
}
