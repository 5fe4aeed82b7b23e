import MarkdownIt from 'markdown-it';
import { Html, isSafeAddress } from './html.js';

type Parser = InstanceType<typeof MarkdownIt>;

/** Raw HTML stays text, and only plain links are made. */
function sanitised(parser: Parser): Parser {
  parser.validateLink = isSafeAddress;
  parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
  parser.renderer.rules['link_open'] = (tokens, index, options, _, renderer) => {
    tokens[index]?.attrSet('rel', 'ugc');
    return renderer.renderToken(tokens, index, options);
  };
  return parser;
}

// An image would be fetched from elsewhere, and an indented line of an abstract is seldom code.
const rich = sanitised(new MarkdownIt({ html: false, linkify: true }).disable(['image', 'code']));
// A record's own headings stay out of the page's outline.
rich.renderer.rules['heading_open'] = () => '<p class="subheading">';
rich.renderer.rules['heading_close'] = () => '</p>\n';

const plain = sanitised(new MarkdownIt('zero', { linkify: true, breaks: true }).enable(['linkify', 'newline']));

export const markdown = (text: string): Html => new Html(rich.render(text));

/** Text as it is, in paragraphs, with its addresses as links. */
export const paragraphs = (text: string): Html => new Html(plain.render(text));
