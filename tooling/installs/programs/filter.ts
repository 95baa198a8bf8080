import { apply, snake } from '@org/filter';

const count: number = apply(' 12 ', 'trim|int');
// @ts-expect-error: the pipeline's type is inferred, and is not `any`
const text: string = apply('1', 'int');

console.log(JSON.stringify([count, text, snake('userName')]));
