import { type Code, join, js } from './code.js';

const ATOM = String.raw`(\[(?:[\w .,:;/@#+=-]|\\[dw.-])+\]|\\[dw./-]|[\w ,:;/@#=-])`;
const FIXED = new RegExp(String.raw`${ATOM}(?:\{(\d\d?)\})?`, 'g');
const WHOLE = new RegExp(String.raw`^\^(?:${ATOM}(?:\{\d\d?\})?)+\$$`);
const LONGEST = 16;

/** The ASCII codes that one atom of a regex matches, as ranges. */
function rangesOf(atom: string): [first: number, last: number][] {
  const regex = new RegExp(atom);
  const ranges: [number, number][] = [];
  for (let code = 0; code < 128; code++) {
    if (!regex.test(String.fromCharCode(code))) continue;
    const open = ranges.at(-1);
    if (open?.[1] === code - 1) open[1] = code;
    else ranges.push([code, code]);
  }
  return ranges;
}

/** A regex for short ASCII text of one length, such as a postcode's, as tests of its characters. They beat a call of the regex. */
export function characterTests({ source, flags }: RegExp, text: Code): Code | undefined {
  if (!/^u?$/.test(flags) || !WHOLE.test(source)) return undefined;
  const places = [...source.slice(1, -1).matchAll(FIXED)].flatMap(
    ([, atom = '', times = 1]) => Array(Number(times)).fill(rangesOf(atom)) as [number, number][][],
  );
  if (places.length > LONGEST) return undefined;
  const tests = places.map(
    (ranges, at) =>
      js`(${join(
        ranges.map(([first, last]) => js`(${text}.charCodeAt(${at}) - ${first}) >>> 0 <= ${last - first}`),
        js` || `,
      )})`,
  );
  return join([js`${text}.length === ${places.length}`, ...tests], js` && `);
}
