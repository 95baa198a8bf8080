/** What is known of a value at some point of its rules. `numeric` is a number or its text. */
export type ValueType =
  | 'unknown'
  | 'string'
  | 'int'
  | 'number'
  | 'bigint'
  | 'numeric'
  | 'bool'
  | 'date'
  | 'file'
  | 'array'
  | 'strings'
  | 'ints'
  | 'object';

export function isNumberType(type: ValueType | undefined): boolean {
  return type === 'int' || type === 'number' || type === 'bigint';
}

export function isListType(type: ValueType | undefined): boolean {
  return type === 'array' || type === 'strings' || type === 'ints';
}

export function isContainerType(type: ValueType | undefined): boolean {
  return type === 'object' || isListType(type);
}
