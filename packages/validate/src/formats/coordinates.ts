import type { Check } from './check.js';

// A number very near zero is written with an exponent.
const DEGREES = /^[+-]?\d{1,3}(?:\.\d+)?(?:e-\d+)?$/;

export const isLatitude: Check = (text) => DEGREES.test(text) && Math.abs(Number(text)) <= 90;
export const isLongitude: Check = (text) => DEGREES.test(text) && Math.abs(Number(text)) <= 180;

export const isCoordinate: Check = (text) => {
  const comma = text.indexOf(',');
  return comma > 0 && isLatitude(text.slice(0, comma).trimEnd()) && isLongitude(text.slice(comma + 1).trimStart());
};
