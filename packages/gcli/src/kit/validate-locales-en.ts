export * from '@org/validate/locales/en';
