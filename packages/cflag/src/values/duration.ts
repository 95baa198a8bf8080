const MS_IN: Record<string, number> = { ns: 1e-6, us: 1e-3, ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5 };
const PART = /(\d+(?:\.\d*)?|\.\d+)(ns|us|ms|s|m|h|d)/y;

/** Text such as `1h30m` in ms. A number is in ms already, but text needs a unit unless it is `0`. */
export function toDuration(value: unknown): number | undefined {
  if (typeof value !== 'string') return Number.isFinite(value) ? (value as number) : undefined;
  const text = value.trim();
  if (text === '0') return 0;
  let total = 0;
  PART.lastIndex = /^[+-]/.test(text) ? 1 : 0;
  do {
    const part = PART.exec(text);
    if (!part) return undefined;
    total += Number(part[1]) * (MS_IN[part[2] as string] as number);
  } while (PART.lastIndex < text.length);
  if (total > Number.MAX_SAFE_INTEGER) return undefined;
  // Binary fractions would make 1.1s a little more than 1100.
  const ms = Number(total.toFixed(6));
  return text.startsWith('-') ? 0 - ms : ms;
}

/** A time in ms as it would be typed: `1h30m`. */
export function formatDuration(ms: number): string {
  let left = Math.abs(ms);
  let text = '';
  for (const unit of ['d', 'h', 'm', 's']) {
    const size = MS_IN[unit] as number;
    if (left >= size) text += Math.floor(left / size) + unit;
    left %= size;
  }
  return (ms < 0 ? '-' : '') + (left > 0 ? `${text}${Number(left.toFixed(6))}ms` : text || '0');
}
