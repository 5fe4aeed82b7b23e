import type { Difference } from '../../diff/comparison.js';
import { type DiffReport, type DiffSide, diff } from '../../diff/diff.js';
import { causeOf } from '../../errors.js';
import { append } from '../../memo.js';
import type { SourceOptions } from '../../pipeline/lifting.js';
import { contrasted, count, printable, tally } from '../terminal.js';

const WIDTH = 110;
/** The name of a list's member in a field. */
const LABEL = /(?<=\[)[^\]]+/g;
const LABEL_WIDTH = 40;

/** As with diff(1), 1 means that the two differ, so any trouble is 2. */
const EXIT = { same: 0, different: 1, trouble: 2 };

const KINDS: Record<Difference['kind'], string> = {
  changed: 'changed',
  moved: 'in another field',
  'only-a': 'only in A',
  'only-b': 'only in B',
};

const fieldText = (field = ''): string => printable(field).replace(LABEL, (label) => printable(label, LABEL_WIDTH));

function linesOf({ kind, a, b }: Difference): string[] {
  const { field, value = '' } = a ?? b ?? {};
  if (!a || !b) return [`${fieldText(field)}: ${printable(value, WIDTH)}`];
  if (kind === 'moved')
    return [a, b].map(
      (side) => `${side === a ? 'A' : '  B'} has ${fieldText(side.field)}: ${printable(side.value, WIDTH)}`,
    );
  const [first, second] = contrasted(a.value, b.value, WIDTH);
  return [fieldText(field), `  A: ${first}`, `  B: ${second}`];
}

/** A difference that many members of a list share is told once. */
function withoutRepeats(differences: readonly Difference[]): string[] {
  const groups = new Map<string, Difference[]>();
  for (const difference of differences) {
    const sides = [difference.a, difference.b].map((side) => [side?.field.replace(LABEL, ''), side?.value]);
    append(groups, JSON.stringify(sides), difference);
  }
  return [...groups.values()].flatMap(([first, ...alike]) => {
    const [head, ...rest] = linesOf(first as Difference);
    return [alike.length > 0 ? `${head} (and ${alike.length} more alike)` : (head as string), ...rest];
  });
}

function sideLine(letter: string, { input, from, unread }: DiffSide): string {
  const skipped = unread.length > 0 ? `; ${count(unread.length, 'value')} not read, and so not compared` : '';
  return `${letter}: ${printable(input)} (${from}${skipped})\n`;
}

function asText({ a, b, same, differences }: DiffReport): string {
  const groups = Object.entries(KINDS).map(([kind, label]) => ({
    label,
    members: differences.filter((difference) => difference.kind === kind),
  }));
  const sections = groups
    .filter(({ members }) => members.length > 0)
    .map(({ label, members }) => {
      const lines = withoutRepeats(members).map((line) => `  ${line}\n`);
      return `${label.replace(/^./, (initial) => initial.toUpperCase())}:\n${lines.join('')}`;
    });
  const counts = tally(Object.fromEntries(groups.map(({ label, members }) => [label, members.length])));
  const verdict = counts ? `${count(differences.length, 'difference')}: ${counts}` : 'No difference';
  return [sideLine('A', a) + sideLine('B', b), ...sections, `${verdict}. ${count(same, 'value')} in common.\n`].join(
    '\n',
  );
}

export async function run(a: string, b: string, flags: SourceOptions & { json?: boolean }): Promise<number> {
  try {
    const report = await diff(a, b, flags);
    process.stdout.write(flags.json ? `${JSON.stringify(report, null, 2)}\n` : asText(report));
    return report.differences.length > 0 ? EXIT.different : EXIT.same;
  } catch (error) {
    process.stderr.write(`crosslift: ${causeOf(error)}\n`);
    return EXIT.trouble;
  }
}
