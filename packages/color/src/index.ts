import { type Colorizer, createColor } from './create-color.js';

export { strip } from './ansi/codes.js';
export { type Colorizer, createColor } from './create-color.js';
export { DefinitionError } from './definition-error.js';
export type { ColorOptions } from './host/output.js';
export type { Style } from './styles/chain.js';
export type { ColorLevel } from './styles/look.js';
export type { Theme } from './styles/themes.js';
export { escapeTags as escape } from './tags/escape.js';

const forStdout = /* @__PURE__ */ createColor();

/** The start of every chain of styles, at the level of stdout: `color.red.bold('x')`. */
export const color: Colorizer['color'] = forStdout.color;
/** The built-in themes, which print to stdout: `themes.warn.tips('x')`. */
export const themes: Colorizer['themes'] = forStdout.themes;
/** Turns tags such as `<info>…</>` into styles, at the level of stdout. */
export const render: Colorizer['render'] = forStdout.render;
/** Like `render`, for a template whose values stay text. */
export const markup: Colorizer['markup'] = forStdout.markup;
