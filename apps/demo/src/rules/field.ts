/** What the rules say about one field, as far as reading a table or building a form needs to know. */
export interface Field {
  /** Its key in its parent. */
  key: string;
  /** The keys from the record down to it, where `*` is each item of a list. */
  path: string[];
  label: string | undefined;
  /** `numeric` is a number or its text, which is left as it is. */
  kind: 'text' | 'integer' | 'number' | 'numeric' | 'boolean' | 'file' | 'list' | 'object' | 'any';
  /** Whether its parent fails without it. */
  required: boolean;
  /** Whether the scene at hand checks it. */
  checked: boolean;
  /** Whether it is a list that a filter makes from one text. */
  splitsText: boolean;
  /** Whether it has a rule such as `min`, and nothing that says if that means a value or a length. */
  hasVagueBound: boolean;
  choices: string[] | undefined;
  /** Its JSON Schema format, such as `email`. */
  format: string | undefined;
  /** Its default, as text. */
  preset: string | undefined;
  /** The named fields of an object. */
  children: Field[];
  /** What each item of a list is. */
  item: Field | undefined;
}

/** The fields that can be columns of a table, each parent before its children. */
export function columnFields(fields: readonly Field[]): Field[] {
  return fields.flatMap((field) => [field, ...columnFields(field.children)]);
}

/** A field's name in messages and headers. */
export function nameOf(field: Field): string {
  return field.path.join('.');
}
