import { toUint } from '@org/goutil/internal';
import * as is from '../formats/index.js';
import { reader, several } from './arguments.js';
import { type Behaviour, defineRule } from './definition.js';
import { format, onText } from './format.js';

const UUID = { format: 'uuid' };
const version = reader(
  (given) => (/^[1-8]$/.test(String(toUint(given))) ? toUint(given) : undefined),
  'a version from 1 to 8',
);

function degrees(most: number, isValid: (text: string) => boolean): () => Behaviour {
  return () => ({
    test: (value) =>
      typeof value === 'number' ? Math.abs(value) <= most : typeof value === 'string' && isValid(value),
    keywords: { minimum: -most, maximum: most },
  });
}

export const codeRules = [
  defineRule({
    name: 'uuid',
    args: several('[version]', version, 0, 1),
    role: 'format',
    type: 'string',
    message: { plain: '{field} must be a UUID.', version: '{field} must be a version {0} UUID.' },
    build: ([wanted], field) => ({
      ...onText(wanted ? is.uuidCheck(wanted) : is.isUUID, field, UUID),
      variant: () => (wanted ? 'version' : 'plain'),
    }),
  }),
  format(['uuid3', 'uuidV3'], 'be a version 3 UUID', is.uuidCheck(3), UUID),
  format(['uuid4', 'uuidV4'], 'be a version 4 UUID', is.uuidCheck(4), UUID),
  format(['uuid5', 'uuidV5'], 'be a version 5 UUID', is.uuidCheck(5), UUID),
  format(['ulid'], 'be a ULID', is.isULID),
  format(['base64'], 'be Base64 text', is.isBase64),
  format(['dataURI'], 'be a data URI', is.isDataURI),
  format(['hexadecimal'], 'be a hexadecimal number', is.isHexadecimal),
  format(['json'], 'be JSON text', is.isJSON),
  format(['jwt'], 'be a JSON Web Token', is.isJWT),
  format(['semver'], 'be a semantic version, such as 1.2.3', is.isSemVer),
  format(['hexColor'], 'be a hex colour, such as #00aaff', is.isHexColor),
  format(['rgbColor'], 'be an RGB colour, such as rgb(0,170,255)', is.isRGBColor),
  format(['cssColor'], 'be a hex, RGB or HSL colour', is.isCSSColor),
  defineRule({
    name: 'latitude',
    aliases: ['lat'],
    role: 'format',
    type: 'numeric',
    message: '{field} must be a latitude from -90 to 90.',
    build: degrees(90, is.isLatitude),
  }),
  defineRule({
    name: 'longitude',
    aliases: ['lon'],
    role: 'format',
    type: 'numeric',
    message: '{field} must be a longitude from -180 to 180.',
    build: degrees(180, is.isLongitude),
  }),
  format(['coordinate'], 'be a latitude and a longitude, separated by a comma', is.isCoordinate),
  format(['creditCard'], 'be a credit card number', is.isCreditCard),
  format(['iban'], 'be an IBAN', is.isIBAN),
  format(['isbn10'], 'be an ISBN-10', is.isISBN10),
  format(['isbn13'], 'be an ISBN-13', is.isISBN13),
  format(['cnMobile'], 'be a Chinese mobile number', is.isCnMobile),
  format(['e164'], 'be an international phone number, such as +14155550100', is.isE164),
] as const;
