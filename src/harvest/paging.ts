import { SourceError } from './access.js';

/** Pages in a row that may bring nothing new: few if they repeat records, and more if they are empty. */
const PATIENCE = { repeating: 3, empty: 200 };
const MAX_PAGES = 1_000_000;

/** Sees that paging ends, and that it ends with all that the source promised. */
export class PagingGuard {
  private readonly cursors = new Set<string>();
  private readonly idle = { repeating: 0, empty: 0 };
  private promised: number | undefined;
  /** Whether it has had to stop the paging. */
  isStuck = false;

  constructor(
    public expected: number | undefined = undefined,
    public listed = 0,
  ) {}

  get isShort(): boolean {
    return this.expected !== undefined && this.listed < this.expected;
  }

  /** Takes note of a page with `size` entries, of which `fresh` are new. */
  count(size: number, fresh: number, total: number | undefined): void {
    this.listed += fresh;
    // A source may shrink as it is listed, but an empty page with a total of 0 is more likely a fault.
    if (total !== undefined && (size > 0 || this.expected === undefined))
      this.expected = Math.min(this.expected ?? total, total);
    this.promised ??= total;
    if (fresh > 0) this.idle.repeating = this.idle.empty = 0;
    else this.idle[size > 0 ? 'repeating' : 'empty']++;
  }

  hasAsked(cursor: string): boolean {
    return this.cursors.has(cursor);
  }

  /** Whether to ask for the page. A loop is an error, unless everything has been listed by then. */
  admits(cursor: string): boolean {
    const isEndless = this.cursors.size >= MAX_PAGES || this.listed > (this.promised || Infinity) * 2 + 10_000;
    const isLoop =
      this.hasAsked(cursor) || this.idle.repeating >= PATIENCE.repeating || this.idle.empty >= PATIENCE.empty;
    this.cursors.add(cursor);
    this.isStuck = isEndless || isLoop;
    if (isEndless) throw new SourceError('the pages go on far past the count that the source gave');
    if (isLoop && (this.expected === undefined || this.isShort))
      throw new SourceError('the pages go round in a loop, with no new record');
    return !isLoop;
  }
}
