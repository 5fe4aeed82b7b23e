import { CrossliftError } from '../errors.js';

export type Path = { kind: 'union'; paths: Path[] } | { kind: 'steps'; steps: Step[] } | { kind: 'text'; text: string };

export type Step = { filters: Filter[] } & (
  | { axis: 'child'; name: string; quoted: boolean }
  | {
      axis: 'any' | 'attributes' | 'self' | 'parent' | 'root' | 'descendants' | 'current' | 'position' | 'listed';
    }
  | { axis: 'name' | 'json' | 'jsonText' | 'docbook' }
  | { axis: 'group' | 'id' | 'descending' | 'before' | 'pairs' | 'joined' | 'zip'; path: Path }
  | { axis: 'match' | 'labelled' | 'split'; pattern: RegExp }
);

export type Filter = Condition | { kind: 'position'; position: number };

export type Condition =
  | { kind: 'and' | 'or'; parts: Condition[] }
  | { kind: 'not'; part: Condition }
  | { kind: 'exists'; path: Path }
  | { kind: 'equals' | 'contains'; path: Path; other: Path }
  | { kind: 'matches'; path: Path; pattern: RegExp };

const TOKEN = /\s*('[^']*'|"[^"]*"|\/\/|\.\.|!=|[/|[\](),=~*]|@\*|[@^]?[\p{L}\p{N}_][\p{L}\p{N}_:.-]*|\.)/uy;
const AXES = { '*': 'any', '@*': 'attributes', '.': 'self', '..': 'parent' } as const;
const BARE_FUNCTIONS = ['current', 'position', 'listed', 'name', 'json', 'jsonText', 'docbook'] as const;
const PATH_FUNCTIONS = ['id', 'pairs', 'descending', 'before', 'joined', 'zip'] as const;
const PATTERN_FUNCTIONS = ['match', 'labelled', 'split'] as const;

class PathParser {
  private readonly tokens: string[] = [];
  private next = 0;

  constructor(private readonly source: string) {
    const text = source.trim();
    for (let offset = 0; offset < text.length; offset = TOKEN.lastIndex) {
      TOKEN.lastIndex = offset;
      this.tokens.push(TOKEN.exec(text)?.[1] ?? this.fail(`cannot read "${text.slice(offset).trim()}"`));
    }
  }

  private fail(cause: string): never {
    throw new CrossliftError(`in the path "${this.source}": ${cause}`);
  }

  private take(...expected: string[]): boolean {
    const found = expected.every((token, index) => this.tokens[this.next + index] === token);
    if (found) this.next += expected.length;
    return found;
  }

  private closedBy<T>(token: string, value: T): T {
    return this.take(token) ? value : this.fail(`expected ${token} but found ${this.tokens[this.next] ?? 'the end'}`);
  }

  whole<T>(value: T): T {
    const extra = this.tokens[this.next];
    return extra === undefined
      ? value
      : this.fail(`did not expect "${extra}". A name with spaces goes in double quotes`);
  }

  path(): Path {
    const paths = [this.steps()];
    while (this.take('|')) paths.push(this.steps());
    return paths.length === 1 ? (paths[0] as Path) : { kind: 'union', paths };
  }

  private steps(): Path {
    const first = this.tokens[this.next];
    if (first?.startsWith("'")) return { kind: 'text', text: (this.tokens[this.next++] as string).slice(1, -1) };
    const steps: Step[] = first === '/' || first === '//' ? [{ axis: 'root', filters: [] }] : [this.step()];
    for (;;) {
      if (this.take('//')) steps.push({ axis: 'descendants', filters: [] });
      else if (!this.take('/')) return { kind: 'steps', steps };
      steps.push(this.step());
    }
  }

