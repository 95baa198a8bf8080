export * from '@org/validate/is';
