import { pad, sanitize, width } from '@org/color/text';
import { DefinitionError } from '@org/goutil/internal/terminal';

/** A built-in look of a spinner, or its frames. */
export type SpinnerStyle = 'dots' | 'arc' | 'circle' | 'arrow' | 'pulse' | 'ascii' | 'bubble' | readonly string[];

const SPINNER_STYLES: Readonly<Record<Extract<SpinnerStyle, string>, string>> = {
  dots: '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏',
  arc: '◜◠◝◞◡◟',
  circle: '◐◓◑◒',
  arrow: '←↖↑↗→↘↓↙',
  pulse: '▁▃▄▅▆▇▆▅▄▃',
  ascii: '-\\|/',
  bubble: '..ooOOoo',
};

/** The frames of a style, all equally wide. */
export function framesOf(style: SpinnerStyle): readonly string[] {
  if (typeof style === 'string' && Object.hasOwn(SPINNER_STYLES, style)) return [...SPINNER_STYLES[style]];
  if (Array.isArray(style) && style.length > 0 && style.every((frame) => typeof frame === 'string')) {
    const frames = style.map((frame) => sanitize(frame, { keepStyles: true }));
    const widest = frames.reduce((most, frame) => Math.max(most, width(frame)), 0);
    return frames.map((frame) => pad(frame, widest));
  }
  throw new DefinitionError(
    `spinnerStyle must be ${Object.keys(SPINNER_STYLES).join(', ')}, or an array of strings, not ${JSON.stringify(style)}.`,
  );
}
