import { type Marks, STANDARDS, standardLabel } from '../completeness/criteria.js';
import { type SourceCompleteness, byAdvice, gapsOf, scoresOf } from '../completeness/scores.js';
import { type Content, html } from './html.js';
import { facts, list, section } from './parts.js';

const GAPS_SHOWN = 3;

export const COMPLETENESS_NOTE = html`<p class="quiet">
  Points by data.europa.eu's Metadata Quality Assessment, and by the fields that Google asks for.
</p>`;

const scoreTexts = (scores: SourceCompleteness['scores']): string[] =>
  STANDARDS.map((name) => `${Math.round(scores[name].points)} of ${scores[name].outOf}`);

export function recordCompleteness(marks: Marks): Content {
  const texts = scoreTexts(scoresOf(marks));
  const advice = byAdvice(gapsOf(marks)).map(([{ message }]) => message);
  return section(
    'Completeness',
    COMPLETENESS_NOTE,
    facts([
      ...STANDARDS.map((name, index) => [standardLabel(name), texts[index]] as const),
      ['To add', list(advice, 'lines', GAPS_SHOWN)],
    ]),
  );
}

export const completenessColumns = (): string[] => [...STANDARDS.map(standardLabel), 'What would gain the most'];

export function completenessCells({ scores, gaps }: SourceCompleteness): Content[] {
  const [first] = byAdvice(gaps, ({ records }) => records);
  return [...scoreTexts(scores).map((text) => text.replaceAll(' ', '\u00a0')), first?.[0].message];
}
