import { BrandedError } from '@org/goutil/internal';

/** One failure of one field. */
export interface Issue {
  /** The path as text, such as `items.2.qty`. The root is `input`. */
  readonly field: string;
  readonly path: readonly (string | number)[];
  /** The first name of the rule or filter that failed. */
  readonly rule: string;
  readonly args: readonly unknown[];
  readonly message: string;
}

export function fieldName(path: Issue['path']): string {
  return path.join('.') || 'input';
}

function messagesByRule(issues: readonly Issue[]): Record<string, string> {
  const firsts = new Map<string, string>();
  for (const { rule, message } of issues) if (!firsts.has(rule)) firsts.set(rule, message);
  return Object.fromEntries(firsts);
}

function byField<Summary>(issues: readonly Issue[], summarize: (issues: Issue[]) => Summary): Record<string, Summary> {
  const groups = new Map<string, Issue[]>();
  for (const issue of issues) {
    const group = groups.get(issue.field);
    if (group) group.push(issue);
    else groups.set(issue.field, [issue]);
  }
  return Object.fromEntries([...groups].map(([field, group]) => [field, summarize(group)]));
}

/** A field's name may come from the input, and must neither break its line nor steer a terminal. */
function oneLine({ field, message }: Issue): string {
  return `${field}: ${message}`.replace(
    /[^ -~\xa0-\u2027\u202a-\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The issues of one call, in rule order. It is not an `Error`, which would cost a stack trace. */
export class Errors {
  readonly issues: readonly Issue[];
  /** Whether checking stopped at `maxErrors`. */
  readonly truncated: boolean;

  constructor(issues: readonly Issue[], truncated = false) {
    this.issues = issues;
    this.truncated = truncated;
  }

  /** The first message, or `''` if there is none. */
  one(): string {
    return this.issues[0]?.message ?? '';
  }

  /** Whether the field has an issue. */
  has(field: string): boolean {
    return this.fieldOne(field) !== undefined;
  }

  /** The field's messages by rule. */
  field(field: string): Record<string, string> {
    return messagesByRule(this.issues.filter((issue) => issue.field === field));
  }

  /** The field's first message. */
  fieldOne(field: string): string | undefined {
    return this.issues.find((issue) => issue.field === field)?.message;
  }

  /** Whether there are no issues. */
  empty(): boolean {
    return this.issues.length === 0;
  }

  /** The messages by field, then by rule. */
  all(): Record<string, Record<string, string>> {
    return byField(this.issues, messagesByRule);
  }

  /** Each field's messages. */
  messages(): Record<string, string[]> {
    return byField(this.issues, (issues) => issues.map(({ message }) => message));
  }

  /** Each field's failed rules. */
  rules(): Record<string, string[]> {
    return byField(this.issues, (issues) => issues.map(({ rule }) => rule));
  }

  /** An error to throw. */
  toError(): ValidationError {
    return new ValidationError(this);
  }

  /** The same as `all()`. */
  toJSON(): Record<string, Record<string, string>> {
    return this.all();
  }

  /** One line for each issue. */
  toString(): string {
    return this.issues.map(oneLine).join('\n');
  }
}

/** What `parse` throws for data that fails. */
export class ValidationError extends BrandedError {
  static override readonly brand: string = 'ValidationError';
  readonly errors: Errors;

  constructor(errors: Errors) {
    super(String(errors));
    this.errors = errors;
  }
}
