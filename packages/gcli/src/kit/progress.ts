export * from '@org/progress';
