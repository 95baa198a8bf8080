import { type Check, type Judge, LONE_SURROGATE } from './check.js';
import { isHostName, isIPv4, isPort } from './network.js';

const MAX_LENGTH = 2084;
// The name of two labels comes first: it is the usual one, and matches without backtracking.
const PLAIN_WEB = /^https?:\/\/[a-z\d]+(?:-[a-z\d]+)*\.(?:[a-z\d]+(?:-[a-z\d]+)*\.)*?[a-z][a-z]+(?:[/?#][!-;=?-~]*)?$/;
// If the host ends by here, none of its labels can be too long.
const SHORT = 72;
const PARTS =
  /^(?:([a-z][a-z\d+.-]*):\/\/(?:(?!:?@)[^:@/?#\\]*(?::[^:@/?#\\]*)?@)?)?(\[[^\]]+\]|[^:/?#]+)(?::(\d+))?(?:[/?#]|$)/i;
// biome-ignore lint/suspicious/noControlCharactersInRegex: no address holds them
const NEVER_IN_URL = /[\s<>\0-\x1f\x7f]/;

/** What a URL's host is judged by. */
export interface HostChecks {
  isFQDN: Judge;
  isIPv6: Check;
}

/** An address with one of the schemes (http, https or ftp if none is given), or else with a top-level domain. */
export function webAddressCheck({ isFQDN, isIPv6 }: HostChecks, listed: readonly string[], needsScheme = false): Check {
  const schemes = listed.length > 0 ? listed.map((scheme) => scheme.toLowerCase()) : ['http', 'https', 'ftp'];
  const takesHttp = schemes.includes('http');
  const takesHttps = schemes.includes('https');

  function judge(text: string): boolean {
    const [, scheme, host, port] = PARTS.exec(text) ?? [];
    if (!host || NEVER_IN_URL.test(text) || LONE_SURROGATE.test(text)) return false;
    if (port && (port === '0' || !isPort(port))) return false;
    if (!scheme) return !needsScheme && host.includes('.') && isHostName(host, isFQDN, {});
    if (!schemes.includes(scheme.toLowerCase())) return false;
    if (host.startsWith('[')) return host.endsWith(']') && isIPv6(host.slice(1, -1));
    return isIPv4(host) || isHostName(host, isFQDN, { require_tld: false });
  }

  return (text) => {
    if (text.length > MAX_LENGTH) return false;
    const hostIsShort = text.length <= SHORT || text.lastIndexOf('/', SHORT) > 'https://'.length;
    if (!hostIsShort || !PLAIN_WEB.test(text)) return judge(text);
    return (takesHttp && takesHttps) || (text[4] === 's' ? takesHttps : takesHttp);
  };
}

export function fullUrlCheck(hosts: HostChecks): Check {
  return webAddressCheck(hosts, ['http', 'https'], true);
}
