const REDRAW_MS = 200;

/** Text from a record as one line that cannot steer the terminal. */
export function printable(text: string, width = Infinity): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ');
  return line.length > width ? `${line.slice(0, width - 1)}…` : line;
}

/** How much of what two long values share is shown before the place where they part. */
const CONTEXT = 30;

/** Two values as lines that show where they differ. */
export function contrasted(a: string, b: string, width: number): [string, string] {
  const [first, second] = [printable(a), printable(b)];
  let shared = 0;
  while (shared < first.length && first[shared] === second[shared]) shared++;
  const show = (text: string): string =>
    printable(shared > width - CONTEXT ? `…${text.slice(shared - CONTEXT)}` : text, width);
  return [show(first), show(second)];
}

export function nameOf({ input, id }: { input: string; id: string | null }): string {
  return id === null ? input : `${input} (${id})`;
}

/** `12,345`. Node's own formatting takes longer to load than a record to convert. */
export const figure = (amount: number): string => String(amount).replace(/(?<=\d)(?=(\d{3})+$)/g, ',');

export function count(amount: number, noun: string): string {
  return `${figure(amount)} ${noun}${amount === 1 ? '' : 's'}`;
}

/** `3 ok, 1 failed`, without the parts that are zero. */
export function tally(counts: Readonly<Record<string, number>>): string {
  const parts = Object.entries(counts).filter(([, amount]) => amount > 0);
  return parts.map(([name, amount]) => `${figure(amount)} ${name}`).join(', ');
}

/** Columns padded to one width, under a ruled header. A cell longer than `widest` takes the spare room of those after it. */
export function table([header = [], ...body]: readonly (readonly string[])[], widest = Infinity): string {
  const widths = header.map((title, column) =>
    Math.min(
      widest,
      body.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), title.length),
    ),
  );
  const line = (row: readonly string[]): string => {
    let [text, start] = ['', 0];
    row.forEach((cell, column) => {
      if (cell !== '') text = (column === 0 ? '' : `${text}  `).padEnd(start) + cell;
      start += (widths[column] ?? 0) + 2;
    });
    return text.trimEnd();
  };
  return [header, widths.map((width) => '-'.repeat(width)), ...body].map((row) => `${line(row)}\n`).join('');
}

/** Messages on standard error, below which a terminal shows how far long work has got. */
export class Progress {
  private readonly startedAt = Date.now();
  private drawnAt = this.startedAt;
  private records = 0;
  private isShown = false;

  /** `sharesScreen` is for work whose data goes to standard output, where it would run into the progress line. */
  constructor(
    private readonly verb: string,
    private readonly sharesScreen = false,
  ) {}

  advance(input: string): void {
    this.records++;
    const now = Date.now();
    if (!process.stderr.isTTY || (this.sharesScreen && process.stdout.isTTY) || now - this.drawnAt < REDRAW_MS) return;
    const rate = Math.round((this.records * 1000) / (now - this.startedAt));
    const line = `${this.verb} ${count(this.records, 'record')}, ${rate} a second: ${input}`;
    process.stderr.write(`\r\x1b[K${printable(line, (process.stderr.columns || 80) - 1)}`);
    this.drawnAt = now;
    this.isShown = true;
  }

  clear(): void {
    if (this.isShown) process.stderr.write('\r\x1b[K');
    this.isShown = false;
  }

  say(message: string): void {
    this.clear();
    process.stderr.write(`${printable(message)}\n`);
  }
}
