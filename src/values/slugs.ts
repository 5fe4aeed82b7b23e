const SLUG_LENGTH = 100;
const SPELLED_OUT: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
};

/** A name for use in a URL: small ASCII letters, digits, `-` and `_`. A long one is cut between words. */
export function slug(text: string): string {
  const whole = text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\p{M}'’]/gu, '')
    .replace(/\P{ASCII}/gu, (letter) => SPELLED_OUT[letter] ?? letter)
    .replace(/[^a-z0-9_]+/g, '-')
    .replace(/^-|-$/g, '');
  return whole.length <= SLUG_LENGTH ? whole : whole.slice(0, SLUG_LENGTH + 1).replace(/-[^-]*$|.$/, '');
}

/** A keyword as tags of letters, digits, spaces and `-_.`: one for each level of a hierarchy. */
export function tags(keyword: string): string[] {
  return keyword.split(/>(?=\s)|(?<=\s)>/).map((level) =>
    level
      .normalize('NFC')
      .replace(/['’]/g, '')
      .replace(/[^\p{L}\p{N}_.-]+/gu, ' ')
      .trim(),
  );
}
