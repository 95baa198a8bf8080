import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { DefinitionError, schema } from '../index.js';

const file = (content, name = 'a', type = '') => new File([Buffer.from(content, 'latin1')], name, { type });
const listOf = (...files) => ({ ...files, length: files.length, [Symbol.toStringTag]: 'FileList' });
const sized = (bytes) => new File([new Uint8Array(bytes)], 'a');

const PNG = '\x89PNG\r\n\x1a\n\0\0\0\rIHDR';
const JPEG = '\xff\xd8\xff\xe0';
const ZIP = 'PK\x03\x04\x14\0';
const OFFICE = '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1';
const box = (brand) => `\0\0\0\x18ftyp${brand}\0\0\0\0`;
const matroska = (kind) => `\x1aE\xdf\xa3\x9fB\x86\x81\x01B\x82\x84${kind}B\x87`;
const ogg = (codec) => `OggS\0\x02${'\0'.repeat(20)}\x01\x13${codec}`;
const SVG = '<?xml version="1.0"?>\n<!-- a > b --><!DOCTYPE svg [<!ENTITY a "b">]>\n<svg xmlns="x"/>';
const images = [
  PNG,
  JPEG,
  'GIF89a\x01\0',
  'RIFF\x10\0\0\0WEBPVP8 ',
  'BM\x1e\0\0\0',
  'II*\0',
  '\0\0\x01\0',
  box('avif'),
  box('avis'),
  box('heic'),
  box('heix'),
].map((content) => file(content));
const unreadable = Object.assign(file(PNG), {
  slice: () => ({ arrayBuffer: () => Promise.reject(new Error('gone')) }),
});

// biome-ignore format: one rule a row, valid and then invalid
const examples = [
  ['file', [file(''), file('x', '')], ['a.txt', 1, { name: 'a', size: 1 }, new Blob(['x']), [file('x')], listOf(file('x'), file('y'))]],
  ['maxSize:1kB', [sized(1000)], [sized(1001), 'a']],
  ['maxSize:1.5 KiB', [sized(1536)], [sized(1537)]],
  ['maxSize:1.005kb', [sized(1005)], [sized(1006)]],
  ['maxSize:1MB', [sized(1_000_000)], [sized(1_000_001)]],
  ['minSize:2', [sized(2)], [sized(1), 'abc']],
  ['ext:.PDF,tar.gz', [file('x', 'a.Pdf'), file('x', 'a.tar.gz')], [file('x', 'pdf'), file('x', 'a.pdf.exe'), file('x', 'a.gz'), 'a.pdf']],
  ['image', images, [file('<script>', 'a.png', 'image/png'), file('BMI,age\n'), file('GIF89a<?php'), file(SVG, 'a.svg'), file('<svg\0'), file('', 'a.png'), file(ZIP, 'a.png'), file(box('isom')), unreadable, 'a.png']],
  ['image:jpg,svg', [file(JPEG, 'a.png'), file(SVG), file('\xef\xbb\xbf<svg>')], [file(PNG, 'a.jpg'), file('<html><svg>', 'a.svg', 'image/svg+xml'), file('<!-- <svg> --><p><!-- --><svg>'), file('<svgx>')]],
  ['image:jpeg,tiff,apng', [file(JPEG), file('II*\0'), file(`${PNG}acTL`)], [file(PNG)]],
  ['mime:image/png,pdf', [file(PNG), file('%PDF-1.7\n'), file('%PDF-1.7\n\0')], [file(JPEG, 'a.png', 'image/png'), file('text', 'a.pdf', 'application/pdf')]],
  ['mimes:image/*', [file(PNG)], [file(SVG, 'a.svg', 'image/svg+xml')]],
  ['mimeType:text/csv', [file('BMI,age\n', 'a.CSV', 'application/vnd.ms-excel'), file('BMI,\xe2ge', 'a', 'text/csv;charset=latin1'), file('\xff\xfea\0', 'a.csv'), file('\xfe\xff\0a', 'a.csv'), file('', 'a.csv')], [file('a,b', 'a.txt', 'text/plain'), file(PNG, 'a.csv', 'text/csv'), file('%PDF-', 'a.csv')]],
  ['mimeTypes:text/*', [file('a', 'a.md'), file('a', 'a', 'text/x-go')], [file('a', 'a.bin'), file('\xef\xbb\xbf\0', 'a.txt')]],
  ['inMimeTypes:json', [file('1', 'a.json'), file('{}', 'a', 'application/json')], [file('{}', 'a.txt'), file('{\0', 'a.json')]],
  ['mime:docx,epub', [file(ZIP, 'a.docx'), file(ZIP, 'a.epub')], [file(ZIP, 'a.zip'), file(ZIP, 'a.xlsx'), file('text', 'a.docx'), file(OFFICE, 'a.docx')]],
  ['mime:application/zip', [file(ZIP, 'a.zip'), file(ZIP)], [file(ZIP, 'a.jar')]],
  ['mime:xls', [file(OFFICE, 'a.xls')], [file(OFFICE, 'a.doc'), file(OFFICE)]],
  ['mime:application/gzip', [file(gzipSync('a'))], [file('\xfd7zXZ\0\0')]],
  ['mime:video/*', [file(box('isom')), file(matroska('webm')), file(`G${'\0'.repeat(187)}G`)], [file(box('M4A ')), file('G\0\0')]],
  ['mime:audio/*', [file(ogg('OpusHead')), file(ogg('\x01vorbis'))], [file(ogg('\x80theora'))]],
  ['mime:webm', [file(matroska('webm'))], [file(matroska('matroska'))]],
];

