export * from '@org/validate/locales/zh-CN';
