export * from '@org/cflag';
