import type { HubNode } from '../../hub/node.js';
import type { Content } from '../html.js';
import { placesOf, textsAt } from '../hub-values.js';
import { boxLabel, mapOf } from '../map.js';
import { facts, list, section } from '../parts.js';
import { dateLabel } from '../wording.js';

function periodLabel(period: HubNode): string | undefined {
  const [start, end] = ['dcat:startDate', 'dcat:endDate']
    .map((name) => period.value(name))
    .map((date) => date && dateLabel(date));
  if (start && end) return start === end ? start : `${start} to ${end}`;
  if (start) return period.value('cl:ongoing') === 'true' ? `${start} to the present` : `From ${start}`;
  return end ? `Until ${end}` : period.value('rdfs:label');
}

function heightLabel(extent: HubNode): string {
  const range = textsAt(extent, 'schema:minValue | schema:maxValue').join(' to ');
  return range && `${range} ${extent.value('schema:unitText') ?? ''}`;
}

export function coverage(dataset: HubNode): Content {
  const places = placesOf(dataset);
  return section(
    'Coverage',
    places.length > 0 && mapOf(places, '../'),
    facts([
      ['Area', list([...new Set(places.map(({ box }) => boxLabel(box)))], 'lines', 2)],
      ['Place', list(textsAt(dataset, 'dct:spatial/skos:prefLabel'), 'lines', 3)],
      ['Height', list(dataset.childrenOf('cl:verticalExtent').map(heightLabel), 'lines', 2)],
      ['Time', list(dataset.childrenOf('dct:temporal').map(periodLabel), 'lines', 3)],
    ]),
  );
}
