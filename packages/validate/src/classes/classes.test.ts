import { describe, expect, test } from 'vitest';
import { DefinitionError, field, schema, schemaOf, Validation, validateStruct, validateStructAsync } from '../index.js';
import { zhCN } from '../locales/zh-CN.js';

const filled = (type, values) => Object.assign(new type(), values);

class Item {
  @field('required|upper') sku = '';
  @field('int|min:1', { name: 'unit_count', label: 'Count' }) count = 1;
  note = 'none';
}

class Order {
  @field('required|minLen:3', { filter: 'trim', label: 'Buyer', message: { required: '{field} is missing' } }) buyer =
    '';
  @field('array|maxLen:2', { each: () => Item, name: 'line_items' }) items = [];
  @field('', { type: () => Item }) gift;
  static scenes = { rename: ['buyer'], skus: ['items.*.sku'] };
}

describe('validateStruct', () => {
  test('gives plain data by property, and leaves the instance alone', () => {
    const order = filled(Order, { buyer: ' ann ', items: [filled(Item, { sku: 'a', count: '2' })] });
    expect(validateStruct(order)).toStrictEqual({ ok: true, data: { buyer: 'ann', items: [{ sku: 'A', count: 2 }] } });
    expect(order.buyer).toBe(' ann ');
  });

  test('reports by name, with labels and messages, also for a plain object in the place of an instance', () => {
    const { errors, passed } = validateStruct(
      filled(Order, { items: [{ sku: 'a', count: 0 }], gift: { sku: 'b', count: 1 } }),
    );
    expect(errors.messages()).toEqual({
      buyer: ['Buyer is missing'],
      'line_items.0.unit_count': ['Count must be at least 1.'],
    });
    expect(passed).toStrictEqual({ gift: { sku: 'B', count: 1 } });
  });

  test('updateSource writes into the same nested instances, and only after a success', () => {
    const item = filled(Item, { sku: 'a', count: '2', note: 'kept' });
    const order = filled(Order, { buyer: ' x ', items: [item] });
    validateStruct(order, { updateSource: true });
    expect([order.buyer, item.sku]).toEqual([' x ', 'a']);
    order.buyer = ' ann ';
    validateStruct(order, { updateSource: true });
    expect([order.buyer, order.items[0] === item, { ...item }]).toEqual([
      'ann',
      true,
      { sku: 'A', count: 2, note: 'kept' },
    ]);
  });

  test('takes a scene, which may lead into a nested class, and the options of a schema', () => {
    const order = filled(Order, { items: [filled(Item, { count: 0 })] });
    expect(validateStruct(order, { scene: 'skus' }).errors.rules()).toEqual({ 'line_items.0.sku': ['required'] });
    expect(validateStruct(order, { stopOnError: true }).errors.issues).toHaveLength(1);
    expect(validateStruct(new Item(), { locale: zhCN }).errors.one()).toBe('sku不能为空。');
    expect(
      validateStruct(filled(Item, { sku: 'a', count: 0 }), {
        messages: { 'count.min': 'Few.' },
        labels: { count: 'N' },
      }).errors.one(),
    ).toBe('Few.');
    expect(() => validateStruct(order, { scene: 'renam' })).toThrow(/"rename"/);
    expect(() => validateStruct(new Item(), { scene: 'x' })).toThrow(/no static scenes/);
  });

  test('refuses what has no rules, rather than pass it', () => {
    expect(() => validateStruct({ a: 1 })).toThrow(/has no rules/);
    expect(() => validateStruct(Order)).toThrow(/has no rules/);
  });

  test('reads getters and accessors, and writes where there is a setter', () => {
    class Name {
      #last = ' b ';
      @field('trim') accessor first = ' a ';
      @field('trim') get last() {
        return this.#last;
      }
      set last(value) {
        this.#last = value;
      }
      @field('upper') get initials() {
        return 'ab';
      }
    }
    const name = new Name();
    expect(validateStruct(name, { updateSource: true }).data).toEqual({ first: 'a', last: 'b', initials: 'AB' });
    expect([name.first, name.last, name.initials]).toEqual(['a', 'b', 'ab']);
  });

  test('a nested class may want arguments', () => {
    class Money {
      @field('required|int') cents;
      constructor({ cents }) {
        this.cents = cents;
      }
    }
    class Bill {
      @field('', { type: () => Money }) total;
    }
    expect(validateStruct(new Bill()).ok).toBe(true);
    expect(() => validateStruct(filled(Bill, { total: {} }))).toThrow(
      /Field "total": The rules of its class are unknown/,
    );
    expect(validateStruct(filled(Bill, { total: new Money({}) })).errors.rules()).toEqual({
      'total.cents': ['required'],
    });
  });

  test("a check in a base class's constructor does not hide the fields of the subclass", () => {
    class Base {
      @field('int') id = 1;
      constructor() {
        validateStruct(this);
      }
    }
    class Named extends Base {
      @field('required') name = '';
    }
    expect(validateStruct(new Named()).errors.rules()).toEqual({ name: ['required'] });
  });
});

