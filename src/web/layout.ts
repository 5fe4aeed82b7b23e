import { type Content, type Html, html } from './html.js';

/** What the pages of one catalogue have in common. */
export interface Frame {
  readonly title: string;
  readonly navigation: readonly { readonly path: string; readonly label: string }[];
  readonly footer: readonly { readonly path: string; readonly label: string }[];
}

export interface Page {
  readonly title?: string;
  /** The path of the navigation's entry that the page is. */
  readonly current?: string;
  readonly head?: Content;
  readonly main: Content;
}

/** Every link is relative, so that the pages work under any prefix. `root` leads from the page to the top. */
export function documentOf(frame: Frame, page: Page, root = './'): string {
  const entry = ({ path, label }: Frame['navigation'][number]): Html =>
    html`<a href="${root}${path}" ${path === page.current && html`aria-current="page"`}>${label}</a>`;
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${page.title ? `${page.title} · ${frame.title}` : frame.title}</title>
        <link rel="icon" href="${root}assets/icon.svg" />
        <link rel="stylesheet" href="${root}assets/style.css" />
        ${page.head}
      </head>
      <body>
        <header class="top">
          <a class="skip" href="#main">Skip to the content</a>
          <a class="brand" href="${root}"
            ><img src="${root}assets/icon.svg" alt="" width="26" height="26" />${frame.title}</a
          >
          <nav aria-label="Main">${frame.navigation.map(entry)}</nav>
        </header>
        <main id="main" tabindex="-1">${page.main}</main>
        <footer class="bottom">
          <span>Made with Crosslift</span>
          <nav aria-label="For programs">${frame.footer.map(entry)}</nav>
        </footer>
      </body>
    </html>`.markup;
}

export const script = (name: string): Html => html`<script type="module" src="assets/${name}.js"></script>`;
