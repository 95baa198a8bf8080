import { columnFields, type Field, nameOf } from '../../rules/field.js';

/** Finds the field that a column's name stands for. */
export type FieldFinder = (name: string) => Field | undefined;

/** `First Name`, `first_name` and `firstName` are one name. */
function looseName(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_.\-\u200b]+/g, '');
}

/** A field's exact name wins, then its name in another spelling, then its label. */
export function fieldFinder(fields: readonly Field[]): FieldFinder {
  const all = columnFields(fields).reverse();
  const exact = new Map(all.map((field) => [nameOf(field), field]));
  const loose = new Map([
    ...all.map((field) => [looseName(field.label ?? ''), field] as const),
    ...all.map((field) => [looseName(nameOf(field)), field] as const),
  ]);
  loose.delete('');
  return (name) => exact.get(name) ?? loose.get(looseName(name));
}
