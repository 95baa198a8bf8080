import { asyncTest } from '../engine/user-code.js';
import { bytesOf, fileOf } from '../files/file.js';
import { one, reader, several, text } from './arguments.js';
import { type Behaviour, defineRule } from './definition.js';

function lowerCase(pattern: RegExp, wanted: string): (given: unknown) => string {
  return reader((given) => pattern.exec(text(given).toLowerCase())?.[1], wanted);
}

const extension = lowerCase(/^\.?(\w[\w.+-]*)$/, 'an extension');
const imageType = lowerCase(/^\.?(a?png|jpe?g|gif|webp|avif|hei[cf]|bmp|tiff?|ico|svg)$/, 'an image extension');
const fileType = lowerCase(/^\.?([a-z]+\/(?:\*|[\w.+-]+)|\w[\w.]*)$/, 'a media type or an extension');
const size = one(
  'size',
  reader((given) => (bytesOf(text(given)) === undefined ? undefined : text(given)), 'a size such as 2MB'),
);

function onFile(isValid: (file: File) => boolean): Behaviour {
  return {
    convert(value) {
      const file = fileOf(value);
      return file && isValid(file) ? file : undefined;
    },
  };
}

function onContent(wanted: readonly string[]): Behaviour {
  const judge = asyncTest(async (value) => {
    const file = fileOf(value);
    // The table of signatures is large, and few schemas need it.
    return file !== undefined && (await import('../files/content.js')).hasContent(file, wanted);
  });
  return { async: true, volatile: true, task: (value, ...place) => judge(fileOf(value) ?? value, ...place) };
}

/** A size without a unit gets one for its message. */
function onSize(given: string, isValid: (bytes: number, bound: number) => boolean): Behaviour {
  const bound = bytesOf(given) as number;
  return { ...onFile((file) => isValid(file.size, bound)), args: [/\d$/.test(given) ? `${given}B` : given] };
}

export const fileRules = [
  defineRule({
    name: 'file',
    role: 'format',
    type: 'file',
    message: '{field} must be a file.',
    build: () => onFile(() => true),
  }),
  defineRule({
    name: 'image',
    args: several('[ext…]', imageType, 0),
    role: 'format',
    type: 'file',
    message: { plain: '{field} must be an image.', listed: '{field} must be an image of one of these types: {args}.' },
    build: (types) => ({
      ...onContent(types.length > 0 ? types : ['image/*']),
      variant: () => (types.length > 0 ? 'listed' : 'plain'),
    }),
  }),
  defineRule({
    name: 'mime',
    aliases: ['mimes', 'mimeType', 'mimeTypes', 'inMimeTypes'],
    args: several('type…', fileType),
    type: 'file',
    message: '{field} must be a file of one of these types: {args}.',
    build: onContent,
  }),
  defineRule({
    name: 'ext',
    args: several('ext…', extension),
    type: 'file',
    message: '{field} must be a file with one of these extensions: {args}.',
    build: (endings) => onFile(({ name }) => endings.some((ending) => name.toLowerCase().endsWith(`.${ending}`))),
  }),
  defineRule({
    name: 'maxSize',
    args: size,
    type: 'file',
    message: '{field} must be a file of at most {0}.',
    build: ([most]) => onSize(most, (bytes, bound) => bytes <= bound),
  }),
  defineRule({
    name: 'minSize',
    args: size,
    type: 'file',
    message: '{field} must be a file of at least {0}.',
    build: ([least]) => onSize(least, (bytes, bound) => bytes >= bound),
  }),
] as const;
