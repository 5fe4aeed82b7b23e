import { append } from '../memo.js';
import { TreeNode } from './tree.js';
import { XmlElement } from './xml-reader.js';

const INLINE = new Set(['emphasis', 'subscript', 'superscript', 'ulink', 'citetitle']);
const LITERAL = new Set(['literallayout', 'markdown']);
const TRANSLATION = 'value';

interface Paragraph {
  readonly text: string;
  readonly source: TreeNode;
}

/** The text of an element in one language. Taking it takes the elements that it came from. */
class WholeText extends TreeNode {
  constructor(
    private readonly whole: TreeNode,
    language: string | undefined,
    paragraphs: readonly Paragraph[],
  ) {
    super(whole.name, whole.parent, whole.key);
    this.text = paragraphs.map(({ text }) => text).join('\n\n');
    this.language = language;
    this.isMixed = true;
    this.ownChildren = paragraphs.map(({ source }) => source);
  }

  override get identity(): object {
    return this.children[0] as TreeNode;
  }

  override get path(): string {
    return this.whole.path;
  }
}

/** Files wrap their lines, so only an empty line and the start of a list item are breaks that the author meant. */
const unwrapped = (text: string): string =>
  text.replace(
    /\s+([-*•] )?/g,
    (space, bullet = '') => (/\n.*\n/s.test(space) ? '\n\n' : bullet && space.includes('\n') ? '\n' : ' ') + bullet,
  );

class DocbookReader {
  readonly versions = new Map<string | undefined, Paragraph[]>();
  private readonly translations: XmlElement[] = [];
  private bullet = '';

  read(element: XmlElement): void {
    this.block(element);
    for (const translation of this.translations) this.block(translation);
  }

  private block(element: XmlElement): void {
    if (element.key === 'listitem') this.bullet = '- ';
    this.add(element, this.content(element, element));
  }

  /** The running text of an element, after `lead`. A block inside it ends the paragraph so far. */
  private content(element: XmlElement, block: XmlElement, lead = ''): string {
    let text = lead;
    for (const child of element.children.filter((node) => node instanceof XmlElement)) {
      text += child.textBefore;
      if (child.key === TRANSLATION) {
        this.translations.push(child);
      } else if (INLINE.has(child.key)) {
        text = this.content(child, block, text);
        const address = child.named('@url')[0]?.text;
        if (address && !text.includes(address)) text += ` (${address})`;
      } else {
        this.add(block, text);
        text = '';
        this.block(child);
      }
    }
    return text + element.textAtEnd;
  }

  private add(block: XmlElement, text: string): void {
    if (!/\S/.test(text)) return;
    const paragraph = this.bullet + (LITERAL.has(block.key) ? text.trim() : unwrapped(text.trim()));
    this.bullet = '';
    append(this.versions, block.language, { text: paragraph, source: block });
  }
}

/** The sections, paragraphs and lists of an element as plain text, once for each language. A `value` is a translation. */
export function docbookTexts(node: TreeNode): TreeNode[] {
  if (!(node instanceof XmlElement)) return [node];
  const reader = new DocbookReader();
  reader.read(node);
  return [...reader.versions].map(([language, paragraphs]) => new WholeText(node, language, paragraphs));
}
