// A plain document. Its records move from page to page, so all its pages are filed as one.
import { type Failure, isFailure } from '../pipeline/lifting.js';
import type { PreparedRecord } from '../store/preparing.js';
import type { HarvestedRecord } from '../store/run-log.js';
import { sniff } from '../syntax/sniff.js';
import { asSourceError } from './access.js';
import type { Answer } from './answer.js';
import type { Listed } from './listing.js';
import { PagingGuard } from './paging.js';
import { pagingOf } from './protocols/hydra.js';
import { type Session, isEmptyCatalogue } from './session.js';

export async function* listDocument(session: Session, isThorough: boolean): AsyncGenerator<HarvestedRecord, Listed> {
  const { source, http, marks, store } = session;
  const known = store.writer.documentAt(source);
  const listing = marks.nextListing();
  let answer: Answer = await http.get(new URL(source), {
    validators: isThorough ? undefined : session.shortcutsOf(known),
  });
  const fingerprint = session.fingerprintOf(answer.body);
  if (known && (answer.status === 304 || (answer.isOk && known.fingerprint === fingerprint))) {
    marks.mark(source, listing);
    if (answer.isOk) store.writer.finishDocument(source, fingerprint, { ...answer.validators, method: session.method });
    return { listing, expected: undefined, listed: marks.count('records'), fault: undefined, shrunk: [] };
  }

  let paging = pagingOf(answer);
  // The first of several pages says nothing of the others.
  const filing = session.filing(source, paging.next ? null : fingerprint, answer.validators);
  const guard = new PagingGuard();
  const onEarlierPages = new Set<string>();
  let fault: string | undefined;
  try {
    guard.admits(source);
    for (;;) {
      // The first page may be a web page with a record, but one among pages of data is a server's apology.
      if (!answer.isOk || (sniff(answer.head) === 'html' && guard.listed > 0)) throw answer.unexpected('the next page');
      const keys: string[] = [];
      let fresh = 0;
      for await (const batch of session.lift([{ name: answer.url.href, content: answer.body }])) {
        const items = batch.flatMap((item): (PreparedRecord | Failure)[] => {
          if (isFailure(item)) return isEmptyCatalogue(item.error) ? [] : [item];
          keys.push(item.contentKey);
          if (onEarlierPages.has(item.contentKey)) return [];
          fresh++;
          // A catalogue of one is still a catalogue, and its record must keep its IRI when a second comes.
          return [{ ...item, isAlone: false }];
        });
        yield* session.commit(() => items.map((item) => filing.put(item)));
      }
      for (const key of keys) onEarlierPages.add(key);
      guard.count(keys.length, fresh, paging.total);
      if (paging.next === undefined || !guard.admits(paging.next)) break;
      answer = await http.follow(paging.next);
      paging = pagingOf(answer);
    }
  } catch (error) {
    fault = asSourceError(error).message;
  }
  // A record that cannot be read has no identifier, so it may be any of those that seem to have gone.
  if (filing.error) fault ??= 'not all of it could be read';
  if (guard.isShort) fault ??= 'the listing ended early';
  if (!fault) marks.mark(source, listing);
  return { listing, expected: guard.expected, listed: guard.listed, fault, shrunk: [filing] };
}
