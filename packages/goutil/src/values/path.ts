/** The keys of a dotted path. `\.` is a dot inside a key. */
export function splitPath(path: string): string[] {
  if (!path.includes('.')) return [path];
  return path.includes('\\') ? path.split(/(?<!\\)\./).map((key) => key.replaceAll('\\.', '.')) : path.split('.');
}

/** Reads an own property, or a getter that the object's class declares. Nothing else is inherited. */
export function readKey(holder: object, key: string | number): unknown {
  return hasKey(holder, key) ? (holder as Record<string, unknown>)[key] : undefined;
}

/** Whether `readKey` finds the key. */
export function hasKey(holder: object, key: string | number): boolean {
  if (Object.hasOwn(holder, key)) return true;
  // The last prototype is some realm's Object.prototype, which holds nobody's data.
  for (let owner = Object.getPrototypeOf(holder); owner !== null; ) {
    const next = Object.getPrototypeOf(owner);
    if (next === null) return false;
    const property = Object.getOwnPropertyDescriptor(owner, key);
    if (property) return property.get !== undefined;
    owner = next;
  }
  return false;
}

/** Sets an own property, also under the name `__proto__` or a name that a frozen prototype holds. */
export function writeKey(holder: object, key: string | number, value: unknown): void {
  if (key !== '__proto__') {
    try {
      (holder as Record<string, unknown>)[key] = value;
      return;
    } catch (error) {
      if (!(key in Object.prototype)) throw error;
    }
  }
  Object.defineProperty(holder, key, { value, writable: true, enumerable: true, configurable: true });
}

function keysOf(path: string | readonly (string | number)[]): readonly (string | number)[] {
  return typeof path === 'string' ? splitPath(path) : path;
}

/** The value at a path such as `items.0.sku`, or `undefined`. It reads own properties and class getters only. */
export function getPath(data: unknown, path: string | readonly (string | number)[]): unknown {
  let value = data;
  for (const key of keysOf(path)) {
    if (typeof value !== 'object' || value === null) return undefined;
    value = readKey(value, key);
  }
  return value;
}

/** Sets the value at a path, and puts a new object wherever the way holds none. It never changes a prototype. */
export function setPath(data: object, path: string | readonly (string | number)[], value: unknown): void {
  const keys = keysOf(path);
  let holder = data;
  for (const [index, key] of keys.entries()) {
    const existing = index < keys.length - 1 && readKey(holder, key);
    if (typeof existing === 'object' && existing !== null) holder = existing;
    else if (index === keys.length - 1) writeKey(holder, key, value);
    else {
      const made = {};
      writeKey(holder, key, made);
      holder = made;
    }
  }
}
