import { afterEach, describe, expect, test } from 'vitest';
import { addFilter, config, DefinitionError, FilterError, resetConfig, rule, schema, Validation } from '../index.js';
import { ru } from '../locales/ru.js';

afterEach(resetConfig);

function failures(v, scene) {
  v.validate(scene);
  return v.errors.rules();
}

describe('rules', () => {
  test('add up on a field, in any form, and on several fields at once', () => {
    const v = new Validation({ name: 'ab', nick: 'abcdefgh', code: 'x1' }, { stopOnError: false });
    v.addRule('name, nick', 'minLen', 7);
    v.stringRule('name', 'regex:^z|maxLen:1').stringRules({
      code: [/^\d+$/, (value) => value === '1', rule('in', 1, 2)],
    });
    expect(failures(v)).toEqual({ name: ['minLen', 'regex', 'maxLen'], code: ['regex', 'custom', 'in'] });
  });

  test('addRule does not parse its arguments, and spreads a list', () => {
    const v = new Validation({ a: 'x,y|z', b: 2 });
    v.addRule('a', 'in', 'x,y|z');
    v.addRule('b', 'in', [1, 2]);
    v.addRule('c', 'default', [1, 2]);
    expect(v.validate()).toBe(true);
    expect(v.safeData()).toEqual({ a: 'x,y|z', b: 2, c: [1, 2] });
  });

  test('may nest a schema, and refer to an undeclared field', () => {
    const v = new Validation({ kind: 'firm', home: { zip: 'x' } });
    v.stringRules({ vat: 'requiredIf:kind,firm', home: schema({ zip: 'int' }) });
    expect(failures(v)).toEqual({ vat: ['requiredIf'], 'home.zip': ['int'] });
  });

  test.each([
    [(v) => v.stringRule('a', 'requird'), /Field "a".*"requird".*"required"/],
    [(v) => v.addRule('a', 'minLenn', 1), /Field "a".*"minLenn".*"minLen"/],
    [(v) => v.addRule('a', 'minLen', 'x'), /Field "a".*minLen:x/],
    [(v) => v.filterRule('a', 'required'), /Field "a": "required" is a rule, not a filter/],
    [(v) => v.filterRule('a', 5), /Filters must be a string/],
    [(v) => v.stringRule(undefined, 'int'), /named by its path/],
    [(v) => v.stringRule('a', 'int').setDefValue('a', 'x'), /default fails "int"/],
    [(v) => v.addValidator('a b', () => true), /cannot name a rule/],
    [(v) => v.addFilter('slow', async () => 1), /must not be async/],
    [(v) => v.addRule('a', 'x').setCheckFunc('no'), /takes a function/],
    [(v) => v.stringRule('worded', 'int').withMessages({ a: 5 }), /Option "messages"/],
    [() => new Validation({}, { stopOnErorr: true }), /"stopOnError"/],
    [() => new Validation({}, { updateSource: 1 }), /"updateSource" must be/],
    [() => new Validation({}, 'create'), /must be an object/],
  ])('a mistake is a DefinitionError: %s', (define, message) => {
    const run = () => {
      const v = new Validation({});
      define(v);
      v.validate();
    };
    expect(run).toThrow(DefinitionError);
    expect(run).toThrow(message);
  });
});

describe('filters', () => {
  test('have the names of @org/filter, and run before the rules whenever they were added', () => {
    const v = new Validation({ age: ' 42 ', mail: ' Ann@EXAMPLE.com ', tags: 'a;b' }, { strict: true });
    v.stringRule('age', 'int|max:99', 'trim|int').stringRule('mail', 'email').stringRule('tags.*', 'alpha');
    v.filterRules({ mail: 'email', tags: 'str2arr:;' });
    expect(v.validate()).toBe(true);
    expect(v.safeData()).toEqual({ age: 42, mail: 'Ann@example.com', tags: ['a', 'b'] });
  });

  test('may be local or global ones', () => {
    addFilter('twice', (value) => value + value);
    const v = new Validation({ a: 'x', b: 'y' }).filterRule('a', 'twice|wrap:[,]').filterRule('b', 'refuse');
    v.addFilter('wrap', (value, [open, close]) => open + value + close).addFilter('refuse', () => {
      throw new FilterError('No.');
    });
    expect(v.validate()).toBe(false);
    expect(v.errors.all()).toEqual({ b: { refuse: 'No.' } });
    expect(v.filteredData()).toEqual({ a: '[xx]' });
  });

  test('filteredData holds what they cleaned, also after a failure', () => {
    const v = new Validation({ name: ' al ', age: 3, prices: { tea: '2' } }, { unknown: 'reject' });
    v.stringRule('name', 'minLen:7', 'trim')
      .stringRules({ age: 'int', prices: 'object' })
      .filterRule('prices.*', 'int');
    expect(v.validate()).toBe(false);
    expect(v.safeData()).toEqual({});
    expect(v.filteredData()).toEqual({ name: 'al', prices: { tea: 2 } });
    expect(v.raw('name')).toBe(' al ');
  });
});

