// The formats as the rules use them: a module of `validator` is loaded when a quick check first fails to decide.
import { type Check, judgeFrom } from './check.js';
import { creditCardCheck, ibanCheck, isbnCheck } from './checksums.js';
import { emailCheck } from './email.js';
import libraries from './libraries.cjs';
import { cidrCheck, dnsNameCheck, ipCheck, ipv6Check, isIPv4 } from './network.js';
import { fullUrlCheck, webAddressCheck } from './url.js';

export * from './codes.js';
export * from './colors.js';
export * from './coordinates.js';
export * from './dates.js';
export { isIPv4, isMAC, isPort } from './network.js';
export * from './paths.js';
export * from './text.js';
export * from './uuid.js';

const isFQDN = judgeFrom(libraries.loadFQDN);
const isISBN = judgeFrom(libraries.loadISBN);

export const isEmail: Check = emailCheck(judgeFrom(libraries.loadEmail));
export const isDNSName: Check = dnsNameCheck(isFQDN);
export const isIPv6: Check = ipv6Check(judgeFrom(libraries.loadIP));
export const isIP: Check = ipCheck(isIPv6);
export const isCIDR: Check = cidrCheck(isIP);
export const isCIDRv4: Check = cidrCheck(isIPv4);
export const isCIDRv6: Check = cidrCheck(isIPv6);
export const isCreditCard: Check = creditCardCheck(judgeFrom(libraries.loadCreditCard));
export const isIBAN: Check = ibanCheck(judgeFrom(libraries.loadIBAN));
export const isISBN10: Check = isbnCheck(isISBN, 10);
export const isISBN13: Check = isbnCheck(isISBN, 13);
export const isURL: Check = urlCheck([]);
export const isFullURL: Check = fullUrlCheck({ isFQDN, isIPv6 });

/** `isURL` for other schemes. An empty list means http, https and ftp. */
export function urlCheck(schemes: readonly string[]): Check {
  return webAddressCheck({ isFQDN, isIPv6 }, schemes);
}
