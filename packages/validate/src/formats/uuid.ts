import type { Check } from './check.js';

// Written out in full, the pattern runs in half the time that it takes with counts such as `{8}`.
const UUID = /* @__PURE__ */ uuidPattern();

function uuidPattern(): RegExp {
  return new RegExp(`^${[8, 4, 4, 4, 12].map((count) => '[\\da-fA-F]'.repeat(count)).join('-')}$`);
}

export const isUUID: Check = (text) => UUID.test(text);

/** A UUID of that version, and of the variant that RFC 9562 describes. */
export function uuidCheck(version: number): Check {
  const digit = String(version);
  return (text) => text[14] === digit && isUUID(text) && '89abAB'.includes(text.charAt(19));
}
