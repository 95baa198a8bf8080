export * from '@org/color';
