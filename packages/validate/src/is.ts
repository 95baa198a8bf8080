// The formats as predicates of `unknown`. `validator` is imported statically, so a bundle holds only what it uses.
import creditCard from 'validator/lib/isCreditCard.js';
import email from 'validator/lib/isEmail.js';
import fqdn from 'validator/lib/isFQDN.js';
import iban from 'validator/lib/isIBAN.js';
import ip from 'validator/lib/isIP.js';
import isbn from 'validator/lib/isISBN.js';
import { type Check, judgeFrom } from './formats/check.js';
import { creditCardCheck, ibanCheck, isbnCheck } from './formats/checksums.js';
import * as codes from './formats/codes.js';
import * as colors from './formats/colors.js';
import * as coordinates from './formats/coordinates.js';
import * as dates from './formats/dates.js';
import { emailCheck } from './formats/email.js';
import * as network from './formats/network.js';
import * as paths from './formats/paths.js';
import * as text from './formats/text.js';
import { fullUrlCheck, webAddressCheck } from './formats/url.js';
import * as uuid from './formats/uuid.js';

type Predicate = (value: unknown) => boolean;

function ofText(check: Check): Predicate {
  return (value) => typeof value === 'string' && check(value);
}

function ofTextOrNumber(check: Check): Predicate {
  return (value) => (typeof value === 'string' || typeof value === 'number') && check(String(value));
}

const isFQDN = /* @__PURE__ */ judgeFrom(() => fqdn);
const isISBN = /* @__PURE__ */ judgeFrom(() => isbn);
const ipv6 = /* @__PURE__ */ network.ipv6Check(/* @__PURE__ */ judgeFrom(() => ip));
const anyIP = /* @__PURE__ */ network.ipCheck(ipv6);
const hosts = { isFQDN, isIPv6: ipv6 };

