import { DefinitionError, sharedState } from '@org/goutil/internal/terminal';
import type { BoundOption } from './infer.js';
import { readStringForm } from './string-forms.js';
import type { FieldDefinition, OptionDefinition, TypeName } from './types.js';

/** Works as a standard decorator and under `experimentalDecorators`. */
type FlagDecorator = {
  (value: undefined, context: ClassFieldDecoratorContext): void;
  (prototype: object, key: string): void;
};

/** The options of a class, typed as its fields are. */
export type ClassOptions<Instance> = {
  [Key in keyof Instance as Instance[Key] extends (...args: never[]) => unknown ? never : Key]-?: BoundOption<
    Instance[Key]
  >;
};

const TYPE_OF_VALUE: Record<string, TypeName> = { number: 'float', boolean: 'bool', bigint: 'bigint' };

/** The flags noted on a prototype (by a legacy decorator) or on an instance (by a standard one). */
function flagsOn(holder: object): Map<string, OptionDefinition> {
  const noted = sharedState('cflag.flags.v1', () => new WeakMap<object, Map<string, OptionDefinition>>());
  const flags = noted.get(holder) ?? new Map();
  noted.set(holder, flags);
  return flags;
}

/** Makes a class field an option, for `optionsOf`. It takes an option in any of its forms. */
export function flag(definition: OptionDefinition = {}): FlagDecorator {
  return (prototype: object | undefined, context: ClassFieldDecoratorContext | string) => {
    const standard = typeof context === 'object';
    const key = standard ? context.name : context;
    if (typeof key !== 'string' || (standard ? context.static || context.private : typeof prototype === 'function')) {
      throw new DefinitionError(`@flag needs a public instance field, which ${String(key)} is not.`);
    }
    if (!standard) flagsOn(prototype as object).set(key, definition);
    else
      context.addInitializer(function () {
        flagsOn(this as object).set(key, definition);
      });
  };
}

function impliedBy(initial: unknown, written: FieldDefinition): FieldDefinition {
  const implied: FieldDefinition = {};
  if (Array.isArray(initial)) implied.multiple = true;
  const sample: unknown = Array.isArray(initial) ? initial[0] : initial;
  const isMap = typeof sample === 'object' && sample !== null && Object.getPrototypeOf(sample) === Object.prototype;
  implied.type = isMap ? 'map' : TYPE_OF_VALUE[typeof sample];
  // The zero that TypeScript wants as a field's first value is not meant as one of the choices.
  const isPlaceholder =
    written.required || (written.choices && !initial && !written.choices.includes(initial as never));
  if (!isPlaceholder) implied.default = initial;
  return implied;
}

/** The options that a class declares with `@flag`. A field's first value gives its type and its default. */
export function optionsOf<Instance extends object>(Class: new () => Instance): ClassOptions<Instance> {
  const instance = new Class();
  const holders: object[] = [];
  for (let holder = instance; holder !== null; holder = Object.getPrototypeOf(holder)) holders.unshift(holder);
  const options = holders
    .flatMap((holder) => [...flagsOn(holder)])
    .map(([key, definition]) => {
      const written = typeof definition === 'string' ? readStringForm({ kind: 'option', key }, definition) : definition;
      return [key, { ...impliedBy(instance[key as keyof Instance], written), ...written }];
    });
  if (options.length === 0) throw new DefinitionError(`The class ${Class.name} has no @flag fields.`);
  return Object.fromEntries(options);
}
