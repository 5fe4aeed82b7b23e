import { InvalidArgumentError, Option } from 'commander';
import { suggestion } from '../../errors.js';
import { DEFAULT_LIMITS, type Limits, limitKey } from '../../limits.js';

const NAMES = Object.keys(DEFAULT_LIMITS);
const KEYS = NAMES.map(limitKey);

/** `64MiB` and `64M` count in powers of two, and `64MB` in powers of ten. */
function amountOf(key: string, text: string): number {
  const [, number, prefix = '', ending = ''] = /^([\d.]+)\s*([kmg]?)(i?b|s)?$/.exec(text.toLowerCase()) ?? [];
  const factor = prefix ? (ending === 'b' ? 1000 : 1024) ** ('kmg'.indexOf(prefix) + 1) : 1;
  const isSize = key.endsWith('-size');
  const fits = isSize ? ending !== 's' : ['', key === 'record-time' ? 's' : ''].includes(prefix + ending);
  if (fits && Number(number) > 0) return Number(number) * factor;
  throw new InvalidArgumentError(`Give ${key} ${isSize ? 'a size such as 64MiB' : 'a number above 0'}.`);
}

function addLimit(pair: string, earlier: Partial<Limits> = {}): Partial<Limits> {
  const [key = '', ...value] = pair.split('=');
  const name = NAMES[KEYS.indexOf(key)];
  if (!name) throw new InvalidArgumentError(`The keys are ${KEYS.join(', ')}.${suggestion(key, KEYS)}`);
  return { ...earlier, [name]: amountOf(key, value.join('=')) };
}

/** `--limit KEY=VALUE`, which reaches a command as the library's option `limits`. */
export function limitOption(): Option {
  const option = new Option('--limit <key=value>', `raise a limit; may be repeated: ${KEYS.join(', ')}`);
  return Object.assign(option.argParser(addLimit), { attributeName: () => 'limits' });
}
