export * from '@org/color/text';