describe('schemaOf', () => {
  const input = { buyer: ' ann ', line_items: [{ sku: 'a', unit_count: '2', note: 'x' }], gift: { sku: 'g' } };
  const built = filled(Order, {
    buyer: 'ann',
    items: [filled(Item, { sku: 'A', count: 2 })],
    gift: filled(Item, { sku: 'G' }),
  });

  test.each(['never', 'always'])(
    'builds nested instances from JSON, a form or an instance (compile: %s)',
    (compile) => {
      const s = schemaOf(Order, { compile });
      const form = new URLSearchParams('buyer=ann&line_items[0][sku]=a&line_items[0][unit_count]=2&gift.sku=g');
      for (const given of [input, form, built]) expect(s.parse(given)).toStrictEqual(built);
      expect(s.form().parse(Object.fromEntries(form))).toStrictEqual(built);
      expect([s.is(input), s.is({})]).toEqual([true, false]);
    },
  );

  test('is made once, and is a schema like any other', () => {
    const s = schemaOf(Order);
    expect(schemaOf(Order)).toBe(s);
    expect(s.scene('rename').parse({ buyer: 'ann' })).toStrictEqual(filled(Order, { buyer: 'ann' }));
    expect(s.partial().parse({})).toStrictEqual(new Order());
    expect(s.extend({ id: 'int' }).parse({ buyer: 'ann', id: '1' }).id).toBe(1);
    const outer = schema({ item: schemaOf(Item), most: 'int|gteField:item.unit_count' });
    expect(outer.parse({ item: { sku: 'a', unit_count: 2 }, most: 2 }).item).toBeInstanceOf(Item);
    expect(outer.is({ item: { sku: 'a', unit_count: 2 }, most: 1 })).toBe(false);
    expect(JSON.stringify(s.toJSONSchema({ io: 'input' }))).toContain('"unit_count"');
  });

  test('its options reach nested classes, and its messages and scenes join those of the class', () => {
    const s = schemaOf(Order, { unknown: 'reject', labels: { buyer: 'Who' }, scenes: { list: ['items'] } });
    expect(s.validate({ line_items: input.line_items }).errors.rules()).toEqual({
      buyer: ['required'],
      'line_items.0.note': ['unknown'],
    });
    expect(s.validate({}).errors.one()).toBe('Who is missing');
    expect(s.scene('list').is({})).toBe(true);
  });

  test('a kept key cannot get around the rules of a renamed property', () => {
    const item = schemaOf(Item, { unknown: 'keep' }).parse({ sku: 'a', count: -5, extra: 1, toString: 1 });
    expect({ ...item }).toEqual({ sku: 'A', count: 1, note: 'none', extra: 1 });
  });

  test('each also serves the values of an object', () => {
    class Stock {
      @field('object', { each: () => Item }) byShelf = {};
    }
    expect(schemaOf(Stock).parse({ byShelf: { a1: { sku: 'x' } } }).byShelf).toStrictEqual({
      a1: filled(Item, { sku: 'X' }),
    });
  });

  test('a class may contain itself, directly or not, but an instance may not', () => {
    class Folder {
      @field('required') name = '';
      @field('array', { each: () => Folder }) folders = [];
      @field('', { type: () => Owner }) owner;
    }
    class Owner {
      @field('', { type: () => Folder }) home;
    }
    const s = schemaOf(Folder);
    const root = s.parse({ name: 'a', folders: [{ name: 'b', owner: { home: { name: 'c' } } }] });
    expect(root.folders[0].owner.home).toStrictEqual(filled(Folder, { name: 'c' }));
    expect(s.validate({ name: 'a', folders: [{ folders: [{ name: 'c' }] }] }).errors.rules()).toEqual({
      'folders.0.name': ['required'],
    });
    root.folders.push(root);
    expect(validateStruct(root).errors.issues[0].rule).toBe('depth');
    const deep = Array.from({ length: 5000 }).reduce((inner) => ({ name: 'x', folders: [inner] }), { name: 'x' });
    expect(s.validate(deep).errors.issues[0].rule).toBe('depth');
  });
});

