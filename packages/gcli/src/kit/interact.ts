export * from '@org/interact';
