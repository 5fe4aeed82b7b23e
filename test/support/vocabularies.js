const uuid = (number) => `00000000-0000-4000-8000-${String(number).padStart(12, '0')}`;

/** A list in the form of GCMD's exports. */
export function gcmdCsv(list, header, rows, firstNumber = 1) {
  const quoted = (cells) => cells.map((cell) => `"${cell}"`).join(',');
  return [
    quoted(['Keyword Version: 1.0', `See https://example.org/concept_scheme/${list}/?format=xml`]),
    quoted([...header, 'UUID']),
    ...rows.map((row, index) => quoted([...header.map((_, column) => row[column] ?? ''), uuid(firstNumber + index)])),
  ].join('\n');
}

export const SCIENCE_KEYWORDS = gcmdCsv(
  'sciencekeywords',
  ['Category', 'Topic', 'Term', 'Variable_Level_1'],
  [
    ['EARTH SCIENCE'],
    ['EARTH SCIENCE', 'OCEANS'],
    ['EARTH SCIENCE', 'OCEANS', 'TIDES'],
    ['EARTH SCIENCE', 'OCEANS', 'TIDES', 'TIDAL RANGE'],
    ['EARTH SCIENCE', 'CRYOSPHERE'],
    ['EARTH SCIENCE', 'CRYOSPHERE', 'SEA ICE'],
  ],
);

export const PLATFORMS = gcmdCsv(
  'platforms',
  ['Basis', 'Category', 'Short_Name', 'Long_Name'],
  [
    ['Space-based Platforms'],
    ['Space-based Platforms', 'Satellites'],
    ['Space-based Platforms', 'Satellites', 'TERN-1', 'Tern Observer One'],
    ['Space-based Platforms', 'Satellites', 'PETREL', 'Polar Petrel'],
  ],
  100,
);
