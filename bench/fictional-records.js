// Makes a catalogue of any size. The same number gives the same records.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const VOCABULARY = 30_000;
const PER_FILE = 500;
const SYLLABLES = [
  'ka',
  'lo',
  'mi',
  'ren',
  'tu',
  'ver',
  'an',
  'dol',
  'fe',
  'gra',
  'hin',
  'po',
  'sel',
  'wa',
  'yor',
  'zu',
];
const ISO = readFileSync(new URL('../examples/records/glider-survey.iso19115-2.xml', import.meta.url), 'utf8');

export function randomFrom(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** As in real text, a few words are in nearly every record and most are in a few. */
export function word(random, among = VOCABULARY) {
  return [...(Math.floor(among ** random()) + 16).toString(16)].map((digit) => SYLLABLES[parseInt(digit, 16)]).join('');
}

const times = (count, make) => Array.from({ length: count }, make);

function dataciteRecord(number, random) {
  const words = (count, among) => times(count, () => word(random, among)).join(' ');
  const whole = (from, to) => from + Math.floor(random() * (to - from));
  const [year, west, south] = [whole(1960, 2020), whole(-180, 150), whole(-80, 60)];
  const box = {
    westBoundLongitude: west,
    eastBoundLongitude: west + whole(1, 30),
    southBoundLatitude: south,
    northBoundLatitude: south + whole(1, 20),
  };
  return {
    doi: `10.5072/bench.${number}`,
    url: `https://example.org/datasets/${number}`,
    types: { resourceTypeGeneral: 'Dataset' },
    titles: [{ title: words(9) }],
    creators: times(whole(1, 8), () => ({
      name: `${words(1)}, ${words(1)}`,
      nameType: 'Personal',
      affiliation: [{ name: `${words(1, 300)} University` }],
    })),
    publisher: `${words(1, 200)} Institute`,
    publicationYear: year + 5,
    subjects: [
      ...times(whole(3, 12), () => ({ subject: words(1) })),
      { subject: `EARTH SCIENCE > ${words(1, 12)} > ${words(1, 200)}` },
    ],
    dates: [{ date: `${year}/${year + whole(0, 5)}`, dateType: 'Collected' }],
    descriptions: [{ description: words(whole(60, 300)), descriptionType: 'Abstract' }],
    geoLocations: [{ geoLocationBox: box }],
    rightsList: [{ rightsUri: 'https://creativecommons.org/licenses/by/4.0/' }],
  };
}

/** Three in four are DataCite, and the others are the ISO example with new words. */
export function writeRecords(folder, count) {
  const random = randomFrom(1);
  const inIso = Math.floor(count / 4);
  mkdirSync(folder, { recursive: true });
  for (let number = 0; number < inIso; number++) {
    const worded = (_, start) => `${start}${times(start.includes('title') ? 6 : 120, () => word(random)).join(' ')} `;
    writeFileSync(
      join(folder, `${number}.xml`),
      ISO.replace(/(<gmd:title>\s*<[^>]+>)/, worded).replace(/(<gmd:abstract>\s*<[^>]+>)/, worded),
    );
  }
  for (let start = inIso; start < count; start += PER_FILE) {
    const data = times(Math.min(PER_FILE, count - start), (_, index) => ({
      type: 'dois',
      attributes: dataciteRecord(start + index, random),
    }));
    writeFileSync(join(folder, `${start}.json`), JSON.stringify({ data }));
  }
}
