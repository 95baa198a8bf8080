import { addValidator, type Infer, schema } from '@org/validate';
import { isEmail } from '@org/validate/is';
import { ru } from '@org/validate/locales/ru';

declare module '@org/validate' {
  interface CustomRules {
    even: true;
  }
}
addValidator('even', (value) => Number(value) % 2 === 0);

// `iban` needs the `validator` package, which is loaded lazily.
const payee = schema({ email: 'required|trim|email', age: 'required|int|even', iban: 'iban' });
const data: Infer<typeof payee> = payee.parse({ email: ' a@b.co ', age: '42', iban: 'DE89370400440532013000' });
const age: number = data.age;
const refused = payee.validate({}, { locale: ru });

// @ts-expect-error: a misspelt rule
export const misspelt = () => schema({ name: 'requird' });

console.log(JSON.stringify([data.email, age, isEmail('x'), !refused.ok && /[а-я]/.test(String(refused.errors))]));
