import { InputError } from '../errors.js';
import { LimitError, currentLimits } from '../limits.js';
import { withoutControls } from '../values/text.js';
import { positionAt } from './decode.js';
import { TreeNode } from './tree.js';

export type Json = string | number | boolean | null | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json;
}

export function isObject(value: Json | undefined): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function checkDepth(depth: number): void {
  if (depth > currentLimits().nesting) throw new LimitError('the JSON nests', 'nesting');
}

const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"?/.source;
const SLIP = new RegExp(String.raw`${STRING}|\bNaN\b|-?\bInfinity\b|//[^\n]*|/\*.*?(?:\*/|$)`, 'gs');
const LAST_COMMA = new RegExp(String.raw`(${STRING})|,(?=\s*[\]}])`, 'gs');

/** Takes what templates, Python and people leave: control characters in strings, `NaN`, comments and a last comma. */
function mended(text: string): string {
  const mend = (token: string): string => {
    if (token[0] === '/') return ' ';
    return token[0] === '"'
      ? token.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1))
      : `"${token}"`;
  };
  return text.replace(SLIP, mend).replace(LAST_COMMA, '$1');
}

function parseLines(text: string): Json {
  const lines = mended(text).trim().split('\n');
  return lines.filter((line, index) => index === 0 || line.trim()).map((line) => JSON.parse(line) as Json);
}

/** The value of a JSON or JSON Lines document, or nothing if it is broken. */
export function parseJson(text: string): Json | undefined {
  for (const parse of [JSON.parse, (json: string) => JSON.parse(mended(json)), parseLines]) {
    try {
      return parse(text) as Json;
    } catch {
      // The next, more lenient reading may succeed.
    }
  }
  return undefined;
}

/** The parser that explains a fault is recursive, so it must not be led down without end. */
function tooDeepAt(text: string): number | undefined {
  const { nesting } = currentLimits();
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(new RegExp(String.raw`${STRING}|[[\]{}]`, 'gs'))) {
    if (token[0] !== '"') depth += '[{'.includes(token) ? 1 : -1;
    if (depth > nesting) return index;
  }
  return undefined;
}

/** Says where and why a document is not JSON, and gives what it holds before that place. */
export async function diagnoseJson(text: string): Promise<{ error: InputError; before: Json | undefined }> {
  const { parse, printParseErrorCode } = await import('jsonc-parser');
  const tooDeep = tooDeepAt(text);
  if (tooDeep !== undefined) {
    const error = new LimitError('the JSON nests', 'nesting', positionAt(text, tooDeep));
    return { error, before: parse(text.slice(0, tooDeep)) as Json | undefined };
  }
  const errors: { error: number; offset: number; length: number }[] = [];
  parse(text, errors, { allowTrailingComma: true });
  const {
    error = 1,
    offset = 0,
    length = 0,
  } = errors.find((found) => printParseErrorCode(found.error) !== 'InvalidCharacter') ?? {};
  const words = printParseErrorCode(error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  const cause =
    offset + length >= text.trimEnd().length && !/^[\]}]/.test(text.slice(offset))
      ? 'the file ends before its JSON does: it is cut short'
      : `not valid JSON: ${words}`;
  return {
    error: new InputError(cause, positionAt(text, offset)),
    before: parse(text.slice(0, offset)) as Json | undefined,
  };
}

export class JsonNode extends TreeNode {
  constructor(
    name: string,
    parent: TreeNode | undefined,
    readonly json: Json,
    private readonly depth = 0,
  ) {
    super(name, parent);
    checkDepth(depth);
    if (typeof json !== 'object') this.text = withoutControls(String(json)).trim() || undefined;
    this.isSyntax = name === '@type';
  }

  override get isListed(): boolean {
    const holder = this.parent instanceof JsonNode ? this.parent.json : undefined;
    return Array.isArray(isObject(holder) ? holder[this.name] : holder);
  }

  /** An array inside an array has its members as `item`. */
  override get children(): readonly TreeNode[] {
    const { json } = this;
    if (typeof json !== 'object' || json === null) return super.children;
    if (this.ownChildren) return this.ownChildren;
    const children: TreeNode[] = [];
    for (const [name, value] of Array.isArray(json) ? [['item', json] as const] : Object.entries(json)) {
      if (name === '@context') continue;
      for (const member of Array.isArray(value) ? value : [value]) {
        if (member !== null) children.push(new JsonNode(name, this, member, this.depth + 1));
      }
    }
    return (this.ownChildren = children);
  }
}
