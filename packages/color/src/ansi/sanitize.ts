import { LINK_CODE, matchAt, STYLE_CODE } from './codes.js';
import { Pen } from './pen.js';

/** What `sanitize` lets through. By default, nothing. */
export interface SanitizeOptions {
  /** Keeps plain colour and style codes and hyperlinks, and closes those that the text leaves open. */
  keepStyles?: boolean | undefined;
  /** Keeps line breaks. CRLF becomes LF. */
  keepNewlines?: boolean | undefined;
  /** Keeps tabs. */
  keepTabs?: boolean | undefined;
}

// The last two ranges reorder the text around them.
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it looks for
const CONTROL = /[\0-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;
const SHORT_FORMS: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function spell(control: string): string {
  const hex = control.charCodeAt(0).toString(16);
  return SHORT_FORMS[control] ?? (hex.length > 2 ? `\\u${hex}` : `\\x${hex.padStart(2, '0')}`);
}

/** Makes text safe to show on a terminal, by spelling out its control characters (`\x1b`, `\n`). */
export function sanitize(text: string, options: SanitizeOptions = {}): string {
  let pen: Pen | undefined;
  let result = '';
  let done = 0;
  for (let found = matchAt(CONTROL, text, 0); found; found = matchAt(CONTROL, text, done)) {
    const { 0: control, index } = found;
    result += text.slice(done, index);
    const code = options.keepStyles && (matchAt(STYLE_CODE, text, index) ?? matchAt(LINK_CODE, text, index))?.[0];
    done = index + (code || control).length;
    if (code) {
      pen ??= new Pen();
      pen.follow(code);
      result += code;
    } else if ((control === '\n' && options.keepNewlines) || (control === '\t' && options.keepTabs)) result += control;
    else if (!(options.keepNewlines && text.startsWith('\r\n', index))) result += spell(control);
  }
  return result + text.slice(done) + (pen?.closing ?? '');
}
