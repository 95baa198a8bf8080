// node import-effects.js <specifier>: imports a module, and prints as JSON what that did besides defining things.
import { createRequire, syncBuiltinESMExports } from 'node:module';

const IO_MODULES = ['fs', 'fs/promises', 'net', 'dgram', 'dns', 'http', 'https', 'child_process', 'readline', 'timers'];
const GLOBAL_CALLS = ['fetch', 'setTimeout', 'setInterval', 'setImmediate'];
const CONSTRUCTORS = [Object, Function, Array, String, Number, Symbol, Error, RegExp, Promise, Date];
const SHARED = { globalThis, process, console, 'process.env': process.env };

/** @type {Set<string>} */
const effects = new Set();

/**
 * The function, which now records each call but those of Node itself, whose loader has to read the modules.
 * @param {string} label
 * @param {(...args: unknown[]) => unknown} original
 */
const watched = (label, original) =>
  new Proxy(original, {
    apply(target, self, args) {
      const caller = new Error().stack?.split('\n')[2] ?? '';
      if (!/[( ]node:/.test(caller)) effects.add(label);
      return Reflect.apply(target, self, args);
    },
  });

/** @type {(label: string, owner: object, names: string[]) => void} */
function watch(label, owner, names) {
  for (const name of names) {
    const { value, get, configurable } = Object.getOwnPropertyDescriptor(owner, name) ?? {};
    const original = get ?? value;
    if (!configurable || typeof original !== 'function') continue;
    Object.defineProperty(owner, name, { [get ? 'get' : 'value']: watched(`uses ${label}.${name}`, original) });
  }
}

/** Each property of the objects that all modules share, and each handler of the process. */
function sharedState() {
  const owners = [
    ...Object.entries(SHARED),
    ...CONSTRUCTORS.flatMap((type) =>
      Object.entries({ [type.name]: type, [`${type.name}.prototype`]: type.prototype }),
    ),
  ];
  /** @type {Map<string, unknown>} */
  const state = new Map(process.eventNames().map((name) => [`handles ${String(name)}`, process.listenerCount(name)]));
  for (const [label, owner] of owners) {
    for (const key of Reflect.ownKeys(owner)) {
      const { value } = Object.getOwnPropertyDescriptor(owner, key) ?? {};
      if (key !== '_eventsCount') state.set(`sets ${label}.${String(key)}`, value);
    }
  }
  return state;
}

const require = createRequire(import.meta.url);
const { stdout } = process;
for (const name of IO_MODULES) {
  const builtin = require(`node:${name}`);
  watch(
    name,
    builtin,
    Object.keys(builtin).filter((key) => /^[a-z]/.test(key) && typeof builtin[key] === 'function'),
  );
}
watch('globalThis', globalThis, GLOBAL_CALLS);
watch('console', console, Object.keys(console));
watch('process', process, ['stdin', 'stdout', 'stderr']);
syncBuiltinESMExports();

const before = sharedState();
await import(process.argv[2] ?? '');
for (const [effect, value] of sharedState()) {
  // Node turns some globals from getters into values when they are first read.
  const isChanged = before.has(effect)
    ? before.get(effect) !== undefined && !Object.is(before.get(effect), value)
    : true;
  if (isChanged) effects.add(effect);
}
stdout.write(JSON.stringify([...effects]));