describe('methods as rules', () => {
  class Line {
    @field('int', { name: 'max_qty' }) most = 5;
    @field('int|fits') qty = 0;
    fits(value) {
      return value <= this.most || `At most ${this.most}.`;
    }
  }
  class Cart {
    #stock = 10;
    @field('array', { each: () => Line }) lines = [];
    @field('inStock:1') token = '';
    async inStock(_, [spare], ctx) {
      await Promise.resolve();
      return ctx.field === 'token' && this.lines.reduce((sum, { most }) => sum + most, Number(spare)) <= this.#stock;
    }
  }

  test('`this` is the instance that holds the field', async () => {
    const cart = (...mosts) => filled(Cart, { token: 't', lines: mosts.map((most) => filled(Line, { most, qty: 3 })) });
    const results = await Promise.all([cart(3, 2), cart(5, 5), cart(4, 5)].map((each) => validateStructAsync(each)));
    expect(results.map(({ errors }) => errors?.all())).toEqual([
      { 'lines.1.qty': { fits: 'At most 2.' } },
      { token: { inStock: 'token is not valid.' } },
      undefined,
    ]);
    expect(() => validateStruct(cart())).toThrow(/async/);
  });

  test.each(['never', 'always'])(
    'for plain input it is an instance with the converted values (compile: %s)',
    async (compile) => {
      const check = async (...lines) =>
        (await schemaOf(Cart, { compile }).validateAsync({ token: 't', lines })).errors?.rules();
      expect(await check({ qty: '3', max_qty: '4' }, { qty: '5' })).toBeUndefined();
      expect(await check({ qty: '3', max_qty: '2' }, { max_qty: '8' })).toEqual({
        'lines.0.qty': ['fits'],
        token: ['inStock'],
      });
    },
  );
});

