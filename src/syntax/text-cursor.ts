/** A place in a text that arrives in parts. It holds the current part, and the excerpt that is being cut out. */
export class TextCursor {
  text = '';
  at = 0;
  private readonly parts: AsyncIterator<string> | Iterator<string>;
  private lineAtCounted = 1;
  private counted = 0;
  /** The bytes are kept outside the heap, and are dropped once there are too many. */
  private excerpt: { start: number; room: number; bytes: Buffer[] } | undefined;

  constructor(parts: AsyncIterable<string> | Iterable<string>) {
    this.parts = Symbol.iterator in parts ? parts[Symbol.iterator]() : parts[Symbol.asyncIterator]();
  }

  get line(): number {
    const passed = this.text.slice(this.counted, this.at);
    for (let end = passed.indexOf('\n'); end !== -1; end = passed.indexOf('\n', end + 1)) this.lineAtCounted++;
    this.counted = this.at;
    return this.lineAtCounted;
  }

  /** Forgets what lies before the cursor, and adds the next part. False at the end. */
  async advance(): Promise<boolean> {
    const next = await this.parts.next();
    if (next.done) return false;
    this.keepExcerpt();
    this.lineAtCounted = this.line;
    this.text = this.text.slice(this.at) + next.value;
    this.at = this.counted = 0;
    if (this.excerpt) this.excerpt.start = 0;
    return true;
  }

  /** The next characters, without passing them. There are fewer only at the end. */
  async peek(length: number): Promise<string> {
    while (this.text.length - this.at < length && (await this.advance()));
    return this.text.slice(this.at, this.at + length);
  }

  /** Moves past the next match of a global pattern, none of whose matches is longer than `longest`. */
  async pass(pattern: RegExp, longest: number): Promise<string | undefined> {
    do {
      pattern.lastIndex = this.at;
      const match = pattern.exec(this.text);
      this.at = match ? pattern.lastIndex : Math.max(this.at, this.text.length - longest);
      if (match) return match[0];
      // The halves of a surrogate pair stay together.
      if ((this.text.charCodeAt(this.at) & 0xfc00) === 0xdc00) this.at--;
    } while (await this.advance());
    this.at = this.text.length;
    return undefined;
  }

  startExcerpt(largest: number): void {
    this.excerpt = { start: this.at, room: largest, bytes: [] };
  }

  /** The text since `startExcerpt` as UTF-8, between two others. Nothing is given if it is too large. */
  endExcerpt(before = '', after = ''): Buffer | undefined {
    this.keepExcerpt();
    const { room = -1, bytes = [] } = this.excerpt ?? {};
    this.excerpt = undefined;
    return room < 0 ? undefined : Buffer.concat([Buffer.from(before), ...bytes, Buffer.from(after)]);
  }

  async close(): Promise<void> {
    await this.parts.return?.();
  }

  private keepExcerpt(): void {
    const { excerpt } = this;
    if (!excerpt || excerpt.room < 0) return;
    const bytes = Buffer.from(this.text.slice(excerpt.start, this.at));
    excerpt.room -= bytes.length;
    excerpt.bytes = excerpt.room < 0 ? [] : [...excerpt.bytes, bytes];
  }
}
