import * as is from '../formats/index.js';
import { reader, several } from './arguments.js';
import { defineRule } from './definition.js';
import { format, numberOrText, onText } from './format.js';

const scheme = reader(
  (given) => (typeof given === 'string' && /^[a-z][a-z\d+.-]*$/i.test(given) ? given : undefined),
  'a URL scheme',
);

export const networkRules = [
  // JSON Schema's "email" is ASCII, and its validators refuse a quoted name.
  format(['email'], 'be an email address', is.isEmail, { anyOf: [{ format: 'email' }, { pattern: '[^!#-~]' }] }),
  defineRule({
    name: 'url',
    args: several('[scheme…]', scheme, 0),
    role: 'format',
    type: 'string',
    message: {
      plain: '{field} must be a web address.',
      scheme: '{field} must be a URL with one of these schemes: {args}.',
    },
    build: (schemes, field) => ({
      ...onText(schemes.length > 0 ? is.urlCheck(schemes) : is.isURL, field),
      variant: () => (schemes.length > 0 ? 'scheme' : 'plain'),
    }),
  }),
  format(['fullUrl'], 'be a web address that starts with http:// or https://', is.isFullURL),
  format(['dnsName', 'hostname'], 'be a host name', is.isDNSName),
  format(['ip'], 'be an IP address', is.isIP),
  format(['ipv4'], 'be an IPv4 address', is.isIPv4, { format: 'ipv4' }),
  format(['ipv6'], 'be an IPv6 address', is.isIPv6),
  format(['cidr'], 'be an IP range in CIDR notation', is.isCIDR),
  format(['cidrv4'], 'be an IPv4 range in CIDR notation', is.isCIDRv4),
  format(['cidrv6'], 'be an IPv6 range in CIDR notation', is.isCIDRv6),
  format(['mac', 'macAddress'], 'be a MAC address', is.isMAC),
  defineRule({
    name: 'port',
    role: 'format',
    type: 'numeric',
    message: '{field} must be a port number.',
    build: (_, field) => ({ test: numberOrText(is.isPort, field), keywords: { minimum: 0, maximum: 65535 } }),
  }),
] as const;
