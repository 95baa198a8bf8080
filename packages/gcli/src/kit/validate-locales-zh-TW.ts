export * from '@org/validate/locales/zh-TW';
