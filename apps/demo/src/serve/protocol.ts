import type { Choices, Definition } from '../rules/definition.js';
import type { Field } from '../rules/field.js';

/** What `GET /form.json` tells the page. */
export interface FormSetup extends Choices {
  /** The name of the rules file. */
  source: string;
  definition: Definition;
  fields: Field[];
}

/** What `POST /check` answers for a file that it could read. */
export interface FileReport {
  total: number;
  valid: number;
  invalid: number;
  /** The first failures. */
  errors: { line: number; field: string; rule: string; message: string }[];
  /** How many more there are. */
  omitted: number;
  notes: string[];
}
