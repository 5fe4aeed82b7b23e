// The work that is kept off the thread that answers pages. This module is what a worker thread runs.
import { workerData } from 'piscina';
import type { Crosswalk } from '../crosswalk/types.js';
import { CrossliftError, causeOf } from '../errors.js';
import { formats } from '../formats/list.js';
import type { BatchLoss } from '../loss/measure.js';
import type { Part } from '../lower/binding.js';
import type { Settings } from '../lower/settings.js';
import type { TargetOptions } from '../lower/target.js';
import { once } from '../memo.js';
import { type Failure, isFailure } from '../pipeline/lifting.js';
import type { Status } from '../report.js';
import { type Answer, type AskOptions, type Listing, openHoldings } from '../store/holdings.js';
import { type RecordLinks, keyOf } from '../web/addresses.js';
import type { RecordView } from '../web/record/page.js';
import { Cache, type CachePlace } from './cache.js';
import { HttpError, httpStatusOf } from './http-error.js';
import { convertPosted } from './posted.js';
import { type Rendered, Renderer, targetOf } from './rendering.js';
import { type Entry, entryOf } from './search/entry.js';
import { sitePages } from './site-pages.js';

/** What each thread is started with. */
export interface Setup {
  readonly holdings: Parameters<typeof openHoldings>[0];
  readonly set: Settings | undefined;
  readonly cache?: CachePlace;
}

/** A record's share of a catalogue. It has no part if it could not be written. */
export interface Share {
  readonly part?: Part | undefined;
  readonly status: Status;
}

const setup = workerData as Setup;
const holdings = once(() => openHoldings(setup.holdings));
const cache = once(() => new Cache(setup.cache as CachePlace));
const renderer = new Renderer(setup.set);
const meter = once(async () => new (await import('../loss/measure.js')).LossMeter({ via: [], set: setup.set }));
const targets = formats().filter(({ write }) => write);

const linksOf = ({ iri }: Listing): RecordLinks => ({
  downloads: targets.map(({ name, title }) => ({ name, title, address: `${keyOf(iri)}?format=${name}` })),
  original: `${keyOf(iri)}/original`,
  search: (field, value) => `../?${new URLSearchParams({ [field]: value })}`,
});

async function render(iris: readonly string[]): Promise<(Rendered<Entry> | Failure)[]> {
  if (iris.length === 0) return [];
  const pages = await renderer.pages(await (await holdings()).records(iris), linksOf, entryOf);
  cache().put(
    pages
      .flatMap((page) => (isFailure(page) ? [] : page))
      .flatMap(
        ({ held, view, extra }) =>
          [
            [held, 'page', view],
            [held, 'entry', extra],
          ] as const,
      ),
  );
  return pages;
}

const JOBS = {
  async list(): Promise<Listing[]> {
    const listings = await (await holdings()).list();
    cache().keepOnly(listings.map(({ iri }) => iri));
    return listings;
  },

  async entries(listings: readonly Listing[]): Promise<(Entry | Failure)[]> {
    const known = listings.map((listing) => cache().get<Entry>(listing, 'entry'));
    const made = await render(listings.filter((_, index) => !known[index]).map(({ iri }) => iri));
    return [
      ...known.filter((entry) => entry !== undefined),
      ...made.map((page) => (isFailure(page) ? page : page.extra)),
    ];
  },

  async page(iri: string): Promise<RecordView | undefined> {
    const [page] = await render([iri]);
    if (page && isFailure(page)) throw new CrossliftError(page.error);
    return page?.view;
  },

  async document({
    iri,
    target,
  }: {
    iri: string;
    target: TargetOptions;
  }): Promise<{ text: string; status: Status; extension: string } | undefined> {
    const [outcome] = await renderer.documents(await (await holdings()).records([iri]), target);
    if (!outcome) return undefined;
    const { text, report } = outcome;
    if (text === undefined) throw new HttpError(422, `this record cannot be written as ${report.to}: ${report.error}`);
    return { text, status: report.status, extension: targetOf(target).extension };
  },

  async shares({ listings, target }: { listings: readonly Listing[]; target: TargetOptions }): Promise<Share[]> {
    const shares = new Map(listings.map((listing) => [listing.iri, cache().get<Share>(listing, target.to)]));
    const records = await (await holdings()).records([...shares.keys()].filter((iri) => !shares.get(iri)));
    const outcomes = await renderer.documents(records, target);
    outcomes.forEach(({ part, report }, index) =>
      shares.set(records[index]?.iri ?? '', { part, status: report.status }),
    );
    cache().put(records.map((record) => [record, target.to, shares.get(record.iri)]));
    return [...shares.values()].filter((share) => share !== undefined);
  },

  async loss({ listings, to }: { listings: readonly Listing[]; to: readonly string[] }): Promise<BatchLoss> {
    const stored = await (await holdings()).records(listings.map(({ iri }) => iri));
    return (await meter()).measure({ stored }, to);
  },

  crosswalk: async (pair: { from: string; to: string }): Promise<Crosswalk> =>
    (await import('../crosswalk/crosswalk.js')).crosswalk(pair),

  original: async (iri: string): Promise<Uint8Array | undefined> => (await holdings()).original(iri),

  async query({ sparql, options }: { sparql: string; options: AskOptions }): Promise<Answer> {
    const opened = await holdings();
    options.loading?.fill(0);
    return opened.query(sparql, options);
  },

  convert: convertPosted,

  sitePages: async (batch: Parameters<typeof sitePages>[0]): ReturnType<typeof sitePages> =>
    sitePages(batch, await holdings(), renderer),
};

export type Jobs = typeof JOBS;

/** An error loses its class between threads, so it comes back as data. */
export type Reply = { readonly result: unknown } | { readonly status: number; readonly message: string };

export default async function run({ name, input }: { name: keyof Jobs; input: never }): Promise<Reply> {
  try {
    return { result: await JOBS[name](input) };
  } catch (error) {
    return { status: httpStatusOf(error), message: causeOf(error) };
  }
}