describe('scenes', () => {
  const make = () =>
    new Validation({ name: 'ann' })
      .stringRules({ name: 'required', email: 'required' })
      .withScenes({ create: ['name', 'email'] })
      .withScenes({ update: ['name'] });

  test('choose the fields, and the argument wins over atScene', () => {
    const v = make().atScene('update');
    expect([v.validate(), v.validate('create'), v.validate()]).toEqual([true, false, true]);
  });

  test('a misspelt scene or path throws, but with no scenes any name checks all', () => {
    expect(() => make().validate('updat')).toThrow(/no scene "updat".*"update"/);
    expect(() =>
      make()
        .withScenes({ x: ['emial'] })
        .validate('x'),
    ).toThrow(/Scene "x".*"email"/);
    expect(() => make().withScenes({ x: 'name' }).validate('x')).toThrow(/list of paths/);
    expect(failures(new Validation({}).stringRule('a', 'required'), 'create')).toEqual({ a: ['required'] });
  });

  test('setScene ties one rule to a scene', () => {
    const v = make().withScenes({ update: ['name', 'pin'] });
    v.addRule('pin', 'required').setScene('admin');
    expect(failures(v, 'admin')).toEqual({ email: ['required'], pin: ['required'] });
    expect(failures(v, 'update')).toEqual({});
    expect(failures(v)).toEqual({ email: ['required'] });
  });
});

describe('a rule handle', () => {
  test('setMessage belongs to one rule, and wins over withMessages', () => {
    const v = new Validation({ pw: '-' }, { stopOnError: false })
      .withMessages({ 'pw.regex': 'Other.' })
      .withTranslates({ pw: 'Password' });
    v.addRule('pw', 'regex', /\d/).setMessage('{field} needs a digit.');
    v.addRule('pw', 'regex', /[a-z]/).setMessage(({ label }) => `${label} needs a letter.`);
    v.addRule('pw', 'regex', /!/);
    v.validate();
    expect(v.errors.messages()).toEqual({ pw: ['Password needs a digit.', 'Password needs a letter.', 'Other.'] });
  });

  test('setBeforeFunc switches the rule off', () => {
    const run = (data) => {
      const v = new Validation(data);
      v.addRule('vat', 'required').setBeforeFunc((self) => self.raw('kind') === 'firm');
      return v.validate();
    };
    expect([run({ kind: 'firm' }), run({ kind: 'person' })]).toEqual([false, true]);
  });

  test('setCheckFunc and setFilterFunc supply the rule and its filter', () => {
    const run = (n) => {
      const v = new Validation({ n });
      v.addRule('n', 'divisible', 3)
        .setFilterFunc((value) => value + 1)
        .setCheckFunc((value, [by]) => value % by === 0);
      return v.validate() ? v.safeVal('n') : v.errors.rules();
    };
    expect([run(2), run(3)]).toEqual([3, { n: ['divisible'] }]);
  });

  test('setSkipEmpty(false) judges empty and absent values', () => {
    const v = new Validation({ blank: '', other: '' }).stringRule('blank', 'string').stringRule('other', 'email');
    v.addRule('blank,absent', 'email').setSkipEmpty(false);
    expect(failures(v)).toEqual({ blank: ['email'], absent: ['email'] });
  });

  test.each([['email'], ['int'], ['eqField', 'other'], ['never']])(
    'setSkipEmpty(true) spares an empty value from %s',
    (...call) => {
      const run = (value, skips) => {
        const v = new Validation({ a: value, other: 1 }, { skipOnEmpty: false }).addValidator('never', () => false);
        const handle = v.addRule('a', ...call);
        if (skips) handle.setSkipEmpty(true);
        return v.validate();
      };
      expect([run('', false), run('', true), run('x', true)]).toEqual([false, true, false]);
    },
  );
});

test.each(['never', 'always'])(
  'setSkipEmpty(true) spares no value from presence or a parent (compile: %s)',
  (compile) => {
    const v = new Validation({ n: '', box: null }, { compile, skipOnEmpty: false });
    v.addRule('n', 'int').setSkipEmpty(true);
    v.addRule('box', 'object').setSkipEmpty(true);
    v.stringRules({ n: 'required', 'box.width': 'int' });
    expect(failures(v)).toEqual({ n: ['required'], box: ['object'] });
  },
);

