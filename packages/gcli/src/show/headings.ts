import type { Colorizer } from '@org/color';
import { pad } from '@org/color/text';
import { borderOf, rule } from './borders.js';
import { ALIGNMENTS, type Alignment, checkChoice, checkCount } from './options.js';
import { linesWithin, type ShowOptions, type Surface, surfaceOf } from './surface.js';
import { widest } from './table/fit.js';

/** Options of `title`. */
export interface TitleOptions extends ShowOptions {
  /** The whole width, up to `maxWidth`. By default it is what the text needs. `Infinity` fills the terminal. */
  width?: number | undefined;
  /** The default is `'left'`. */
  align?: Alignment | undefined;
  /** The theme of `@org/color` that colours the rule or the border. By default that is dim. */
  theme?: keyof Colorizer['themes'] | undefined;
}

/** Options of `banner`. */
export interface BannerOptions extends TitleOptions {
  /** The default is `'rounded'`. */
  style?: 'box' | 'rounded' | undefined;
}

/** What "fill the terminal" means where there is none. */
const USUAL_WIDTH = 80;
/** The columns of a banner's two borders and the spaces inside them. */
const BANNER_FRAME = 4;

/** The text in padded lines of one width, which leave room for a frame. */
function block(text: string, frame: number, { width, align }: TitleOptions, surface: Surface): string[] {
  checkCount('width', width, 1);
  checkChoice('align', align, ALIGNMENTS);
  const limit = Math.min(width ?? Number.POSITIVE_INFINITY, surface.maxWidth);
  const wanted = width !== undefined && !Number.isFinite(limit) ? USUAL_WIDTH : limit;
  const lines = linesWithin(text, wanted - frame);
  const size = Math.max(widest(lines), width === undefined ? 0 : wanted - frame);
  return lines.map((line) => pad(line, size, { align }));
}

function paintOf({ theme }: TitleOptions, { themes, color }: Surface): (text: string) => string {
  checkChoice('theme', theme, Object.keys(themes));
  return theme ? themes[theme] : color.dim;
}

/** A bold heading with a rule under it. */
export function title(text: string, options: TitleOptions = {}): string {
  const surface = surfaceOf(options);
  const lines = block(surface.color.bold(surface.text(text)), 0, options, surface);
  const underline = paintOf(options, surface)(borderOf(surface).horizontal.repeat(widest(lines)));
  return [...lines.map((line) => line.trimEnd()), underline].join('\n');
}

/** Text, or a list of lines, in a box. */
export function banner(text: string | readonly string[], options: BannerOptions = {}): string {
  const { style = 'rounded' } = options;
  checkChoice('style', style, ['box', 'rounded']);
  const surface = surfaceOf(options);
  const border = borderOf(surface, style);
  const paint = paintOf(options, surface);
  const lines = block([text].flat().map(surface.text).join('\n'), BANNER_FRAME, options, surface);
  const widths = [widest(lines)];
  const bar = paint(border.vertical);
  return [
    paint(rule(border, border.top, widths)),
    ...lines.map((line) => `${bar} ${line} ${bar}`),
    paint(rule(border, border.bottom, widths)),
  ].join('\n');
}
