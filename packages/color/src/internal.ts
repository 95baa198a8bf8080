// Plumbing that prompts and bars share. It carries no compatibility promise.
export { writeQuietly } from './host/write.js';
export { canRedraw, supportsUnicode, type TerminalSize, terminalSize } from './live/capabilities.js';
export { endsMidLine, interceptWrites } from './live/intercept.js';
export { type LiveDisplay, shareTerminal, withTerminal } from './live/owner.js';
export { type CursorPosition, LiveRegion } from './live/region.js';
export { characters } from './text/characters.js';