describe('results', () => {
  test('before a check there are no errors and no safe data', () => {
    const v = new Validation({ a: 1 }).stringRule('a', 'int');
    expect([v.errors.empty(), v.safeData(), v.raw()]).toEqual([true, {}, { a: 1 }]);
  });

  test('addError fails the validation, before or after the check, until reset', () => {
    const v = new Validation({ rows: [{ n: 1 }] }).stringRule('rows.*.n', 'int');
    expect(v.validate()).toBe(true);
    expect(v.safeVal('rows.0.n')).toBe(1);
    v.addError('rows.0.n', 'taken', 'Taken.').addError('', 'No.');
    expect(v.safeData()).toEqual({});
    expect(v.validate()).toBe(false);
    expect(v.errors.issues).toEqual([
      { field: 'rows.0.n', path: ['rows', 0, 'n'], rule: 'taken', args: [], message: 'Taken.' },
      { field: 'input', path: [], rule: 'custom', args: [], message: 'No.' },
    ]);
    expect(v.reset().validate()).toBe(true);
    expect(v.safeData()).toEqual({});
  });

  test('the last setDefValue counts, and its value is never shared', () => {
    const run = () => {
      const v = new Validation({}).stringRule('tags', 'strings').setDefValue('tags', ['a']).setDefValue('tags', ['b']);
      v.validate();
      return v.safeVal('tags');
    };
    run().push('c');
    expect(run()).toEqual(['b']);
  });

  test('bindSafeData keeps the other properties, replaces lists, and no method or prototype', () => {
    class User {
      id = 1;
      home = { city: 'Oslo', zip: '1' };
      rows = [{ old: 1 }];
      save() {}
    }
    const text = '{"home":{"zip":"2"},"rows":[{"n":1}],"save":1,"__proto__":{"admin":true}}';
    const v = Validation.fromJSON(text, { unknown: 'keep' }).stringRules({ 'home.zip': 'int', 'rows.*.n': 'int' });
    v.validate();
    const user = v.bindSafeData(new User());
    expect([user.id, user.home, user.rows]).toEqual([1, { city: 'Oslo', zip: 2 }, [{ n: 1 }]]);
    expect([user instanceof User, typeof user.save, user.admin]).toEqual([true, 'function', undefined]);
  });

  test('only updateSource changes the data, and it loses nothing', () => {
    const data = { name: ' a ', rows: [{ n: '1', note: 'x' }], ids: ['1'], extra: 1 };
    const run = (options) =>
      new Validation(data, options).stringRules({ name: 'trim', 'rows.*.n': 'int', ids: 'ints' }).validate();
    run();
    expect(data.name).toBe(' a ');
    run({ updateSource: true });
    expect(data).toEqual({ name: 'a', rows: [{ n: 1, note: 'x' }], ids: [1], extra: 1 });
  });

  test.each(['{"a":', ''])('fromJSON(%j) fails the rule json', (text) => {
    expect(failures(Validation.fromJSON(text).stringRule('a', 'required'))).toEqual({ input: ['json'] });
  });

  test.each([null, 5, 'x', []])('%j is no object', (data) => {
    expect(failures(new Validation(data).stringRule('a', 'int'))).toEqual({ input: ['object'] });
  });

  test.each([URLSearchParams, FormData])('a form is nested', (Form) => {
    const form = new Form();
    form.append('rows[0][n]', '5');
    form.append('tags', 'a');
    const v = new Validation(form).stringRules({ 'rows.*.n': 'int', tags: 'strings' });
    expect(v.validate()).toBe(true);
    expect(v.safeData()).toEqual({ rows: [{ n: 5 }], tags: ['a'] });
    expect([v.raw('rows.0.n'), v.raw('rows[0][n]'), v.raw('tags[]')]).toEqual(['5', '5', 'a']);
  });

  test('takes a locale and a context, and follows config', () => {
    const v = new Validation({ a: 1 }, { locale: ru, context: { wanted: 2 } });
    v.stringRule('a', (value, _, { context }) => value === context.wanted).validate();
    expect(v.errors.one()).toBe('Поле «a» заполнено неверно.');
    const count = () => Object.keys(failures(new Validation({}).stringRule('a,b', 'required'))).length;
    expect(count()).toBe(2);
    config({ stopOnError: true });
    expect(count()).toBe(1);
  });

  test('async rules need validateAsync', async () => {
    const v = new Validation({ a: 1 }).stringRule('a', 'free');
    v.addValidator('free', () => Promise.resolve(false), { async: true, message: '{field} is taken.' });
    expect(() => v.validate()).toThrow(/validateAsync/);
    expect(await v.validateAsync()).toBe(false);
    expect(v.errors.one()).toBe('a is taken.');
  });
});
