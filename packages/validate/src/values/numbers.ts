import { toBigInt, toFloat } from '@org/goutil/internal';

/** A number, or a bigint where a number would lose digits. The two compare exactly with `<` and `>`. */
export type Amount = number | bigint;

/** The value of a number, a bigint or numeric text. */
export function amountOf(value: unknown): Amount | undefined {
  if (typeof value === 'bigint') return value;
  const number = toFloat(value);
  const mayHaveRounded = typeof value === 'string' && !(Math.abs(number ?? Number.NaN) <= Number.MAX_SAFE_INTEGER);
  return mayHaveRounded ? (toBigInt(value) ?? number) : number;
}

/** A decimal as digits × 10^exponent, where the digits do not end in 0. */
function decimalOf(value: unknown): [digits: string, exponent: number] {
  const [mantissa = '', exponent = 0] = String(value).trim().split(/e/i);
  const [whole = '', fraction = ''] = mantissa.replace(/^[+-]/, '').split('.');
  const digits = whole + fraction;
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return [digits.slice(0, end), Number(exponent) + whole.length - end];
}

/** A test for multiples of `step` that is exact in decimal, where 0.57 is a multiple of 0.01. */
export function multiplesOf(step: Amount): (value: unknown) => boolean {
  const [stepDigits, stepExponent] = decimalOf(step);
  return (value) => {
    if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return (value as number) % (step as number) === 0;
    if (amountOf(value) === undefined) return false;
    const [digits, exponent] = decimalOf(value);
    if (digits === '') return true;
    return (
      exponent >= stepExponent && (BigInt(digits) * 10n ** BigInt(exponent - stepExponent)) % BigInt(stepDigits) === 0n
    );
  };
}
