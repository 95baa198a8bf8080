import type { Io } from '@org/goutil/internal/terminal';
import type { HelpTopic } from '../output/page.js';

/** The help text. Its code, and colour with it, loads only now. */
export async function renderHelp(topic: HelpTopic, io: Io): Promise<string> {
  const { formatHelp } = await import('../internal-output.js');
  return formatHelp(topic, io);
}
