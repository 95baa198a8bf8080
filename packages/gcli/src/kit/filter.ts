export * from '@org/filter';
