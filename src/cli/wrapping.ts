const GAP = 2;
const NARROWEST = 16;

/** The greatest width that lets the columns fit, if the wider ones are cut down to it. */
function widthToFit(rows: readonly (readonly string[])[], screen: number): number {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  );
  const total = (widest: number): number => widths.reduce((sum, width) => sum + Math.min(width, widest) + GAP, -GAP);
  let widest = screen;
  while (widest > NARROWEST && total(widest) > screen) widest--;
  return widest;
}

/** Rows that fit a screen. A long cell goes on in the rows below, after a slash or a space where it can. */
export function wrapped(rows: readonly (readonly string[])[], screen: number): string[][] {
  const width = widthToFit(rows, screen);
  const piece = new RegExp(`.{1,${width}}$|.{1,${width - 1}}[/ ]|.{${width}}`, 'gsu');
  return rows.flatMap((row) => {
    const cells = row.map((cell) => cell.match(piece) ?? []);
    const height = Math.max(1, ...cells.map(({ length }) => length));
    return Array.from({ length: height }, (_, line) => cells.map((pieces) => pieces[line] ?? ''));
  });
}
