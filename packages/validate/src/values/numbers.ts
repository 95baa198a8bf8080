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

/** A double tells all decimals of up to so many digits apart. */
const EXACT_DIGITS = 15;
const MOST_UNITS = 1e15;

/** A test for multiples of `step` that is exact in decimal, where 0.57 is a multiple of 0.01. */
export function multiplesOf(step: Amount): (value: unknown) => boolean {
  const [stepDigits, stepExponent] = decimalOf(step);
  // Counted in its last decimal place, a usual step and a usual value are small integers.
  const scale = stepExponent < -EXACT_DIGITS ? Number.NaN : Number(`1e${Math.max(0, -stepExponent)}`);
  const stepUnits = Math.min(Number(`${stepDigits}e${Math.max(0, stepExponent)}`), MOST_UNITS);
  return (value) => {
    const amount = amountOf(value);
    if (amount === undefined) return false;
    // Longer text may have been rounded, and so may text that gives 0.
    if (typeof amount === 'number' && (typeof value !== 'string' || (value.length <= EXACT_DIGITS && amount !== 0))) {
      const units = Math.round(amount * scale);
      if (Math.abs(units) < MOST_UNITS) return units / scale === amount && Number.isInteger(units / stepUnits);
    }
    const [digits, exponent] = decimalOf(value);
    if (digits === '') return true;
    return (
      exponent >= stepExponent && (BigInt(digits) * 10n ** BigInt(exponent - stepExponent)) % BigInt(stepDigits) === 0n
    );
  };
}