describe('private fields', () => {
  class Account {
    @field('required|trim|minLen:4') #pin = '';
    @field('', { type: () => Item, name: 'card' }) #item;
    @field('differs') hint = '';
    constructor(pin = '') {
      this.#pin = pin;
    }
    differs(value) {
      return value !== this.#pin;
    }
    reveal() {
      return [this.#pin, this.#item];
    }
  }

  test('are read, updated and built under their name without #', () => {
    expect(validateStruct(new Account('1')).errors.rules()).toEqual({ pin: ['minLen'] });
    const account = new Account(' 1234 ');
    validateStruct(account, { updateSource: true });
    expect(account.reveal()[0]).toBe('1234');
    const parsed = schemaOf(Account).parse({ pin: '4321', hint: 'x', card: { sku: 'a' } });
    expect(parsed.reveal()).toStrictEqual(['4321', filled(Item, { sku: 'A' })]);
    expect(Object.keys(parsed)).toEqual(['hint']);
    expect(schemaOf(Account).is({ pin: '4321', hint: '4321' })).toBe(false);
  });
});

describe('static members and inheritance', () => {
  class Person {
    static rules = { name: 'required', age: 'int|adult', 'tags.*': 'alpha' };
    static labels = { name: 'Name', age: 'Age' };
    static messages = { required: 'No {field}.' };
    static scenes = { aging: ['age'] };
    adult(age) {
      return age >= 18;
    }
  }
  class Pilot extends Person {
    static rules = { name: 'required|minLen:3', licence: 'required' };
    static labels = { age: 'Years' };
    adult(age) {
      return age >= 21;
    }
  }

  test('a subclass adds and replaces, and leaves its parent alone', () => {
    const values = { name: 'Al', age: 19 };
    expect(validateStruct(filled(Pilot, values)).errors.messages()).toEqual({
      name: ['Name must have at least 3 characters.'],
      age: ['Years is not valid.'],
      licence: ['No licence.'],
    });
    expect(validateStruct(filled(Person, values)).ok).toBe(true);
    expect(schemaOf(Pilot).scene('aging').parse({ age: '30' })).toStrictEqual(filled(Pilot, { age: 30 }));
  });

  test('static rules add to those of a decorator, under the property or the name', () => {
    class Post {
      @field('array', { name: 'tag_list', message: 'Bad tags.' }) tags = [];
      static rules = { 'tags.*': 'alpha', tag_list: 'maxLen:1' };
    }
    expect(validateStruct(filled(Post, { tags: ['1'] })).errors.rules()).toEqual({ 'tag_list.0': ['alpha'] });
    expect(validateStruct(filled(Post, { tags: ['a', 'b'] })).errors.one()).toBe('Bad tags.');
  });
});

describe('the builder', () => {
  test("adds its rules to those of an instance's class", () => {
    const v = new Validation(filled(Item, { count: 3, note: 'x' }))
      .stringRule('count', 'max:2')
      .stringRule('note', 'minLen:2');
    v.validate();
    expect(v.errors.rules()).toEqual({ sku: ['required'], unit_count: ['max'], note: ['minLen'] });
    expect([v.raw('count'), v.raw('unit_count'), v.raw('note')]).toEqual([3, 3, 'x']);
  });

  test('binds to a class by its names, with nested instances', () => {
    const v = new Validation({ line_items: [{ unit_count: '2' }] }).stringRule('line_items.*.unit_count', 'int');
    v.validate();
    expect(v.bindSafeData(new Order()).items).toStrictEqual([filled(Item, { count: 2 })]);
  });
});

test.each([
  [() => field('int', { lable: 'x' }), /no option "lable".*"label"/],
  [() => field('int', { name: 5 }), /must be a string/],
  [() => field('', { type: Item }), /is written "\(\) => /],
  [() => field('', { type: () => Item, each: () => Item }), /not both/],
  [
    () =>
      class {
        @field('int') static a = 1;
        b = 1;
      },
    /cannot decorate "a"/,
  ],
  [
    () =>
      class {
        @field('int') a() {}
      },
    /cannot decorate "a"/,
  ],
  [
    () =>
      class {
        @field('int') @field('min:1') a = 1;
      },
    /has @field twice/,
  ],
  [
    () =>
      schemaOf(
        class {
          @field('int') a = 1;
          @field('int', { name: 'a' }) b = 1;
        },
      ),
    /Two properties/,
  ],
  [
    () =>
      schemaOf(
        class {
          @field('intt') a = 1;
        },
      ),
    /Field "a".*"int"/,
  ],
  [
    () =>
      schemaOf(
        class {
          @field('', { type: () => Date }) a;
        },
      ),
    /Field "a": The class Date has no rules/,
  ],
  [
    () =>
      schemaOf(
        class {
          @field('', { type: () => undefined }) a;
        },
      ),
    /Field "a": A class was expected/,
  ],
])('mistake %#', (define, message) => {
  expect(define).toThrow(DefinitionError);
  expect(define).toThrow(message);
});

test.each(['never', 'always'])('what passed of a schemaOf is keyed by property (compile: %s)', (compile) => {
  class Box {
    @field('int') size = 0;
    @field('', { each: () => Item, name: 'line_items' }) items = [];
  }
  const boxes = schemaOf(Box, { compile });
  const line_items = [{ sku: 'a', unit_count: '2' }];
  const passed = { items: [filled(Item, { sku: 'A', count: 2 })] };
  expect(boxes.validate({ size: 'x', line_items }).passed).toStrictEqual(passed);
  expect(boxes.partial().validate({ size: 'x', line_items }).passed).toStrictEqual(passed);
  const checked = boxes.check((_, ctx) => ctx.addError('size', 'No.'));
  expect(checked.validate({ size: 1, line_items }).passed).toStrictEqual(passed);
});
