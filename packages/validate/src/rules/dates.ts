import { type DateFormat, dateFormat, parseDate } from '@org/goutil/internal';
import { js } from '../codegen/code.js';
import * as is from '../formats/index.js';
import { timeOf } from '../values/kinds.js';
import { momentOf } from '../values/order.js';
import { mistake, one, several, text } from './arguments.js';
import { type Behaviour, defineRule, type FieldFacts } from './definition.js';
import { format } from './format.js';

const DAY = 86_400_000;
const limit = one(
  'date|today|now',
  (given) => (timeOf(given) === undefined ? text(given) : (given as Date).toISOString()),
  'text',
);

/** Takes valid text as it is, and writes a `Date` as text. */
function dated(isValid: (text: string) => boolean, spelling: DateFormat): Behaviour {
  return {
    convert(value) {
      const time = typeof value === 'string' ? undefined : timeOf(value);
      const written = time === undefined ? value : spelling.write(new Date(time));
      return typeof written === 'string' && isValid(written) ? written : undefined;
    },
    inline: (value) => js`typeof ${value} === 'string' && ${isValid}(${value})`,
    obeysStrict: true,
  };
}

function relative(holds: (difference: number) => boolean): (args: [string], field: FieldFacts) => Behaviour {
  return ([written], { dateFormat: spelling }) => {
    const volatile = /^(?:today|now)$/i.test(written);
    const own = spelling?.parse(written);
    const fixed = volatile
      ? undefined
      : (own ?? parseDate(written) ?? mistake(`"${written}" is not a date, "today" or "now".`));
    const hasTime = volatile ? /now/i.test(written) : own === undefined ? written.includes(':') : spelling?.hasTime;
    const unit = hasTime ? 1 : DAY;
    return {
      test: (value) =>
        holds(Math.floor((momentOf(value, spelling) ?? Number.NaN) / unit) - Math.floor((fixed ?? Date.now()) / unit)),
      volatile,
    };
  };
}

export const dateRules = [
  defineRule({
    name: 'date',
    aliases: ['dateFormat'],
    args: { ...several('[format]', text, 0, 1), syntax: 'text' },
    role: 'format',
    type: 'string',
    message: {
      plain: '{field} must be a date written as yyyy-mm-dd.',
      format: '{field} must be a date written as {0}.',
    },
    declares: ([written]) => (written === undefined ? {} : { dateFormat: dateFormat(written) }),
    build([written]) {
      const spelling = dateFormat(written);
      if (written === undefined) return { ...dated(is.isDate, spelling), variant: () => 'plain' };
      return {
        ...dated((value) => spelling.parse(value) !== undefined, spelling),
        keywords: written === 'yyyy-mm-dd' ? { format: 'date' } : undefined,
        variant: () => 'format',
      };
    },
  }),
  defineRule({
    name: 'dateTime',
    role: 'format',
    type: 'string',
    message: '{field} must be a date and time with an offset, such as 2025-03-09T08:15:00Z.',
    build: () => ({ ...dated(is.isDateTime, dateFormat()), keywords: { format: 'date-time' } }),
  }),
  format(['time'], 'be a time written as HH:MM or HH:MM:ss', is.isTime),
  format(['timezone'], 'be a time zone, such as Europe/Paris', is.isTimezone),
  defineRule({
    name: 'afterDate',
    aliases: ['gtDate', 'after'],
    args: limit,
    message: '{field} must be a date after {0}.',
    build: relative((difference) => difference > 0),
  }),
  defineRule({
    name: 'beforeDate',
    aliases: ['ltDate', 'before'],
    args: limit,
    message: '{field} must be a date before {0}.',
    build: relative((difference) => difference < 0),
  }),
  defineRule({
    name: 'afterOrEqualDate',
    aliases: ['gteDate'],
    args: limit,
    message: '{field} must be a date no earlier than {0}.',
    build: relative((difference) => difference >= 0),
  }),
  defineRule({
    name: 'beforeOrEqualDate',
    aliases: ['lteDate'],
    args: limit,
    message: '{field} must be a date no later than {0}.',
    build: relative((difference) => difference <= 0),
  }),
] as const;
