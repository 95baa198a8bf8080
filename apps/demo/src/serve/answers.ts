import { type IncomingMessage, STATUS_CODES } from 'node:http';
import { problem, RequestError, validateRequest } from '@org/validate/http';
import { checkFile } from '../check/check-file.js';
import { firstFailures } from '../check/report.js';
import { Tally } from '../check/tally.js';
import { FORMATS, formatOf } from '../formats.js';
import { isMap } from '../is-map.js';
import { Refusal } from '../refusal.js';
import { buildSchema } from '../rules/definition.js';
import { LOCALE_NAMES, LOCALES } from '../rules/locales.js';
import { jsonText } from '../write/json-text.js';
import type { FileReport, FormSetup } from './protocol.js';

/** What the server sends back. */
export interface Answer {
  status: number;
  type: string;
  body: string;
  headers?: Record<string, string>;
}

const MOST_FILE_ERRORS = 100;

export function jsonAnswer(value: unknown): Answer {
  return { status: 200, type: 'application/json', body: `${jsonText(value, 2)}\n` };
}

function problemAnswer(body: { status: number }): Answer {
  return { ...jsonAnswer(body), status: body.status, type: 'application/problem+json' };
}

/** An RFC 9457 answer that has only a sentence to give. */
export function errorAnswer(status: number, detail: string): Answer {
  const body = { type: 'about:blank', title: STATUS_CODES[status], status, detail };
  return problemAnswer(body);
}

/** JSON has no form for an upload, so each is described. */
function describeFiles(value: unknown): unknown {
  if (value instanceof File) return { name: value.name, type: value.type, size: value.size };
  if (Array.isArray(value)) return value.map(describeFiles);
  if (!isMap(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, describeFiles(child)]));
}

/** Answers `POST /validate`: one record as JSON or as a form. */
export async function answerRecord(request: IncomingMessage, setup: FormSetup): Promise<Answer> {
  const locales = Object.values(LOCALES).filter((locale) => locale !== undefined);
  try {
    const result = await validateRequest(buildSchema(setup.definition, setup), request, { locales });
    return result.ok
      ? jsonAnswer({ ok: true, data: describeFiles(result.data) })
      : problemAnswer(problem(result.errors));
  } catch (error) {
    if (error instanceof RequestError) return problemAnswer(problem(error));
    throw error;
  }
}

/** Answers `POST /check?name=people.csv&locale=ru`: a whole data file, which is checked as it arrives and never stored. */
export async function answerFile(request: IncomingMessage, setup: FormSetup, query: URLSearchParams): Promise<Answer> {
  const file = query.get('name') ?? '';
  const format = formatOf(file);
  if (!format) return errorAnswer(415, `The file's name must end with one of .${FORMATS.join(', .')}.`);
  const schema = buildSchema(setup.definition, {
    scene: setup.scene,
    locale: LOCALE_NAMES.find((name) => name === query.get('locale')) ?? setup.locale,
  });
  const tally = new Tally();
  const notes: string[] = [];
  const errors: FileReport['errors'] = [];
  const take = firstFailures(MOST_FILE_ERRORS, ({ field, rule, message }, { record: { line } }) => ({
    line,
    field,
    rule,
    message,
  }));
  const reading = { file, format, fields: setup.fields, note: (note: string) => notes.push(note) };
  try {
    // The request must outlive a refusal, or the answer could not be sent.
    const bytes = request.iterator({ destroyOnReturn: false });
    await checkFile(bytes, reading, schema, tally, ({ rejected }) => errors.push(...take(rejected)));
  } catch (error) {
    if (error instanceof Refusal) return errorAnswer(400, error.message);
    throw error;
  }
  return jsonAnswer({ ...tally.counts, errors, omitted: tally.failures - errors.length, notes } satisfies FileReport);
}
