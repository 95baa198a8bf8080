import { defineCommand } from '@org/gcli';
import { list } from '@org/gcli/show';
import { ask, confirm, multiSelect, password, select } from '@org/interact';
import { schema } from '@org/validate';
import { print } from '../commands/print.js';

export default defineCommand({
  name: 'interact',
  help: 'On a pipe, each prompt takes one line.',
  async run({ io }) {
    const answers = {
      name: await ask('Your name?', { default: 'Ada', io }),
      age: await ask('Your age?', { default: '36', validate: schema('int|between:1,120'), io }),
      city: await select('A city?', ['Chengdu', 'Lagos', 'Lima', 'Oslo'], { default: 'Lima', io }),
      drinks: await multiSelect('Some drinks?', ['coffee', 'tea', 'water'], { default: ['tea'], min: 1, io }),
      secret: `${(await password('A made-up password?', { io })).length} characters`,
    };
    if (await confirm('Show the answers?', { default: true, io })) {
      await print(`${list(answers, { title: 'Your answers', io })}\n`, io);
    }
  },
});
