export * from '@org/validate/http';
