import { build } from 'esbuild';
import { afterEach, describe, expect, test } from 'vitest';
import { config, resetConfig, schema, val } from '../index.js';
import { en } from './en.js';
import { ru } from './ru.js';
import { zhCN } from './zh-CN.js';
import { zhTW } from './zh-TW.js';

const placeholders = (message) => [...new Set(message.match(/\{[^{}:]*\}/g))].sort();
const said = (value, rules, locale) => val(value, rules, { locale }).errors.one();

afterEach(resetConfig);

describe.each([
  ['zh-CN', zhCN, /\p{Script=Han}.*。$/u, 0],
  ['zh-TW', zhTW, /\p{Script=Han}.*。$/u, 0],
  ['ru', ru, /^\p{Script=Cyrillic}.*\.$/u, 3],
])('%s', (code, locale, sentence, pluralForms) => {
  test('has exactly the keys of English', () => {
    expect(locale.code).toBe(code);
    expect(Object.keys(locale.messages).sort()).toEqual(Object.keys(en.messages).sort());
  });

  test('has a full sentence for each, with the placeholders of English and every plural form', () => {
    for (const [key, english] of Object.entries(en.messages)) {
      const message = locale.messages[key];
      expect(message, key).toMatch(sentence);
      expect(placeholders(message), key).toEqual(placeholders(english));
      for (const [, position, forms] of message.matchAll(/\{(\d):([^{}]*)\}/g)) {
        expect(forms.split('|'), key).toHaveLength(pluralForms);
        expect(message, key).toContain(`{${position}} {${position}:`);
      }
    }
  });
});

test.each(['en', 'ru', 'zh-CN', 'zh-TW'])('the entry %s pulls in no other file', async (code) => {
  const entryPoints = [`${import.meta.dirname}/${code}.ts`];
  const { metafile } = await build({ entryPoints, bundle: true, write: false, metafile: true });
  expect(Object.keys(metafile.inputs)).toHaveLength(1);
});

test('Russian plurals agree with Intl', () => {
  const rules = new Intl.PluralRules('ru');
  const forms = { one: 0, few: 1, other: 1, many: 2 };
  for (const count of [...Array(1200).keys(), 1.5, -21]) expect(ru.plural(count)).toBe(forms[rules.select(count)]);
});

test.each([
  ['len:21', 'ровно 21 символ.'],
  ['len:3', 'ровно 3 символа.'],
  ['len:11', 'ровно 11 символов.'],
  ['minLen:21', 'не менее 21 символа.'],
  ['minLen:3', 'не менее 3 символов.'],
])('Russian declines the noun of %s', (rules, ending) => {
  expect(said('ab', rules, ru)).toBe(`Поле «input» должно содержать ${ending}`);
});

test('Taiwan has terms of its own', () => {
  expect(said(1, 'string:2', zhCN)).toBe('input必须是不少于 2 个字符的字符串。');
  expect(said(1, 'string:2', zhTW)).toBe('input必須是至少 2 個字元的字串。');
  expect(JSON.stringify(zhTW)).not.toMatch(/字符|字節|文件|對象|端口|字段|協議|擴展名|[须为个数时]/);
});

test('lists, alternatives, today and now are in the language', () => {
  const card = schema({ pay: 'string', card: 'requiredIf:pay,visa,amex,jcb' });
  const locale = { ...zhCN, labels: { pay: '支付方式', card: '卡号' } };
  expect(card.validate({ pay: 'jcb' }, { locale }).errors.one()).toBe('当支付方式为visa、amex或jcb时，卡号不能为空。');
  expect(said('x', 'in:a,b', zhTW)).toBe('input必須是下列其中一項：a、b。');
  expect(said('2001-01-01', 'after:today', ru)).toBe('Поле «input» должно содержать дату позже сегодняшнего дня.');
  expect(said('2001-01-01', 'after:now', zhCN)).toBe('input必须是晚于当前时间的日期。');
  expect(said('2001-01-01', 'after:today', en)).toBe('input must be a date after today.');
  expect(said('x', 'eq:today', zhCN)).toBe('input必须是“today”。');
});

test('a failed filter speaks the language too', () => {
  expect(said('x', 'toInt', ru)).toBe('Значение поля «input» должно быть целым числом.');
});

test('a call can ask for English where another language is the default', () => {
  config({ locale: ru });
  expect(said('', 'required')).toBe('Поле «input» обязательно для заполнения.');
  expect(said('', 'required', en)).toBe('input is required.');
});
