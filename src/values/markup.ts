import { decodeHTMLStrict } from 'entities/decode';

const BLOCKS =
  'p|div|h[1-6]|ul|ol|dl|table|blockquote|pre|section|article|header|footer|figure|hr|center|jats:(?:p|sec|title|list)';
const LINES = 'br|li|tr|dt|dd|caption|figcaption|jats:list-item';
const INLINE =
  'a|abbr|b|big|body|cite|code|col|colgroup|del|em|font|head|html|i|img|ins|mark|meta|nobr|s|small|span|strike|strong|sub|sup|' +
  'tbody|td|tfoot|th|thead|tt|u|wbr|italic|bold|(?:jats|mml|o|st1):[\\w-]+';

// Only known tags with well-formed attributes count, so that `a < b` and `<name@example.org>` stay as they are.
const ATTRIBUTES = `(?:\\s+[\\w:-]+\\s*=\\s*(?:"[^"<]*"|'[^'<]*'|[^\\s"'<>]+)|\\s+(?:nowrap|download|hidden))*\\s*/?`;
const tags = (names: string): RegExp => new RegExp(`</?(?:${names})${ATTRIBUTES}>`, 'gi');

const ANY_TAG = new RegExp(tags(`${BLOCKS}|${LINES}|${INLINE}|script|style`).source, 'i');
const BLOCK_TAG = tags(BLOCKS);
const LINE_TAG = tags(LINES);
const INLINE_TAG = tags(INLINE);
const ANCHOR = /<a\s[^<>]*?href\s*=\s*["']?((?:https?|ftp):[^\s"'<>]+)(?:[\s"'][^<>]*)?>(.{0,500}?)<\/a>/gis;
/** One that is never closed stays as text. It matches all the same, so that the search for its end is made once. */
const HIDDEN = /<!--.*?(-->|$)|<(script|style)\b[^<>]*>.*?(<\/\2>|$)/gis;

function withoutTags(html: string): string {
  const hasBlocks = /<\/?(p|div|li|br|jats:p)\b/i.test(html);
  return (hasBlocks ? html.replace(/>[^\S\n]*\n\s*(?=<)/g, '> ') : html)
    .replace(HIDDEN, (all, end?: string, _?: string, scriptEnd?: string) => ((end ?? scriptEnd) ? '' : all))
    .replace(ANCHOR, (_, address: string, label: string) => (label.includes(address) ? label : `${label} (${address})`))
    .replace(/<li\b[^<>]*>/gi, '\n- ')
    .replace(/<\/(li|tr|dt|dd)>/gi, '')
    .replace(/<\/t[dh]>/gi, ' ')
    .replace(BLOCK_TAG, '\n\n')
    .replace(LINE_TAG, '\n')
    .replace(INLINE_TAG, '');
}

/** The text that a reader would see of HTML or JATS, with each link's address kept. Other text is unchanged. */
export function readableText(text: string): string {
  if (!/[<&]/.test(text)) return text;
  if (ANY_TAG.test(text)) return decodeHTMLStrict(withoutTags(text));
  const decoded = decodeHTMLStrict(text);
  return ANY_TAG.test(decoded) ? decodeHTMLStrict(withoutTags(decoded)) : decoded;
}
