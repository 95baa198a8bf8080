import { toStr, type Validator } from '@org/goutil/internal/terminal';
import { UsageError } from '../parse/usage-error.js';
import { convert } from '../values/convert.js';
import { VALUE_TYPES } from '../values/value-types.js';
import { flagsOf, spell } from './flag-names.js';
import { FLAG_KEYS, findBadKey, type Keys, VALUE_KEYS } from './keys.js';
import { type FieldKind, mistake, type Place, unknownWord } from './mistake.js';
import { readStringForm } from './string-forms.js';
import type { FieldDefinition, ParseFunction, TypeName } from './types.js';

/** A validator, and whether it takes a list as a whole rather than item by item. */
export interface Check {
  readonly validator: Validator<never>;
  readonly wholeList?: boolean;
}

/** An option or an argument, checked and ready to be parsed. */
export interface Field extends Place {
  /** How messages name it: `--port` or `<file>`. */
  readonly label: string;
  readonly flags: readonly string[];
  readonly type: TypeName | ParseFunction;
  /** Whether it follows its flag as a word, which a bool and a count do not. */
  readonly takesWord: boolean;
  /** Whether its words add up, as those of a list or a map do. */
  readonly repeats: boolean;
  readonly checks: readonly Check[];
  /** Whether a schema has the last word on its type. */
  readonly typedBySchema: boolean;
  readonly definition: FieldDefinition;
}

/** Which keys the fields of a package may have, and the checks that its own keys stand for. */
export interface Dialect {
  readonly option: Keys;
  readonly argument: Keys;
  readonly checkOf: ((place: Place, label: string, definition: FieldDefinition) => Check | undefined) | undefined;
  /** A command is built alone and again in its app, and its fields are the same in both. */
  readonly compiled: WeakMap<object, Field>;
}

export function createDialect(extraKeys: Keys = {}, checkOf?: Dialect['checkOf']): Dialect {
  const shared = { ...VALUE_KEYS, ...extraKeys };
  return {
    option: { ...shared, ...FLAG_KEYS },
    argument: shared,
    checkOf,
    compiled: new WeakMap(),
  };
}

function checkKeys(place: Place, definition: FieldDefinition, dialect: Dialect): void {
  if (typeof definition !== 'object' || definition === null) throw mistake(place, 'it must be an object or a string.');
  const problem = findBadKey(definition, dialect[place.kind]);
  if (problem) throw mistake(place, problem);
  const { type = 'string', multiple, choices } = definition;
  if (typeof type !== 'function' && !Object.hasOwn(VALUE_TYPES, type)) {
    const names = Object.keys(VALUE_TYPES);
    throw mistake(
      place,
      `${unknownWord('type', String(type), names)} Give a parse function, or one of: ${names.join(', ')}.`,
    );
  }
  if (type === 'count' && place.kind === 'argument') throw mistake(place, 'only an option can be a count.');
  if (multiple && place.kind === 'option' && (type === 'bool' || type === 'count')) {
    throw mistake(place, `a ${type} takes no word, so it cannot be multiple. The type "count" counts its repeats.`);
  }
  if (choices && (choices.length === 0 || type === 'map')) {
    throw mistake(place, '"choices" must list at least one value, and a map cannot have them.');
  }
}

/** The default and the choices must be values that the field can have. */
function checkDeclaredValues(field: Field): void {
  const { default: fallback, choices } = field.definition;
  // A parse function may read files, so it runs only for a value that is used.
  if (typeof field.type === 'function') return;
  if (field.type === 'string' && !field.typedBySchema) {
    const other = [fallback, choices].flat().find((value) => typeof value !== 'string' && toStr(value) !== undefined);
    if (other !== undefined) throw mistake(field, `${other} is not a string, so the definition needs a "type".`);
  }
  try {
    for (const choice of choices ?? []) convert(field, choice, 'default');
    if (fallback !== undefined) convert(field, fallback, 'default');
  } catch (error) {
    throw error instanceof UsageError ? mistake(field, error.message) : error;
  }
}

export function compileField(kind: FieldKind, key: string, written: unknown, dialect: Dialect): Field {
  const known = dialect.compiled.get(written as object);
  if (known?.key === key && known.kind === kind) return known;
  const place = { kind, key };
  const definition = typeof written === 'string' ? readStringForm(place, written) : (written as FieldDefinition);
  checkKeys(place, definition, dialect);
  const { type = 'string', validate } = definition;
  const flags = kind === 'option' ? flagsOf(place, definition) : [];
  const label = flags[0] ?? `<${spell(key)}>`;
  const ownCheck = dialect.checkOf?.(place, label, definition);
  const checks = ownCheck ? [ownCheck] : [];
  if (validate) checks.push({ validator: validate });
  const field: Field = {
    kind,
    key,
    label,
    flags,
    type,
    takesWord: kind === 'argument' || (type !== 'bool' && type !== 'count'),
    repeats: definition.multiple === true || type === 'map',
    checks,
    typedBySchema: ownCheck !== undefined || (validate !== undefined && '~standard' in validate),
    definition,
  };
  if (definition.default !== undefined || definition.choices) checkDeclaredValues(field);
  dialect.compiled.set(definition, field);
  return field;
}
