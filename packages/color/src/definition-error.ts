import type { DefinitionError as Portable } from '@org/goutil/internal';
import { DefinitionError as Loaded } from '@org/goutil/internal/terminal';

// The terminal entry is loaded anyway, but its types need Node's, which a browser project lacks.
/** A mistake in a definition, such as a value that is no colour. It is the same error in every package of the kit. */
export const DefinitionError: typeof Portable = Loaded;
export type DefinitionError = Portable;
