export { DefinitionError } from '@org/goutil/internal/terminal';
export { bar, counter, dynamicText, full, loadBar, roundTrip, spinner, txt } from './kinds.js';
export { type MultiProgress, multi } from './multi.js';
export type { DynamicTextOptions, ProgressOptions, ProgressState, SpinnerOptions, TrackOptions } from './options.js';
export type { Progress } from './task/progress.js';
export { track } from './track.js';
