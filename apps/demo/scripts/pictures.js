// Makes docs/images/ from what the built command really prints and serves. CHROMIUM may name the browser.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { escapeHtml } from '@org/filter';
import { launchBrowser } from './browser.js';

/** @typedef {import('playwright-core').Page} Page */

const pathOf = (/** @type {string} */ relative) => fileURLToPath(new URL(relative, import.meta.url));
const BIN = pathOf('../bin/orgkit.js');
const EXAMPLES = pathOf('../../../examples');
const IMAGES = pathOf('../../../docs/images');

const TERMINAL_STYLE = `
  pre { display: inline-block; margin: 0; padding: 20px 24px; border-radius: 10px; background: #161b22; color: #e6edf3;
    font: 14px/1.4 "DejaVu Sans Mono", Menlo, Consolas, monospace }
  .c1 { font-weight: bold } .c2 { color: #8b949e } .c31 { color: #ff8f87 } .c32 { color: #6fd394 } .c36 { color: #79c0ff }`;
/** The colour codes that end others. */
const ENDS = new Map([
  [22, /^[12]$/],
  [39, /^3\d$/],
]);

/** @param {string} output Text with colour codes. */
function toHtml(output) {
  /** @type {string[]} */
  let active = [];
  return `\x1b[0m${output}`
    .split('\x1b[')
    .slice(1)
    .map((piece) => {
      const end = piece.indexOf('m');
      for (const code of piece.slice(0, end).split(';')) {
        active = [...active.filter((open) => !ENDS.get(Number(code))?.test(open)), code];
      }
      return `<span class="${[...new Set(active)].map((code) => `c${code}`).join(' ')}">${escapeHtml(piece.slice(end + 1))}</span>`;
    })
    .join('');
}

/** @param {Page} page */
async function pictureCheck(page) {
  const words = ['check', 'people-with-mistakes.csv', '--rules', 'people.rules.yaml'];
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...words], {
    cwd: EXAMPLES,
    env: { FORCE_COLOR: '1' },
    encoding: 'utf8',
  });
  if (status !== 1) throw new Error(`check exited with ${status}: ${stderr}`);
  await page.setContent(`<style>${TERMINAL_STYLE}</style><pre>$ orgkit ${words.join(' ')}\n\n${toHtml(stdout)}</pre>`);
  await page.locator('pre').screenshot({ path: join(IMAGES, 'check.png'), omitBackground: true });
}

/** @param {Page} page */
async function pictureForm(page) {
  const server = spawn(process.execPath, [BIN, 'serve', '--rules', 'people.rules.yaml', '--port', '0'], {
    cwd: EXAMPLES,
  });
  try {
    await page.goto(/http:[\d./:]+/.exec(String(await once(server.stdout, 'data')))?.[0] ?? '');
    const typed = { id: '1025', name: 'Zoe Example', email: 'zoe@example', age: '31', started: '2024-04-01' };
    for (const [name, text] of Object.entries(typed)) await page.locator(`[name=${name}]`).fill(text);
    await page.getByLabel('Team').selectOption('design');
    await page.getByRole('button', { name: 'Send' }).click();
    await page.locator('#upload').setInputFiles(join(EXAMPLES, 'people-with-mistakes.csv'));
    for (const result of ['#answer pre', '#file-report table']) await page.locator(result).waitFor();
    await page.screenshot({ path: join(IMAGES, 'serve.png'), fullPage: true });
  } finally {
    server.kill();
  }
}

const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'chromium'));
const program = process.env.CHROMIUM ?? onPath.find(existsSync);
if (!program) throw new Error('There is no chromium on PATH. Install it, or set CHROMIUM to a browser.');
const browser = await launchBrowser(program);
try {
  for (const picture of [pictureCheck, pictureForm]) {
    await picture(
      await browser.newPage({ viewport: { width: 1120, height: 700 }, deviceScaleFactor: 1.5, locale: 'en' }),
    );
  }
} finally {
  await browser.close();
}
