import { buildSchema } from '../rules/definition.js';
import { LOCALE_NAMES, type LocaleName } from '../rules/locales.js';
import type { FormSetup } from '../serve/protocol.js';
import { byId, element, pageLocale, setPageLocale } from './dom.js';
import { buildField, nameControls } from './form.js';
import { showMessages } from './messages.js';
import { sendFile, sendRecord } from './server-answers.js';
import { pickLocale, WORDS } from './words.js';

/** These ask the disk, so they always fail in a browser. */
const SERVER_RULES = ['filePath', 'dirPath', 'pathExists'];

const setup: FormSetup = await (await fetch('/form.json')).json();
// Even an attempt to generate code would be reported as a breach of the page's policy.
const definition = { ...setup.definition, options: { ...setup.definition.options, compile: 'never' as const } };

const form = byId<HTMLFormElement>('record');
// A control named "querySelector" would hide the form's own method, so controls are found through this instead.
const fields = byId('fields');
const language = byId<HTMLSelectElement>('language');
const upload = byId<HTMLInputElement>('upload');
/** A field shows no message until the user has typed in it or sent the form. */
const touched = new WeakSet<Element>();
let latestCheck = 0;

async function checkLive(): Promise<void> {
  nameControls(fields);
  const check = ++latestCheck;
  const schema = buildSchema(definition, { scene: setup.scene, locale: pageLocale() });
  const result = await schema.validateAsync(new FormData(form));
  const issues = result.ok ? [] : result.errors.issues.filter(({ rule }) => !SERVER_RULES.includes(rule));
  if (check === latestCheck) showMessages(fields, issues, (box) => touched.has(box));
}

form.addEventListener('input', ({ target }) => {
  touched.add((target as Element).closest('[data-key]') as Element);
  void checkLive();
});

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  for (const box of fields.querySelectorAll('[data-key]')) touched.add(box);
  await checkLive();
  fields.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  await sendRecord(new FormData(form), byId('answer'));
});

language.addEventListener('change', () => {
  setPageLocale(language.value as LocaleName);
  void checkLive();
});

upload.addEventListener('change', () => {
  const [file] = upload.files ?? [];
  if (file) void sendFile(file, byId('file-report'));
});
// Otherwise choosing the same file again, after mending it, would not count as a change.
upload.addEventListener('click', () => {
  upload.value = '';
});

setPageLocale(setup.locale ?? pickLocale(navigator.languages) ?? 'en');
language.append(...LOCALE_NAMES.map((name) => element('option', { value: name, lang: name }, WORDS[name].name)));
language.value = pageLocale();
document.title = `${setup.source} · orgkit`;
byId('source').textContent = setup.source;
fields.append(...setup.fields.filter((field) => field.checked).map((field) => buildField(field)));
nameControls(fields);
