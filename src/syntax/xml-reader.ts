import { decodeHTMLStrict } from 'entities/decode';
import { SaxesParser, type SaxesTagPlain } from 'saxes';
import { InputError } from '../errors.js';
import { LimitError, currentLimits } from '../limits.js';
import { interned, remember } from '../memo.js';
import { withoutControls } from '../values/text.js';
import { TreeNode } from './tree.js';
import { escapeAttribute } from './xml-writer.js';

type Namespaces = Readonly<Record<string, string>>;

const NO_NAMESPACES: Namespaces = {};

export class XmlElement extends TreeNode {
  /** The `xmlns` attributes in force, and those that the element declares itself. */
  namespaces = NO_NAMESPACES;
  declared: Namespaces | undefined;
  /** Offsets into the document: just past the start tag, and just past the end tag. */
  contentStart = 0;
  end: number | undefined;
  /** For mixed content, as written: the parent's text since the element before this one, and its own after its last child. */
  textBefore = '';
  textAtEnd = '';

  get localName(): string {
    return this.name.slice(this.name.indexOf(':') + 1);
  }

  get namespace(): string {
    const colon = this.name.indexOf(':');
    return this.namespaces[colon === -1 ? 'xmlns' : `xmlns:${this.name.slice(0, colon)}`] ?? '';
  }
}

const CONTROL_REFERENCE = /&#(?:0*(?:[0-8]|1[124-9]|2\d|3[01])|x0*(?:[0-8bcef]|1[\da-f]));/gi;

/** Removes what makes real XML ill-formed with no loss of meaning: control characters and a misplaced declaration. */
export function tidyXml(xml: string): string {
  return withoutControls(xml)
    .replace(CONTROL_REFERENCE, '')
    .replace(/^(\s*)<\?xml\s[^>]*\?>/, (all) => all.replace(/[^\n]/g, ' '));
}

/** Entities of HTML, such as `&nbsp;`, which records use without declaring them. */
const ENTITIES = new Proxy({} as Record<string, string>, {
  get: (_, name: string) => {
    const text = decodeHTMLStrict(`&${name};`);
    return text === `&${name};` ? undefined : text;
  },
});

const elementKey = remember((name) => interned(name.slice(name.indexOf(':') + 1).toLowerCase()));

const attributeNamed = remember((name) => ({
  name: `@${name}`,
  key: interned(`@${elementKey(name)}`),
  isSyntax: /^xml:|^xsi:|schemaLocation$/.test(name),
}));

interface OpenElement {
  readonly element: XmlElement;
  /** All text so far, with that of child elements. */
  content: string;
  hasOwnText: boolean;
  hasElements: boolean;
}

/** Builds the tree of an XML document. It resolves no DTD and no external entity. */
export class XmlReader {
  root: XmlElement | undefined;
  /** Called as each element ends. Returning true leaves the element out of its parent, which frees it. */
  onElement: (element: XmlElement) => boolean = () => false;
  private readonly parser = new SaxesParser({ xmlns: false });
  private readonly open: OpenElement[] = [];
  private readonly deepest = currentLimits().nesting;
  private lastEnded: XmlElement | undefined;
  private isClosing = false;

  constructor() {
    this.parser.ENTITIES = ENTITIES;
    this.parser.on('opentag', (tag) => this.start(tag));
    this.parser.on('closetag', () => this.finish());
    this.parser.on('text', (text) => this.append(text));
    this.parser.on('cdata', (text) => this.append(text));
    this.parser.on('error', (error) => this.fail(error.message.replace(/^\d+:\d+: |\.$/g, '')));
  }

  write(text: string): void {
    this.parser.write(text);
  }

  close(): void {
    this.isClosing = true;
    this.parser.close();
  }

  /** Reads a whole document. After a fault, `root` still holds the elements that ended before it. */
  readAll(xml: string): InputError | undefined {
    try {
      this.write(xml);
      this.close();
      return undefined;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const { element } of this.open) element.parent?.add(element);
      return error;
    }
  }

  private fail(cause: string): never {
    const inside = this.open.at(-1)?.element.name;
    // The parser ends an element before it finds that the end tag is another's.
    if (/close tag/.test(cause) && this.lastEnded) this.lastEnded.end = undefined;
    const explained = this.isClosing
      ? `the file ends ${inside ? `inside <${inside}>` : 'before its XML does'}: it is cut short${inside ? ', or has an unescaped &' : ''}`
      : `not well-formed XML: ${cause}${/close tag/.test(cause) ? `, where </${this.lastEnded?.name}> was due` : ''}`;
    throw new InputError(explained, { line: this.parser.line, column: this.parser.column + 1 });
  }

  private start({ name, attributes }: SaxesTagPlain): void {
    if (this.open.length >= this.deepest) throw new LimitError('elements nest', 'nesting', { line: this.parser.line });
    const parent = this.open.at(-1)?.element;
    const element = new XmlElement(name, parent, elementKey(name));
    element.contentStart = this.parser.position;
    if (parent) {
      element.textBefore = parent.textAtEnd;
      parent.textAtEnd = '';
    }
    element.language = attributes['xml:lang']?.trim() ?? parent?.language;
    for (const attribute in attributes) {
      const value = attributes[attribute] as string;
      if (attribute.startsWith('xmlns')) {
        element.declared = { ...element.declared, [attribute]: value };
        continue;
      }
      const { name: written, key, isSyntax } = attributeNamed(attribute);
      const node = new TreeNode(written, element, key);
      node.text = value.trim() || undefined;
      node.isSyntax = isSyntax;
      element.add(node);
    }
    const inherited = parent?.namespaces ?? element.namespaces;
    element.namespaces = element.declared ? { ...inherited, ...element.declared } : inherited;
    this.root ??= element;
    this.open.push({ element, content: '', hasOwnText: false, hasElements: false });
  }

  private append(text: string): void {
    const current = this.open.at(-1);
    if (!current) return;
    current.content += text;
    current.element.textAtEnd += text;
    current.hasOwnText ||= /\S/.test(text);
  }

  private finish(): void {
    const { element, content, hasOwnText, hasElements } = this.open.pop() as OpenElement;
    this.lastEnded = element;
    if (hasOwnText) element.text = content.trim();
    element.isMixed = hasOwnText && hasElements;
    element.end = this.parser.position;
    const parent = this.open.at(-1);
    if (this.onElement(element) || !parent) return;
    parent.element.add(element);
    parent.hasElements = true;
    parent.content += element.key === 'br' ? '\n' : content;
  }
}

/** An element as a document of its own. `text` is the part of the source that starts at `offset`. */
export function standaloneXml(element: XmlElement, text: string, offset = 0): string {
  const start = text.lastIndexOf('<', element.contentStart - offset - 1);
  const afterName = start + 1 + element.name.length;
  const inherited = Object.entries(element.namespaces)
    .filter(([attribute]) => element.declared?.[attribute] === undefined)
    .map(([attribute, namespace]) => ` ${attribute}="${escapeAttribute(namespace)}"`);
  return text.slice(start, afterName) + inherited.join('') + text.slice(afterName, (element.end ?? 0) - offset);
}
