import { needProgram } from '@org/testing';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../scripts/browser.js';
import { example, sandbox } from '../../test/sandbox.js';
import { serve } from '../../test/served.js';

const WAIT = { timeout: 60_000 };

/** Opens the page. The test fails if the page throws or breaks its policy. */
async function openPage(context, ...words) {
  const program = needProgram(context, 'chromium', 'chromium-browser', 'google-chrome');
  const url = await serve(...words);
  const browser = await launchBrowser(program);
  const page = await browser.newPage({ locale: 'en-GB' });
  const [troubles, posts] = [[], []];
  page.on('pageerror', (error) => troubles.push(error.message));
  page.on('console', (message) => /Policy|Trusted|breach/.test(message.text()) && troubles.push(message.text()));
  page.on('request', (request) => request.method() === 'POST' && posts.push(request.url()));
  await page.addInitScript("addEventListener('securitypolicyviolation', (e) => console.error('breach', e.blockedURI))");
  onTestFinished(async () => {
    await browser.close();
    expect(troubles).toEqual([]);
  });
  await page.goto(url);
  const messageOf = (path) => expect.poll(() => page.locator(`[data-path="${path}"] > .message`).textContent(), WAIT);
  const answer = () => expect.poll(() => page.locator('#answer').textContent(), WAIT);
  return { page, posts, messageOf, answer, send: () => page.locator('[type=submit]').click() };
}

test('the browser checks as one types, in each language, and then the server answers', async (context) => {
  const { page, posts, messageOf, answer, send } = await openPage(context);
  await page.getByLabel(/^Age/).fill('7');
  await messageOf('age').toBe('Age must be between 18 and 120.');
  await messageOf('name').toBe('');
  expect(await page.getByLabel(/^Age/).getAttribute('aria-invalid')).toBe('true');
  await page.getByLabel('Picture').setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: Buffer.from('text') });
  await messageOf('avatar').toBe('Picture must be an image.');
  await page.getByLabel('Language').selectOption('ru');
  await messageOf('age').toMatch(/[а-я].*18.*120/);
  expect(posts).toEqual([]);

  await send();
  await answer().toMatch(/^Отклонено \(HTTP 422\).*[а-я]/s);
  expect(await page.evaluate('document.activeElement.name')).toBe('name');

  await page.getByLabel('Язык').selectOption('en');
  for (const [label, text] of Object.entries({ Name: 'Ada', Email: 'ADA@example.com', Age: '36' })) {
    await page.getByRole('textbox', { name: label }).fill(text);
  }
  const png = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');
  await page.getByLabel('Picture').setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: png });
  await messageOf('avatar').toBe('');
  await send();
  await answer().toMatch(/^Accepted.*"ada@example.com".*"a.png"/s);
});

test('nested fields and lists can be filled, added and removed', async (context) => {
  const { page, messageOf, answer, send } = await openPage(context, '-r', example('orders.rules.yaml'));
  for (const sku of ['first', 'second']) {
    await page.getByRole('button', { name: 'Add' }).click();
    await page.keyboard.type(sku);
  }
  await page.getByLabel('quantity').last().fill('0');
  await messageOf('items.1.quantity').toContain('at least 1');
  await page.getByRole('button', { name: 'Remove' }).first().click();
  await messageOf('items.0.quantity').toContain('at least 1');
  const values = {
    number: 'A-1000',
    placed: '2024-05-02T09:14:00Z',
    name: 'Ada',
    email: 'a@example.com',
    quantity: '2',
    price: '1.5',
  };
  for (const [label, text] of Object.entries(values)) await page.getByLabel(label).fill(text);
  await page.getByLabel('delivery').selectOption('pickup');
  await send();
  await answer().toMatch(/^Accepted/);
  const { data } = JSON.parse(await page.locator('#answer pre').textContent());
  expect(data).toMatchObject({ customer: { name: 'Ada' }, items: [{ sku: 'second', quantity: 2, price: 1.5 }] });
});

test('labels, values, messages and files stay text, whatever the fields are named', async (context) => {
  const html = '<img src=x onerror=alert(1)>';
  const names = { querySelector: 'int', addEventListener: 'int', 'a\\.b': 'int', 'c[0]': 'int' };
  const rules = { rules: { n: 'int', ...names }, labels: { n: html }, messages: { n: 'not {value}' } };
  sandbox({ 'r.json': JSON.stringify(rules) });
  const { page, messageOf, answer, send } = await openPage(context, '-r', 'r.json');
  await page.getByLabel(html).fill(html);
  await messageOf('n').toBe(`not ${html}`);
  await page.getByLabel('a.b').fill('x');
  await messageOf('a.b').toContain('whole number');
  await send();
  await answer().toContain(`not ${html}`);
  await page
    .locator('#upload')
    .setInputFiles({ name: 'd.csv', mimeType: 'text/csv', buffer: Buffer.from(`n,x${html}\n1,\n${html},`) });
  await expect.poll(() => page.locator('#file-report').textContent(), WAIT).toMatch(/Valid: 1.*Invalid: 1.*not <img/);
  expect(await page.locator('img').count()).toBe(0);
});
