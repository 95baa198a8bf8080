import { setTimeout as sleep } from 'node:timers/promises';
import { defineCommand } from '@org/gcli';
import {
  bar,
  counter,
  dynamicText,
  full,
  loadBar,
  multi,
  type Progress,
  type ProgressOptions,
  roundTrip,
  spinner,
  txt,
} from '@org/progress';

const STEPS = 40;
const MESSAGES = { 0: 'dynamicText: reading', 40: 'dynamicText: checking', 80: 'dynamicText: writing' };

const KINDS = {
  bar,
  txt,
  full,
  counter,
  loadBar,
  roundTrip,
  dynamicText: (total, options) => dynamicText(total, { ...options, messages: MESSAGES }),
  spinner: (_total, { message, io }) => spinner(message, { io }),
} satisfies Record<string, (total: number, options: ProgressOptions) => Progress>;
const NAMES = Object.keys(KINDS) as (keyof typeof KINDS)[];

export default defineCommand({
  name: 'prog',
  examples: ['{$fullCmd}', '{$fullCmd} bar spinner --time 10s'],
  args: { kinds: { multiple: true, choices: NAMES, desc: 'The kinds to show; by default all, side by side' } },
  options: { time: { type: 'duration', default: '3s', desc: 'How long it takes' } },
  async run({ args, options, io }) {
    const group = multi({ io });
    const names = args.kinds.length > 0 ? args.kinds : NAMES;
    const running = names.map((name) => group.add(KINDS[name](STEPS, { message: name, io })));
    for (let step = 1; step <= STEPS; step++) {
      await sleep(options.time / STEPS);
      for (const progress of running) progress.advance();
      if (step === STEPS / 2) group.log('Halfway. A logged line lands above the bars.');
    }
    group.finish();
  },
});
