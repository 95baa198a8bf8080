/** The English messages that belong to no built-in rule. */
export const generalMessages = {
  custom: '{field} is not valid.',
  unknown: '{field} is not a known field.',
  depth: '{field} must not contain itself or be nested more than {0} levels deep.',
  int64: '{field} must be a whole number that fits in 64 bits.',
  scalar: '{field} must be text, a number, true or false.',
  urlEncoded: '{field} must be URL-encoded text.',
  wellFormed: '{field} must be well-formed text.',
};