describe.each(['never', 'always'])('compile: %s', (compile) => {
  it.each(examples)('%s', async (rules, valid, invalid) => {
    const s = schema({ upload: rules }, { compile });
    const verdicts = (values) => Promise.all(values.map(async (upload) => (await s.validateAsync({ upload })).ok));
    expect(await verdicts(valid)).toEqual(valid.map(() => true));
    expect(await verdicts(invalid)).toEqual(invalid.map(() => false));
  });

  it.each(['file', 'image', 'mime:png', 'ext:png', 'maxSize:1MB', 'minSize:1'])(
    '%s gives the File of a FileList',
    async (rules) => {
      const upload = file(PNG, 'a.png');
      const s = schema({ upload: rules }, { compile });
      expect((await s.parseAsync({ upload: listOf(upload) })).upload).toBe(upload);
      for (const untouched of [listOf(), file('', '')]) expect(await s.parseAsync({ upload: untouched })).toEqual({});
    },
  );
});

it('says what is wanted', async () => {
  const s = schema({ a: 'maxSize:2', b: 'minSize:2MB', c: 'image', d: 'image:png,jpg', e: 'required|file' });
  const text = file('text');
  expect((await s.validateAsync({ a: text, b: text, c: text, d: text, e: file('', '') })).errors.messages()).toEqual({
    a: ['a must be a file of at most 2B.'],
    b: ['b must be a file of at least 2MB.'],
    c: ['c must be an image.'],
    d: ['d must be an image of one of these types: png, jpg.'],
    e: ['e is required.'],
  });
});

it('is async only where it reads the content', () => {
  expect(schema('file|ext:txt|maxSize:1kB').is(file('a', 'a.txt'))).toBe(true);
  expect(() => schema('image').validate(file(PNG))).toThrow(/async/i);
});

it.each([
  'maxSize',
  'maxSize:big',
  'maxSize:2M',
  'minSize:-1',
  'ext',
  'ext:a/b',
  'image:pdf',
  'mime',
  'mime:*/png',
  'file:1',
])('refuses the definition %s', (rules) => {
  expect(() => schema({ upload: rules })).toThrow(DefinitionError);
});
