import { type Look, overlay, type Setting } from '../styles/look.js';
import { asBackground, COLORS, hexColor, indexedColor, MODIFIERS, rgbColor } from '../styles/palette.js';

const COLOR_NAMES = new Map<string, number>(Object.entries({ ...COLORS, grey: COLORS.gray, darkGray: COLORS.gray }));

const MODIFIER_NAMES = new Map<string, number>(
  Object.entries({
    ...MODIFIERS,
    b: MODIFIERS.bold,
    fuzzy: MODIFIERS.dim,
    i: MODIFIERS.italic,
    u: MODIFIERS.underline,
    us: MODIFIERS.underline,
    underscore: MODIFIERS.underline,
    fb: MODIFIERS.blink,
    reverse: MODIFIERS.inverse,
    concealed: MODIFIERS.hidden,
    st: MODIFIERS.strikethrough,
  }),
);

const withoutUnderscores = (name: string): string => name.replace(/_[a-zA-Z]/g, (pair) => pair.charAt(1).toUpperCase());

function namedColor(name: string): Setting | undefined {
  const code = COLOR_NAMES.get(withoutUnderscores(name).replace(/^hi/, 'light'));
  return code === undefined ? undefined : [code];
}

function namedModifier(name: string): Setting | undefined {
  const code = MODIFIER_NAMES.get(name);
  return code === undefined ? undefined : [code];
}

function anyColor(value: string): Setting | undefined {
  if (/^\d{1,3}$/.test(value)) return indexedColor(Number(value));
  if (/^\d+ *, *\d+ *, *\d+$/.test(value)) return rgbColor(...value.split(',').map(Number));
  return namedColor(value) ?? hexColor(value);
}

/** The settings of `fg=red`, `bg=#0af` or `op=b,i`, with `undefined` for what is not one. */
function attributeSettings(attribute: string): (Setting | undefined)[] {
  const [key, value, extra] = attribute.split('=').map((part) => part.trim());
  if (value === undefined || extra !== undefined) return [undefined];
  if (key === 'op') return value.split(',').map((name) => namedModifier(name.trim()));
  const color = anyColor(value);
  if (key === 'bg') return [color && asBackground(color)];
  return [key === 'fg' ? color : undefined];
}

/** The look of a colour, style or attribute tag, given what stands between its brackets. */
export function lookOfTag(tag: string): Look | undefined {
  if (tag.includes('=')) {
    const settings = tag.replace(/; *$/, '').split(';').flatMap(attributeSettings);
    return settings.every((setting) => setting !== undefined) ? overlay([], settings) : undefined;
  }
  const setting = namedModifier(tag) ?? namedColor(tag);
  if (setting) return [setting];
  const boldColor = /(?:B|_b)$/.test(tag) && namedColor(tag.replace(/_?B$|_b$/, ''));
  return boldColor ? [[MODIFIERS.bold], boldColor] : undefined;
}