/** An email address, as `validator` defines it by default. */
export const isEmail: Predicate = /* @__PURE__ */ ofText(
  /* @__PURE__ */ emailCheck(/* @__PURE__ */ judgeFrom(() => email)),
);
/** An http, https or ftp address, or one with a top-level domain and no scheme. */
export const isURL: Predicate = /* @__PURE__ */ ofText(/* @__PURE__ */ webAddressCheck(hosts, []));
/** An address that starts with `http://` or `https://`. */
export const isFullURL: Predicate = /* @__PURE__ */ ofText(/* @__PURE__ */ fullUrlCheck(hosts));
/** A DNS name, such as `example.com` or `localhost`. */
export const isDNSName: Predicate = /* @__PURE__ */ ofText(/* @__PURE__ */ network.dnsNameCheck(isFQDN));
/** An IPv4 or IPv6 address. */
export const isIP: Predicate = /* @__PURE__ */ ofText(anyIP);
/** An IPv4 address. */
export const isIPv4: Predicate = /* @__PURE__ */ ofText(network.isIPv4);
/** An IPv6 address. */
export const isIPv6: Predicate = /* @__PURE__ */ ofText(ipv6);
/** An IPv4 or IPv6 range, such as `192.0.2.0/24`. */
export const isCIDR: Predicate = /* @__PURE__ */ ofText(/* @__PURE__ */ network.cidrCheck(anyIP));
/** An IPv4 range. */
export const isCIDRv4: Predicate = /* @__PURE__ */ ofText(/* @__PURE__ */ network.cidrCheck(network.isIPv4));
/** An IPv6 range. */
export const isCIDRv6: Predicate = /* @__PURE__ */ ofText(/* @__PURE__ */ network.cidrCheck(ipv6));
/** A MAC address of 48 or 64 bits. */
export const isMAC: Predicate = /* @__PURE__ */ ofText(network.isMAC);
/** A port from 0 to 65535, as a number or text. */
export const isPort: Predicate = /* @__PURE__ */ ofTextOrNumber(network.isPort);
/** A UUID of any version. */
export const isUUID: Predicate = /* @__PURE__ */ ofText(uuid.isUUID);
/** A ULID. */
export const isULID: Predicate = /* @__PURE__ */ ofText(codes.isULID);
/** Padded Base64. */
export const isBase64: Predicate = /* @__PURE__ */ ofText(codes.isBase64);
/** A `data:` URI. */
export const isDataURI: Predicate = /* @__PURE__ */ ofText(codes.isDataURI);
/** Hex digits, with or without `0x`. */
export const isHexadecimal: Predicate = /* @__PURE__ */ ofText(codes.isHexadecimal);
/** Any JSON text. */
export const isJSON: Predicate = /* @__PURE__ */ ofText(codes.isJSON);
/** The shape of a JSON Web Token. The signature is not verified. */
export const isJWT: Predicate = /* @__PURE__ */ ofText(codes.isJWT);
/** A semantic version. */
export const isSemVer: Predicate = /* @__PURE__ */ ofText(codes.isSemVer);
/** A mobile number of mainland China. */
export const isCnMobile: Predicate = /* @__PURE__ */ ofText(codes.isCnMobile);
/** A phone number in E.164 form, such as `+14155550100`. */
export const isE164: Predicate = /* @__PURE__ */ ofText(codes.isE164);
/** A colour of 3, 4, 6 or 8 hex digits, with or without `#`. */
export const isHexColor: Predicate = /* @__PURE__ */ ofText(colors.isHexColor);
/** An `rgb()` or `rgba()` colour. */
export const isRGBColor: Predicate = /* @__PURE__ */ ofText(colors.isRGBColor);
/** A `#` hex, `rgb()`, `rgba()`, `hsl()` or `hsla()` colour. */
export const isCSSColor: Predicate = /* @__PURE__ */ ofText(colors.isCSSColor);
/** Degrees from -90 to 90, as a number or text. */
export const isLatitude: Predicate = /* @__PURE__ */ ofTextOrNumber(coordinates.isLatitude);
/** Degrees from -180 to 180, as a number or text. */
export const isLongitude: Predicate = /* @__PURE__ */ ofTextOrNumber(coordinates.isLongitude);
/** A latitude, a comma and a longitude. */
export const isCoordinate: Predicate = /* @__PURE__ */ ofText(coordinates.isCoordinate);
/** A card number with a known prefix and a right check digit. */
export const isCreditCard: Predicate = /* @__PURE__ */ ofText(
  /* @__PURE__ */ creditCardCheck(/* @__PURE__ */ judgeFrom(() => creditCard)),
);
/** An IBAN with right check digits. */
export const isIBAN: Predicate = /* @__PURE__ */ ofText(
  /* @__PURE__ */ ibanCheck(/* @__PURE__ */ judgeFrom(() => iban)),
);
/** An ISBN of 10 digits. */
export const isISBN10: Predicate = /* @__PURE__ */ ofText(/* @__PURE__ */ isbnCheck(isISBN, 10));
/** An ISBN of 13 digits. */
export const isISBN13: Predicate = /* @__PURE__ */ ofText(/* @__PURE__ */ isbnCheck(isISBN, 13));
/** ASCII letters. */
export const isAlpha: Predicate = /* @__PURE__ */ ofText(text.isAlpha);
/** ASCII letters and digits. */
export const isAlphaNum: Predicate = /* @__PURE__ */ ofText(text.isAlphaNum);
/** ASCII letters, digits, `-` and `_`. */
export const isAlphaDash: Predicate = /* @__PURE__ */ ofText(text.isAlphaDash);
/** ASCII letters and spaces. */
export const isAlphaSpace: Predicate = /* @__PURE__ */ ofText(text.isAlphaSpace);
/** ASCII characters only. */
export const isASCII: Predicate = /* @__PURE__ */ ofText(text.isASCII);
/** ASCII characters from the space to `~`. */
export const isPrintableASCII: Predicate = /* @__PURE__ */ ofText(text.isPrintableASCII);
/** Text with a character beyond ASCII. */
export const isMultiByte: Predicate = /* @__PURE__ */ ofText(text.isMultiByte);
/** Text with whitespace. */
export const hasWhitespace: Predicate = /* @__PURE__ */ ofText(text.hasWhitespace);
/** Text with a lower-case letter. */
export const hasLowerCase: Predicate = /* @__PURE__ */ ofText(text.hasLowerCase);
/** Text with an upper-case letter. */
export const hasUpperCase: Predicate = /* @__PURE__ */ ofText(text.hasUpperCase);
/** Lower-case words and digits joined by `-` or `_`. */
export const isSlug: Predicate = /* @__PURE__ */ ofText(text.isSlug);
/** Digits only, as a number or text. */
export const isNum: Predicate = /* @__PURE__ */ ofTextOrNumber(text.isNum);
/** Digits with an optional sign, as text. */
export const isIntString: Predicate = /* @__PURE__ */ ofText(text.isIntString);
/** A day that exists, as `yyyy-mm-dd` or `yyyy/mm/dd`, with an optional time and offset. */
export const isDate: Predicate = /* @__PURE__ */ ofText(dates.isDate);
/** An RFC 3339 date and time. */
export const isDateTime: Predicate = /* @__PURE__ */ ofText(dates.isDateTime);
/** `HH:MM` or `HH:MM:ss`. */
export const isTime: Predicate = /* @__PURE__ */ ofText(dates.isTime);
/** An IANA time zone, such as `Europe/Paris`. */
export const isTimezone: Predicate = /* @__PURE__ */ ofText(dates.isTimezone);
/** An absolute Unix path. */
export const isUnixPath: Predicate = /* @__PURE__ */ ofText(paths.isUnixPath);
/** An absolute Windows path. */
export const isWinPath: Predicate = /* @__PURE__ */ ofText(paths.isWinPath);
/** The path of a file that exists. Node only. */
export const isFilePath: Predicate = /* @__PURE__ */ ofText(paths.isFilePath);
/** The path of a folder that exists. Node only. */
export const isDirPath: Predicate = /* @__PURE__ */ ofText(paths.isDirPath);
/** A path that exists. Node only. */
export const pathExists: Predicate = /* @__PURE__ */ ofText(paths.pathExists);
