import { type Check, type Judge, LONE_SURROGATE } from './check.js';

const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;
const PLAIN_NAME = /^(?:[a-z\d]+(?:-[a-z\d]+)*\.)*[a-z]+$/i;
const DNS_NAME = { require_tld: false, allow_underscores: true, allow_trailing_dot: true };
const MAC =
  /^[\da-f]{2}([:-])(?:[\da-f]{2}\1){4}(?:(?:[\da-f]{2}\1){2})?[\da-f]{2}$|^(?:[\da-f]{4}\.){2,3}[\da-f]{4}$/i;

export const isIPv4: Check = (text) => IPV4.test(text);
export const isMAC: Check = (text) => MAC.test(text);
export const isPort: Check = (text) => /^(?:0|[1-9]\d{0,4})$/.test(text) && Number(text) <= 65535;

export function ipv6Check(isIP: Judge): Check {
  // The longest address has 45 characters, and the rest is room for a zone.
  return (text) => text.length <= 128 && text.includes(':') && isIP(text, 6);
}

export function ipCheck(isIPv6: Check): Check {
  return (text) => isIPv4(text) || isIPv6(text);
}

/** An address, a slash, and a prefix length that fits the address. */
export function cidrCheck(isAddress: Check): Check {
  return (text) => {
    const [, address, bits] = /^([^/%]+)\/(0|[1-9]\d{0,2})$/.exec(text) ?? [];
    return address !== undefined && Number(bits) <= (address.includes(':') ? 128 : 32) && isAddress(address);
  };
}

/** A host name, under the given options of `validator`'s `isFQDN`. */
export function isHostName(text: string, isFQDN: Judge, options: object): boolean {
  const length = text.endsWith('.') ? text.length - 1 : text.length;
  // `isFQDN` takes any character past Latin-1, spaces and halves of a pair too. It also writes to its options.
  return length <= 253 && !/\s/.test(text) && !LONE_SURROGATE.test(text) && isFQDN(text, { ...options });
}

export function dnsNameCheck(isFQDN: Judge): Check {
  return (text) => (text.length <= 63 && PLAIN_NAME.test(text)) || isHostName(text, isFQDN, DNS_NAME);
}
