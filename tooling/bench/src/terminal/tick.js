import { Writable } from 'node:stream';
import { bar } from '@org/progress';
import cliProgress from 'cli-progress';
import Progress from 'progress';
import { nsEach } from './timer.js';

const STEPS = 5e5;

const terminal = () =>
  Object.assign(new Writable({ write: (_chunk, _encoding, next) => next() }), {
    isTTY: true,
    columns: 100,
    rows: 30,
    cursorTo() {},
    clearLine() {},
  });

export const unit = 'ns for a step of a bar on a terminal';
export const timers = {
  'cli-progress': () =>
    nsEach(STEPS, (steps) => {
      const progress = new cliProgress.SingleBar({ stream: terminal() });
      progress.start(steps, 0);
      for (let i = 0; i < steps; i++) progress.increment();
      progress.stop();
    }),
  progress: () =>
    nsEach(STEPS, (steps) => {
      const progress = new Progress('[:bar] :percent :etas', { total: steps, width: 40, stream: terminal() });
      for (let i = 0; i < steps; i++) progress.tick();
    }),
  product: () =>
    nsEach(STEPS, (steps) => {
      const progress = bar(steps, { io: { stderr: terminal(), env: { TERM: 'xterm' } } });
      progress.start();
      for (let i = 0; i < steps; i++) progress.advance();
      progress.finish();
    }),
};
