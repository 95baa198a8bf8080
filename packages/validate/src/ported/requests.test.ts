// The examples of gookit/validate and govalidator that read a request, against a real server.
import { once } from 'node:events';
import { createServer } from 'node:http';
import express from 'express';
import { expect, onTestFinished, test } from 'vitest';
import { express as guard, readRequest, validateRequest } from '../http/index.js';
import { field, schema, schemaOf, Validation } from '../index.js';

async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return async (query, init) => (await fetch(`http://127.0.0.1:${server.address().port}/${query}`, init)).json();
}

const answering = (answer) => listen(async (request, response) => response.end(JSON.stringify(await answer(request))));

function formData(values) {
  const form = new FormData();
  for (const [name, value] of Object.entries(values)) form.append(name, value);
  return form;
}

const json = (values) => ({
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(values),
});

const senders = {
  query: (send, values) => send(`?${new URLSearchParams(values)}`),
  urlencoded: (send, values) => send('', { method: 'POST', body: new URLSearchParams(values) }),
  multipart: (send, values) => send('', { method: 'POST', body: formData(values) }),
  json: (send, values) => send('', json(values)),
};

test.each(Object.keys(senders))('gookit: validate a request and bind its safe data (%s)', async (kind) => {
  class UserForm {
    name = '';
    email = '';
    age = 0;
    code = '';
  }
  const send = await answering(async (request) => {
    const v = new Validation(await readRequest(request)).filterRule('age', 'int');
    v.addRule('name', 'required');
    v.addRule('name', 'minLen', 7);
    v.addRule('age', 'max', 99);
    v.stringRule('code', String.raw`required|regex:\d{4,6}`);
    return v.validate() ? v.bindSafeData(new UserForm()) : v.errors.rules();
  });
  const good = { name: 'in here', age: '30', code: '1234', email: 'unchecked' };
  expect(await senders[kind](send, good)).toEqual({ ...good, age: 30, email: '' });
  expect(await senders[kind](send, { name: 'inhere', age: '100', code: '12' })).toEqual({
    name: ['minLen'],
    age: ['max'],
    code: ['regex'],
  });
});

test('gookit: uploaded images and videos', async () => {
  const send = await answering(async (request) => {
    const v = new Validation(await readRequest(request));
    v.addRule('photo', 'image');
    v.addRule('avatar', 'image', 'jpg', 'png', 'gif');
    v.addRule('video', 'mimeTypes', 'video/avi', 'video/mpeg', 'video/quicktime');
    await v.validateAsync();
    return v.errors.rules();
  });
  const file = (name, bytes) => new File([Buffer.from(bytes.padEnd(64, '\0'), 'latin1')], name);
  const gif = file('a.gif', 'GIF89a\x01\0\x01\0');
  const movie = file('a.mov', '\0\0\0\x14ftypqt  \0\0\0\0qt  ');
  expect(await senders.multipart(send, { photo: gif, avatar: gif, video: movie })).toEqual({});
  expect(await senders.multipart(send, { photo: movie, avatar: movie, video: gif })).toEqual({
    photo: ['image'],
    avatar: ['image'],
    video: ['mime'],
  });
});

test("gookit: a struct as a framework's validator, with Express for gin", async () => {
  class Login {
    @field('required|minLen:3') name = '';
    greeting() {
      return `Hello, ${this.name}`;
    }
  }
  const send = await listen(
    express().post('/', guard(schemaOf(Login)), (_, response) => response.json(response.locals.data.greeting())),
  );
  expect(await send('', json({ name: 'tom' }))).toBe('Hello, tom');
  expect(await send('', json({ name: 't' }))).toMatchObject({
    status: 422,
    errors: [{ field: 'name', rule: 'minLen' }],
  });
});

test.each(['query', 'urlencoded', 'multipart'])(
  'govalidator: rules, messages and RequiredDefault (%s)',
  async (kind) => {
    const signup = schema(
      {
        username: ['required', 'between:3,8'],
        email: ['required', 'min:4', 'max:20', 'email'],
        web: ['url'],
        phone: ['digits:11'],
        agree: ['bool'],
        dob: ['date'],
      },
      {
        messages: { username: ['required:নাম দিন', 'between:৩-৮ অক্ষর'], zip: ['numeric:সংখ্যা দিন'] },
        requiredByDefault: true,
      },
    );
    const send = await answering(async (request) => {
      const { errors } = await validateRequest(signup, request);
      return errors ? { username: errors.fieldOne('username'), rules: errors.rules() } : 'ok';
    });
    const required = ['required'];
    expect(await senders[kind](send, { web: '', phone: '', zip: '', dob: '', agree: '' })).toEqual({
      username: 'নাম দিন',
      rules: { username: required, email: required, web: required, phone: required, agree: required, dob: required },
    });
    expect(
      await senders[kind](send, { username: 'jo', email: 'a@b', web: 'x', phone: '1', agree: '2', dob: '1' }),
    ).toEqual({
      username: '৩-৮ অক্ষর',
      rules: { username: ['between'], email: ['min'], web: ['url'], phone: ['digits'], agree: ['bool'], dob: ['date'] },
    });
    const good = {
      username: 'john',
      email: 'john@mail.com',
      web: 'example.com',
      phone: '01700000000',
      agree: '1',
      dob: '1990/01/31',
    };
    expect(await senders[kind](send, good)).toBe('ok');
  },
);
