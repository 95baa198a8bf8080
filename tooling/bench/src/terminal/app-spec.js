// Every file in apps/ defines the same 20 commands, each with 5 options and 1 argument.

/** @typedef {(done: (seen: Record<keyof typeof expected, unknown>) => void) => (argv: string[]) => unknown} MakeApp */

export const apps = ['citty', 'cac', 'commander', 'product'];
export const names = Array.from({ length: 20 }, (_, index) => `cmd${index}`);
export const argv = ['cmd7', '--name', 'tom', '-p', '8080', '--verbose', '--tag', 'a', '--out=dist', 'file.txt'];
export const expected = { name: 'tom', port: 8080, file: 'file.txt' };