  private step(): Step {
    const step = this.bareStep();
    while (this.take('[')) {
      const isPosition = /^\d+$/.test(this.tokens[this.next] ?? '') && this.tokens[this.next + 1] === ']';
      const filter: Filter = isPosition
        ? { kind: 'position', position: Number(this.tokens[this.next++]) }
        : this.condition();
      step.filters.push(this.closedBy(']', filter));
    }
    return step;
  }

  private call(): Step | undefined {
    for (const axis of BARE_FUNCTIONS) if (this.take(axis, '(', ')')) return { axis, filters: [] };
    for (const axis of PATH_FUNCTIONS)
      if (this.take(axis, '(')) return this.closedBy(')', { axis, path: this.path(), filters: [] });
    for (const axis of PATTERN_FUNCTIONS)
      if (this.take(axis, '(')) return this.closedBy(')', { axis, pattern: this.pattern(), filters: [] });
    return undefined;
  }

  private bareStep(): Step {
    if (this.take('(')) return this.closedBy(')', { axis: 'group', path: this.path(), filters: [] });
    const call = this.tokens[this.next + 1] === '(' ? this.call() : undefined;
    if (call) return call;
    const token = this.tokens[this.next++] ?? this.fail('it ends where a name is due');
    if (Object.hasOwn(AXES, token)) return { axis: AXES[token as keyof typeof AXES], filters: [] };
    if (token.startsWith('"')) return { axis: 'child', name: token.slice(1, -1), quoted: true, filters: [] };
    if (!/^[@^]?[\p{L}\p{N}_]/u.test(token)) this.fail(`expected a name but found ${token}`);
    return { axis: 'child', name: token, quoted: false, filters: [] };
  }

  condition(): Condition {
    return this.joined('or', () => this.joined('and', () => this.test()));
  }

  private joined(kind: 'and' | 'or', part: () => Condition): Condition {
    const parts = [part()];
    while (this.take(kind)) parts.push(part());
    return parts.length === 1 ? (parts[0] as Condition) : { kind, parts };
  }

  private test(): Condition {
    if (this.take('not', '(')) return { kind: 'not', part: this.closedBy(')', this.condition()) };
    if (this.opensCondition()) return this.closedBy(')', (this.next++, this.condition()));
    const path = this.path();
    if (this.take('=')) return { kind: 'equals', path, other: this.operand() };
    if (this.take('contains')) return { kind: 'contains', path, other: this.operand() };
    if (this.take('!=')) return { kind: 'not', part: { kind: 'equals', path, other: this.operand() } };
    return this.take('~') ? { kind: 'matches', path, pattern: this.pattern() } : { kind: 'exists', path };
  }

  /** Whether the next token opens a condition in brackets, as against a group of paths. */
  private opensCondition(): boolean {
    if (this.tokens[this.next] !== '(') return false;
    let depth = 0;
    let filters = 0;
    for (const token of this.tokens.slice(this.next)) {
      depth += Number(token === '(') - Number(token === ')');
      filters += Number(token === '[') - Number(token === ']');
      if (depth === 0) break;
      if (filters === 0 && ['and', 'or', 'not', '=', '!=', '~', 'contains'].includes(token)) return true;
    }
    return false;
  }

  private operand(): Path {
    if (!this.tokens[this.next + 1]?.startsWith("'") || !this.take('(')) return this.path();
    const paths = [this.path()];
    while (this.take(',')) paths.push(this.path());
    return this.closedBy(')', { kind: 'union', paths });
  }

  private pattern(): RegExp {
    const token = this.tokens[this.next++];
    if (!token?.startsWith("'")) this.fail('~ needs a regular expression in single quotes');
    try {
      return new RegExp(token.slice(1, -1), 'i');
    } catch {
      return this.fail(`${token} is not a regular expression`);
    }
  }
}

export function parsePath(source: string): Path {
  const parser = new PathParser(source);
  return parser.whole(parser.path());
}

export function parseCondition(source: string): Condition {
  const parser = new PathParser(source);
  return parser.whole(parser.condition());
}
