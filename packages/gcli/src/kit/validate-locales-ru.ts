export * from '@org/validate/locales/ru';
