/** A header such as `text/plain; charset=utf-8`. The value and the parameters' names are in lower case. */
export interface HeaderValue {
  value: string;
  parameters?: Map<string, string>;
}

const MOST_PARAMETERS = 32;
// Browsers send `\` as it is, so a quote after it still ends the text if the parameter ends there.
const PARAMETER = /;\s*([^\s;=]+)\s*=\s*(?!\s)(?:"(.*?)"\s*(?=;|$)|([^;"]*)(?=;|$))|;[^;=]*/sy;

/** Reads a header's parameters up to the first that is malformed. */
export function parseHeaderValue(header: string): HeaderValue {
  const end = header.indexOf(';');
  if (end === -1) return { value: header.trim().toLowerCase() };
  const parameters = new Map<string, string>();
  PARAMETER.lastIndex = end;
  for (let count = 0; count < MOST_PARAMETERS; count++) {
    const match = PARAMETER.exec(header);
    if (!match) break;
    const [, name, inQuotes, bare = ''] = match;
    if (name) parameters.set(name.toLowerCase(), inQuotes?.replace(/\\(["\\])/g, '$1') ?? bare.trim());
  }
  return { value: header.slice(0, end).trim().toLowerCase(), parameters };
}
