export * from '@org/validate';
