import { assetPath } from '../assets.js';
import type { HubRecord } from '../hub/node.js';
import type { FitNote } from '../lower/fitted.js';
import { type Lowered, remediesFor } from '../lower/lower.js';
import { SETTING_KEYS } from '../lower/settings.js';
import type { Target } from '../lower/target.js';
import { memoize } from '../memo.js';
import type { Finding, Severity } from '../report.js';
import type { Locator } from './locator.js';

function severityOf({ kind, trail }: FitNote): Severity {
  if (kind === 'advice') return trail.at(-1)?.severity ?? 'warning';
  // A marker for "unknown" makes a valid document, but the record still lacks what the standard requires of every dataset.
  return kind === 'missing' || trail.every(({ minCount }) => minCount > 0) ? 'violation' : 'info';
}

const standardOf = memoize(
  async (file: string) =>
    new (await import('./user-shapes.js')).UserShapes([assetPath(`shapes/profiles/${file}`)], true),
);

/** What stands between a record and a complete document of the target. */
export async function profileFindings(
  hub: HubRecord,
  { fitNotes, losses }: Lowered,
  { format, layout }: Target,
  locator: Locator,
): Promise<Finding[]> {
  const absent = fitNotes
    .filter(({ kind }) => kind !== 'filled')
    .map((note): Finding => {
      const field = layout?.describe(note.trail) ?? '/';
      const keys = remediesFor(note);
      const place = keys.map((key) => SETTING_KEYS[key]?.to).find(Boolean);
      const need = `${format.name} ${note.kind === 'advice' ? 'recommends' : 'requires'} ${field}`;
      const detail = note.kind === 'missing' && note.value !== null ? ` (${note.message})` : '';
      const remedy = keys.length > 0 ? `, or convert with ${keys.map((key) => `--set ${key}=…`).join(' ')}` : '';
      return {
        severity: severityOf(note),
        path: place ? locator.ofField(locator.dataset, place) : field,
        value: note.kind === 'missing' ? note.value : null,
        message: `${need}${detail}. ${detail ? 'Correct' : 'Add'} it in the source${remedy}.`,
      };
    });
  const refused = losses.flatMap(({ severity, path, value, message }) =>
    severity
      ? {
          severity,
          path,
          value,
          message: `It would be left out of ${format.name}, since ${message}. Correct it in the source.`,
        }
      : [],
  );
  const ofStandard = format.profile ? await (await standardOf(format.profile)).findings(hub, locator) : undefined;
  return [...(ofStandard ?? absent), ...refused];
}
