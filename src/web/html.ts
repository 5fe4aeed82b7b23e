/** Markup. Anything else that goes into a page is text, and is escaped on its way in. */
export class Html {
  constructor(readonly markup: string) {}
}

export type Content = Html | string | number | false | null | undefined | readonly Content[];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

const SPECIAL = /[&<>"']/;

const escaped = (text: string): string =>
  SPECIAL.test(text) ? text.replace(/[&<>"']/g, (character) => ENTITIES[character] as string) : text;

function markupOf(content: Content): string {
  if (content === false || content === null || content === undefined) return '';
  if (typeof content !== 'object') return escaped(String(content));
  return content instanceof Html
    ? content.markup
    : content.reduce<string>((markup, item) => markup + markupOf(item), '');
}

const unindented = new WeakMap<TemplateStringsArray, string[]>();

/** A template whose values are escaped. Attributes must be in quotes. */
export function html(template: TemplateStringsArray, ...values: Content[]): Html {
  let parts = unindented.get(template);
  if (!parts) unindented.set(template, (parts = template.map((part) => part.replace(/\n\s*/g, '\n'))));
  return new Html(parts.reduce((markup, part, index) => markup + markupOf(values[index - 1]) + part));
}

export const isEmpty = (content: Content): boolean =>
  Array.isArray(content) ? content.every(isEmpty) : content !== 0 && !content;

export function joined(items: readonly Content[], separator: Content = ', '): Content[] {
  return items.filter((item) => !isEmpty(item)).map((item, index) => (index > 0 ? [separator, item] : item));
}

/** Any other scheme, such as `javascript:` or `data:`, could act when it is followed. */
export const isSafeAddress = (address: string): boolean => /^(?:(?:https?|s?ftps?):\/\/|mailto:)/i.test(address);

/** A link to an address from a record, or just the label if the address is absent or unsafe. */
export function outerLink(address: string | undefined, label: Content = address): Content {
  return address && isSafeAddress(address) ? html`<a href="${address}" rel="ugc">${label}</a>` : label;
}

/** With no `<` in it, no text can end the element or open a comment in it. */
export function jsonScript(json: unknown, type: string, id?: string): Html {
  const text = JSON.stringify(json).replaceAll('<', '\\u003c');
  return new Html(`<script type="${type}"${id ? ` id="${id}"` : ''}>${text}</script>`);
}
