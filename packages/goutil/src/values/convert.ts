const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
// Parsing a bigint takes more than linear time, so its length is capped.
const BIGINT = /^[+-]?\d{1,4096}$/;

/** Up to 15 plain digits as a number, else -1. Most numeric text is of this kind, and this beats a regex. */
function readDigits(text: string): number {
  if (text.length === 0 || text.length > 15) return -1;
  let total = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit < 0 || digit > 9) return -1;
    total = total * 10 + digit;
  }
  return total;
}

/** The digits that decimal text has after the point, once its exponent is applied. */
function fractionOf(text: string): string {
  const [mantissa = '', exponent = '0'] = text.replace(/^[+-]/, '').split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');
  return (whole + fraction).slice(Math.max(0, whole.length + Number(exponent)));
}

/** A finite number or its decimal text as a number, else `undefined`. */
export function toFloat(value: unknown): number | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  if (typeof value !== 'string') return undefined;
  const text = value.trim();
  const number = DECIMAL.test(text) ? Number(text) : Number.NaN;
  return Number.isFinite(number) ? number : undefined;
}

/** A safe integer or its decimal text (`'12'`, `'12.0'`, `'1e3'`) as a number, else `undefined`. It never rounds. */
export function toInt(value: unknown): number | undefined {
  if (typeof value !== 'string') return Number.isSafeInteger(value) ? (value as number) : undefined;
  const plain = readDigits(value);
  if (plain >= 0) return plain;
  const number = toFloat(value);
  if (!Number.isSafeInteger(number) || /[1-9]/.test(fractionOf(value.trim()))) return undefined;
  return number || 0;
}

/** As `toInt`, for values from 0 up. */
export function toUint(value: unknown): number | undefined {
  const number = toInt(value);
  return number !== undefined && number >= 0 ? number : undefined;
}

/** A bigint, a safe integer or up to 4,096 digits as a bigint, else `undefined`. */
export function toBigInt(value: unknown): bigint | undefined {
  if (typeof value === 'bigint') return value;
  if (typeof value !== 'string') return Number.isSafeInteger(value) ? BigInt(value as number) : undefined;
  const text = value.trim();
  return BIGINT.test(text) ? BigInt(text) : undefined;
}

function readBoolWord(word: unknown): boolean | undefined {
  if (word === 'true' || word === 'on' || word === '1' || word === 'yes') return true;
  if (word === 'false' || word === 'off' || word === '0' || word === 'no') return false;
  return undefined;
}

/** A boolean, 1, 0, or one of `true false 1 0 on off yes no` in any case as a boolean, else `undefined`. */
export function toBool(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  if (typeof value === 'string') return readBoolWord(value) ?? readBoolWord(value.trim().toLowerCase());
  return value === 1 ? true : value === 0 ? false : undefined;
}

/** Text, a finite number, a bigint or a boolean as text, else `undefined`. */
export function toStr(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  return typeof value === 'boolean' || typeof value === 'bigint' || Number.isFinite(value) ? String(value) : undefined;
}
