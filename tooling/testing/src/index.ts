export { type FakeTerminal, fakePipes, fakeTerminal } from './fake-streams.js';
export { keys } from './keys.js';
export { findProgram, needProgram } from './programs.js';
export { openNode, openPty, type Pty } from './pty.js';
export type { Screen } from './screen.js';
