import { DefinitionError } from '@org/goutil/internal/terminal';

export const ALIGNMENTS = ['left', 'center', 'right'] as const;
export type Alignment = (typeof ALIGNMENTS)[number];

export function checkChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new DefinitionError(`${name} must be one of ${choices.join(', ')}, not ${JSON.stringify(value)}.`);
}

/** `Infinity` passes too. */
export function checkCount(name: string, value: number | undefined, least: number): void {
  if (value === undefined || (value >= least && Math.floor(value) === value)) return;
  throw new DefinitionError(`${name} must be a whole number from ${least} up, not ${String(value)}.`);
}
