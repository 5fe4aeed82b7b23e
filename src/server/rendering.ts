// Turns stored records into documents and pages. It runs in worker threads, for the server and for a static site.
import type { HubRecord } from '../hub/node.js';
import { Lowerer } from '../lower/lower.js';
import type { Settings } from '../lower/settings.js';
import { type Target, type TargetOptions, loadTarget } from '../lower/target.js';
import { memoize } from '../memo.js';
import { type Failure, failureOf, isFailure } from '../pipeline/lifting.js';
import { type Outcome, convertBatch } from '../pipeline/lowering.js';
import { restoreBatch } from '../store/export.js';
import type { HeldRecord } from '../store/holdings.js';
import type { Json } from '../syntax/json-reader.js';
import type { RecordLinks } from '../web/addresses.js';
import { type RecordView, recordView } from '../web/record/page.js';

/** A wrong name throws, so only the few right ones are remembered. */
const targets = memoize((options: string) => loadTarget(JSON.parse(options) as TargetOptions));

export const targetOf = ({ to, variant, syntax }: TargetOptions): Target =>
  targets(JSON.stringify({ to: to.toLowerCase(), variant, syntax }));

export interface Rendered<Extra> {
  readonly held: HeldRecord;
  readonly view: RecordView;
  readonly extra: Extra;
  /** The record as schema.org. */
  readonly outcome: Outcome;
}

export class Renderer {
  private readonly lowererOf = memoize((target: Target) => new Lowerer(target, this.settings, false));

  constructor(private readonly settings: Settings | undefined) {}

  documents(records: readonly HeldRecord[], target: TargetOptions): Promise<Outcome[]> {
    return convertBatch(restoreBatch(records), this.lowererOf(targetOf(target)), true);
  }

  /** The page of each record, with whatever else is to be read from it. A fault costs one record, and no other. */
  async pages<Extra>(
    records: readonly HeldRecord[],
    linksOf: (record: HeldRecord) => RecordLinks,
    extraOf: (hub: HubRecord, record: HeldRecord) => Extra,
  ): Promise<(Rendered<Extra> | Failure)[]> {
    const items = restoreBatch(records);
    // Lowering puts the settings into the hub, and a page shows the record as it is, so the page comes first.
    const pages = items.map((item, index) => {
      const held = records[index] as HeldRecord;
      try {
        return isFailure(item)
          ? item
          : { held, view: recordView(item.hub, held, linksOf(held)), extra: extraOf(item.hub, held) };
      } catch (error) {
        return failureOf(error, held);
      }
    });
    const outcomes = await convertBatch(items, this.lowererOf(targetOf({ to: 'schema-org' })), false);
    return pages.map((page, index) => {
      const outcome = outcomes[index] as Outcome;
      const jsonLd = outcome.text === undefined ? undefined : (JSON.parse(outcome.text) as Json);
      return isFailure(page) ? page : { ...page, view: { ...page.view, jsonLd }, outcome };
    });
  }
}
