import { DefinitionError, didYouMean } from '@org/goutil/internal';
import { mistake } from '../rules/arguments.js';
import type { FieldRules } from '../types/rules.js';
import { type Declaration, declarations, declare, type FieldOptions } from './declarations.js';

/** What a standard decorator is told, as far as `@field` reads it. Users need no `lib` for decorators this way. */
interface StandardContext {
  readonly kind: 'field' | 'accessor' | 'getter';
  readonly name: string | symbol;
  readonly static: boolean;
  readonly private: boolean;
  readonly metadata?: object | undefined;
  readonly access: NonNullable<Declaration['access']> & { has?(instance: object): boolean };
  addInitializer(initializer: (this: unknown) => void): void;
}

/** A decorator of a field, an accessor or a getter, in the standard and in the `experimentalDecorators` style. */
export interface FieldDecorator {
  (value: unknown, context: StandardContext): void;
  (prototype: object, property: string, descriptor?: PropertyDescriptor): void;
}

const OPTION_TYPES: Record<keyof FieldOptions, string | undefined> = {
  name: 'string',
  label: 'string',
  filter: 'string',
  message: undefined,
  type: 'function',
  each: 'function',
};

function checkOptions(options: FieldOptions): void {
  const names = Object.keys(OPTION_TYPES);
  for (const [option, value] of Object.entries(options)) {
    if (!names.includes(option)) {
      throw new DefinitionError(`@field has no option "${option}".${didYouMean(option, names)}`, { option });
    }
    const wanted = OPTION_TYPES[option as keyof FieldOptions];
    if (wanted && value !== undefined && typeof value !== wanted) {
      throw new DefinitionError(`Option "${option}" of @field must be a ${wanted}.`, { option });
    }
    if (wanted === 'function' && /^class\b/.test(String(value))) {
      throw new DefinitionError(`Option "${option}" of @field is written "() => ${value.name}".`, { option });
    }
  }
  if (options.type && options.each) mistake('@field takes "type" for one instance or "each" for a list, not both.');
}

const decorated = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/** The name of a member that can take `@field`. `owner` is the same for all decorators of that member. */
function checkedName(name: string | symbol, isData: boolean, owner: object | undefined): string {
  if (typeof name !== 'string' || !isData) {
    mistake(`@field cannot decorate "${String(name)}". It takes a named field, accessor or getter of an instance.`);
  }
  const names = (owner && decorated.get(owner)) ?? new Set<string>();
  if (names.has(name)) mistake(`"${name}" has @field twice. Join its rules with "|".`);
  if (owner) decorated.set(owner, names.add(name));
  return name;
}

/** Declares the rules of a class's field. They may name the class's methods. */
export function field(rules: FieldRules = '', options: FieldOptions = {}): FieldDecorator {
  checkOptions(options);
  return (target: unknown, context: StandardContext | string | symbol, descriptor?: PropertyDescriptor): void => {
    if (typeof context !== 'object') {
      const isData = typeof target === 'object' && typeof descriptor?.value !== 'function';
      const property = checkedName(context, isData, target as object);
      declare(target as object, { ...options, property, rules, access: undefined });
      return;
    }
    const isData = !context.static && ['field', 'accessor', 'getter'].includes(context.kind);
    // tsc gives no metadata without `Symbol.metadata`, but hands all decorators of a member the same `has`.
    const name = checkedName(context.name, isData, context.metadata ?? context.access?.has);
    const declaration: Declaration = context.private
      ? { ...options, property: name.slice(1), rules, access: context.access }
      : { ...options, property: name, rules, access: undefined };
    // A standard decorator never sees its class, and `context.metadata` would need a global polyfill. An instance knows it.
    declarations().hasLateOnes = true;
    context.addInitializer(function () {
      declare(Object.getPrototypeOf(this), declaration);
    });
  };
}
