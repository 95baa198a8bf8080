import { type Block, blocksOf } from './blocks.js';

/** A block that writes a file. A program is a file too, and is then run. */
export interface FileStep {
  kind: 'file' | 'program';
  line: number;
  name: string;
  text: string;
  attributes: Block['attributes'];
  output: string;
}

/** A `console` block. */
export interface SessionStep {
  kind: 'session';
  line: number;
  commands: { line: number; command: string; output: string }[];
}

export interface Problem {
  line: number;
  message: string;
}

/** What a page asks to be done, and the blocks that break the convention. */
export interface Page {
  steps: (FileStep | SessionStep)[];
  problems: Problem[];
}

const PROGRAM_ATTRIBUTES = ['args', 'stdin', 'env', 'exit'];
/** Code under these names would slip past the test unseen. */
const UNCHECKED_LANGUAGE = /^(typescript|javascript|[jt]sx|[cm][jt]s|shell-?session)$/i;

const isProgram = ({ language, attributes }: Block) => ['ts', 'js'].includes(language) && !('file' in attributes);
const isOutput = ({ language, attributes }: Block) => language === 'text' && 'output' in attributes;

function mistakeIn(block: Block, previous: Block | undefined): string | undefined {
  const { language, attributes, text, followsBlock } = block;
  const allowed = isProgram(block) ? PROGRAM_ATTRIBUTES : [isOutput(block) ? 'output' : 'file'];
  const unknown = Object.keys(attributes).find((name) => !allowed.includes(name));
  if (unknown) return `This block takes no "${unknown}", only: ${allowed.join(', ')}.`;
  if (attributes.file !== undefined) {
    return /^(?!.*\.\.)[\w.@-][\w./@-]*$/.test(attributes.file) ? undefined : 'A file needs a plain, relative name.';
  }
  if (UNCHECKED_LANGUAGE.test(language)) return `A "${language}" block is not run. Mark it ts, js or console.`;
  if (language === 'console' && !text.startsWith('$ ')) return 'A console block starts with "$ command".';
  if (isOutput(block) && !(followsBlock && previous && isProgram(previous))) {
    return 'An output block comes straight after the program that prints it.';
  }
  return undefined;
}

function commandsOf(block: Block): SessionStep['commands'] {
  const commands: SessionStep['commands'] = [];
  for (const [index, text] of block.text.replace(/\n$/, '').split('\n').entries()) {
    const last = commands.at(-1);
    if (last?.command.endsWith('\\')) last.command += `\n${text}`;
    else if (text.startsWith('$ ')) commands.push({ line: block.line + 1 + index, command: text.slice(2), output: '' });
    else if (last) last.output += `${text}\n`;
  }
  return commands;
}

export function parsePage(markdown: string): Page {
  const page: Page = { steps: [], problems: [] };
  const blocks = blocksOf(markdown);
  for (const [index, block] of blocks.entries()) {
    const { line, language, attributes, text } = block;
    const next = blocks[index + 1];
    const message = mistakeIn(block, blocks[index - 1]);
    if (message) page.problems.push({ line, message });
    else if (attributes.file)
      page.steps.push({ kind: 'file', line, name: attributes.file, text, attributes, output: '' });
    else if (language === 'console') page.steps.push({ kind: 'session', line, commands: commandsOf(block) });
    else if (isProgram(block)) {
      const output = next?.followsBlock && isOutput(next) ? next.text : '';
      page.steps.push({ kind: 'program', line, name: `example-${line}.${language}`, text, attributes, output });
    }
  }
  return page;
}
