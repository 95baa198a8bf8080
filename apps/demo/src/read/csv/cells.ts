import { setPath, toFloat } from '@org/goutil';
import { type Field, nameOf } from '../../rules/field.js';
import { quoted } from '../../wording.js';
import { parseJson } from '../json/parse.js';
import { exactNumber } from '../numbers.js';
import type { DataRecord, Reading } from '../record.js';
import { type Column, placeName } from './columns.js';
import { type MarkSigns, plainNumber, pointMayGroup } from './decimal.js';

/** Puts one cell into its record. */
export type CellReader = (cell: string, record: DataRecord & { value: Record<string, unknown> }) => void;

type Conversion<Value = unknown> = (cell: string, record: DataRecord) => Value;

function numberConversion(field: Field, signs: MarkSigns, { decimal, note }: Reading): Conversion<string> {
  const name = nameOf(field);
  const fail = (record: DataRecord, message: string): void => {
    record.problem ??= { field: name, rule: 'decimal', message };
  };
  if (decimal) {
    return (cell, record) => {
      const number = plainNumber(cell, decimal);
      if (number === undefined && decimal === ',' && plainNumber(cell, '.') !== undefined) {
        fail(record, `${name} has a decimal point, though --decimal says that numbers have a comma.`);
      }
      return number ?? cell;
    };
  }
  const remedy = 'Add --decimal , if the point separates thousands, or --decimal . if it starts the fraction.';
  let isSettled = signs === 'none';
  return (cell, record) => {
    if (!pointMayGroup(cell)) return cell;
    if (field.kind === 'integer' || signs === 'comma') fail(record, `${name} can be read in two ways. ${remedy}`);
    else if (!isSettled) note(`${quoted(cell)} under ${quoted(name)} was read as ${Number(cell)}. ${remedy}`);
    isSettled = true;
    return cell;
  };
}

/** `number` would round the text of an integer beyond 2^53. As a bigint it fails instead, as it does from JSON. */
function unrounded(text: string): string | bigint {
  const exact = text.length < 16 ? text : exactNumber(text);
  return typeof exact === 'bigint' ? exact : text;
}

/** A list or an object stands in a cell as JSON. Other text is left for the rules, which may split it. */
function containerConversion(cell: string): unknown {
  if (!/^[[{]/.test(cell)) return cell;
  const { value, problem } = parseJson(cell);
  return problem ? cell : value;
}

/** `max:100` counts the characters of text, so it would pass the cell 250. The first value shows if numbers are meant. */
function notingVagueBound(field: Field, { note }: Reading): Conversion {
  let isSettled = false;
  return (cell) => {
    if (isSettled || cell === '') return cell;
    isSettled = true;
    if (toFloat(cell) !== undefined) {
      const cause = `${quoted(nameOf(field))} has no type, so its bounds count the characters of ${quoted(cell)}.`;
      note(`${cause} Add the rule number to compare its value, or string to keep it so.`);
    }
    return cell;
  };
}

function conversionFor(field: Field | undefined, signs: MarkSigns, reading: Reading): Conversion | undefined {
  if (field?.kind === 'integer' || field?.kind === 'numeric') return numberConversion(field, signs, reading);
  if (field?.kind === 'number') {
    const convert = numberConversion(field, signs, reading);
    return (cell, record) => unrounded(convert(cell, record));
  }
  if (field?.hasVagueBound && field.checked) return notingVagueBound(field, reading);
  return field?.kind === 'list' || field?.kind === 'object' ? containerConversion : undefined;
}

/** How the cells of one column are read. */
export function cellReader({ name, field }: Column, at: number, signs: MarkSigns, reading: Reading): CellReader {
  const path = field?.path ?? [name || placeName(at)];
  const key = path[0] as string;
  const convert = conversionFor(field, signs, reading);
  // A blank cell must not bring an optional parent into being, nor stand in the way of a parent's children.
  const skipsBlank = name === '' || path.length > 1 || field?.kind === 'object';
  if (skipsBlank || key in Object.prototype) {
    return (cell, record) => {
      if (cell !== '' || !skipsBlank) setPath(record.value, path, convert ? convert(cell, record) : cell);
    };
  }
  return (cell, record) => {
    record.value[key] = convert ? convert(cell, record) : cell;
  };
}
