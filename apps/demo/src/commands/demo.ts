import { defineCommand } from '@org/gcli';

export default defineCommand({
  name: 'demo',
  commands: [
    {
      name: 'example',
      desc: 'Options and arguments (@org/cflag, @org/gcli)',
      load: () => import('../tour/example.js'),
    },
    { name: 'prog', desc: 'Bars and spinners (@org/progress)', load: () => import('../tour/prog.js') },
    { name: 'interact', desc: 'Prompts (@org/interact)', load: () => import('../tour/interact.js') },
    { name: 'color', desc: 'Styles, tags and themes (@org/color)', load: () => import('../tour/color.js') },
    { name: 'show', desc: 'Tables, lists and trees (@org/gcli/show)', load: () => import('../tour/show.js') },
  ],
});
