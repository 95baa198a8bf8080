// The struct examples of gookit/validate's documentation.
import { afterEach, expect, test } from 'vitest';
import { config, field, resetConfig, schemaOf, Validation, validateStruct } from '../index.js';

afterEach(resetConfig);

const filled = (type, values) => Object.assign(new type(), values);

class ExtInfo {
  @field('required', { label: 'Home Page' }) homepage = '';
  @field('safe') cityName = '';
}

class TaggedForm {
  @field('required|min_len:7', { message: ['required:{field} is required'], label: 'User Name' }) name = '';
  @field('email', { message: 'email is invalid', label: 'User Email' }) email = '';
  @field('required|int|min:1|max:99', { message: { int: 'age must int', min: 'age min value is 1' } }) age;
  @field('min:1') createAt;
  @field('-') safe = 0;
  @field('required', { message: 'update time is required' }) updateAt;
  @field('customValidator') code = '';
  @field('required', { type: () => ExtInfo, label: 'Home Page' }) extInfo = new ExtInfo();

  customValidator(value) {
    return value.length === 4;
  }
}

class ConfiguredForm {
  static rules = {
    name: 'required|min_len:7',
    email: 'email',
    age: 'required|int|min:1|max:99',
    createAt: 'min:1',
    safe: '-',
    updateAt: 'required',
    code: 'customValidator',
    extInfo: 'required',
    'extInfo.homepage': 'required',
    'extInfo.cityName': 'safe',
  };
  static scenes = { add: ['extInfo.homepage', 'name', 'code'], update: ['extInfo.cityName', 'name'] };
  static messages = {
    required: 'oh! the {field} is required',
    email: 'email is invalid',
    'name.required': 'message for special field',
    'age.int': 'age must int',
    'age.min': 'age min value is 1',
  };
  static labels = { name: 'User Name', email: 'User Email', 'extInfo.homepage': 'Home Page' };

  customValidator(value) {
    return value.length === 4;
  }
}

test('config the struct with tags', () => {
  expect(validateStruct(filled(TaggedForm, { email: 'x', age: 0, createAt: 0, code: 'abc' })).errors.all()).toEqual({
    name: { required: 'User Name is required' },
    email: { email: 'email is invalid' },
    age: { min: 'age min value is 1' },
    createAt: { min: 'createAt must be at least 1.' },
    updateAt: { required: 'update time is required' },
    code: { customValidator: 'code is not valid.' },
    'extInfo.homepage': { required: 'Home Page is required.' },
  });
  const extInfo = filled(ExtInfo, { homepage: 'example.com' });
  expect(
    validateStruct(filled(TaggedForm, { name: 'in here', age: 9, updateAt: new Date(), code: 'abcd', extInfo })).ok,
  ).toBe(true);
});

test('config with struct methods: messages, translates and scenes', () => {
  const form = filled(ConfiguredForm, { email: 'x', age: 'old', extInfo: {} });
  expect(validateStruct(form).errors.messages()).toEqual({
    name: ['message for special field'],
    email: ['email is invalid'],
    age: ['age must int'],
    updateAt: ['oh! the updateAt is required'],
    'extInfo.homepage': ['oh! the Home Page is required'],
  });
  const failing = (scene) => Object.keys(validateStruct(form, { scene }).errors.all());
  expect([failing('add'), failing('update')]).toEqual([['name', 'extInfo.homepage'], ['name']]);
});

test('create and validate', () => {
  const v = new Validation(filled(TaggedForm, { name: 'inhere' }));
  expect(v.validate()).toBe(false);
  expect(v.errors.one()).toBe('User Name must have at least 7 characters.');
  expect(v.errors.field('name')).toEqual({ minLen: v.errors.one() });
  expect(v.errors.toError().message).toBe(String(v.errors));
});

test('the example of Struct, with a default and a reference into a list', () => {
  class ExtraInfo {
    @field('required|int') status1;
  }
  class UserForm {
    @field('required|minLen:7', { label: 'User Name' }) name = 'inhere';
    @field('email', { message: { email: 'input must be a EMAIL address' } }) email = 'x';
    @field('email') createAt = 1;
    @field('-') safe = 0;
    @field('required') updateAt;
    @field('customValidator|default:abc') code = '';
    @field('required|gtField:extra.0.status1') status = 2;
    @field('required', { each: () => ExtraInfo }) extra = [{ status1: 2 }];
    customValidator(value) {
      return value.length === 4;
    }
  }
  const { errors } = validateStruct(new UserForm());
  expect(errors.rules()).toEqual({
    name: ['minLen'],
    email: ['email'],
    createAt: ['email'],
    updateAt: ['required'],
    code: ['customValidator'],
    status: ['gtField'],
  });
  expect(errors.fieldOne('email')).toBe('input must be a EMAIL address');
  expect(validateStruct(filled(UserForm, { status: 3 })).errors.has('status')).toBe(false);
});

test('private and embedded fields, under their json names', () => {
  class Foo {
    @field('required', { name: 'field' }) #some;
    some() {
      return this.#some;
    }
  }
  class Bar extends Foo {
    @field('required', { name: 'field2' }) other;
  }
  expect(validateStruct(new Bar()).errors.rules()).toEqual({ field: ['required'], field2: ['required'] });
  expect(schemaOf(Bar).parse({ field: 1, field2: 2 }).some()).toBe(1);
});

test('a custom required rule, added to the validation of a struct', () => {
  class Data {
    @field('required_custom', { message: 'age is required' }) age;
    @field('required') name = 'tom';
  }
  for (const age of [0, undefined]) {
    const v = new Validation(filled(Data, { age })).addValidator('required_custom', () => false);
    expect(v.validate()).toBe(false);
    expect(v.errors.one()).toBe('age is required');
  }
});

test('global options', () => {
  class Contact {
    @field('minLen:3|email') email = '';
  }
  expect(validateStruct(new Contact()).ok).toBe(true);
  config({ stopOnError: false, skipOnEmpty: false });
  expect(validateStruct(new Contact()).errors.rules()).toEqual({ email: ['minLen', 'email'] });
});
