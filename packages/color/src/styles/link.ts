import { linkCode } from '../ansi/codes.js';
import { sanitize } from '../ansi/sanitize.js';
import type { ColorLevel } from './look.js';

/** A hyperlink, which ends before each line break. Without colour, the address follows the text in brackets. */
export function link(text: string, url: string, level: ColorLevel): string {
  if (level === 0) return text === url || text === '' ? sanitize(url) : `${text} (${sanitize(url)})`;
  // Terminals take only printable ASCII here, and a control character would end the code early.
  const address = url.replace(/[^!-~]+/g, (run) =>
    Array.from(new TextEncoder().encode(run), (byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join(
      '',
    ),
  );
  const label = text === url || text === '' ? sanitize(url) : text;
  return label.replace(/[^\r\n]+/g, (line) => linkCode(address) + line + linkCode(''));
}
