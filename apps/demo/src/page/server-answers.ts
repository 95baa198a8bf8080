import type { FileReport } from '../serve/protocol.js';
import { element, pageLocale, worded } from './dom.js';

function verdict(isGood: boolean, ...content: (Node | string)[]): HTMLElement {
  return element('p', { class: `verdict ${isGood ? 'good' : 'bad'}` }, ...content);
}

/** Posts a body, and shows what `describe` makes of the answer. */
async function post(
  url: string,
  body: BodyInit,
  holder: HTMLElement,
  describe: (response: Response, text: string) => HTMLElement[],
): Promise<void> {
  const waiting = worded('p', 'checking', { class: 'verdict' });
  holder.replaceChildren(waiting);
  let content: HTMLElement[];
  try {
    const response = await fetch(url, { method: 'POST', body, headers: { 'accept-language': pageLocale() } });
    content = describe(response, await response.text());
  } catch {
    content = [verdict(false, worded('span', 'unreachable'))];
  }
  // Does nothing if a later request has taken the place.
  waiting.replaceWith(...content);
}

/** Sends the form, and shows the answer as it came. */
export function sendRecord(form: FormData, holder: HTMLElement): Promise<void> {
  return post('/validate', form, holder, ({ ok, status }, text) => [
    verdict(ok, worded('span', ok ? 'accepted' : 'refused'), ` (HTTP ${status})`),
    element('pre', {}, text),
  ]);
}

function describeReport(report: FileReport): HTMLElement[] {
  const count = (key: 'total' | 'valid' | 'invalid' | 'omitted'): (Node | string)[] => [
    worded('span', key),
    `: ${report[key].toLocaleString(pageLocale())}`,
  ];
  const head = element(
    'tr',
    {},
    ...(['line', 'field', 'message'] as const).map((word) => worded('th', word, { scope: 'col' })),
  );
  const rows = report.errors.map(({ line, field, message }) =>
    element('tr', {}, ...[String(line), field, message].map((text) => element('td', {}, text))),
  );
  return [
    verdict(report.invalid === 0, ...count('total'), ' · ', ...count('valid'), ' · ', ...count('invalid')),
    ...report.notes.map((note) => element('p', { class: 'hint', lang: 'en' }, note)),
    ...(rows.length > 0 ? [element('table', {}, head, ...rows)] : []),
    ...(report.omitted > 0 ? [element('p', { class: 'hint' }, ...count('omitted'))] : []),
  ];
}

/** Sends a data file, and shows its failures. */
export function sendFile(file: File, holder: HTMLElement): Promise<void> {
  return post(
    `/check?${new URLSearchParams({ name: file.name, locale: pageLocale() })}`,
    file,
    holder,
    ({ ok }, text) => (ok ? describeReport(JSON.parse(text)) : [verdict(false, JSON.parse(text).detail)]),
  );
}
