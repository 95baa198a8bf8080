import { ru } from '@org/validate/locales/ru';
import { zhCN } from '@org/validate/locales/zh-CN';
import { zhTW } from '@org/validate/locales/zh-TW';

/** The languages of messages. English is built in. */
export const LOCALES = { en: undefined, 'zh-CN': zhCN, 'zh-TW': zhTW, ru };
export type LocaleName = keyof typeof LOCALES;
export const LOCALE_NAMES = Object.keys(LOCALES) as LocaleName[];
