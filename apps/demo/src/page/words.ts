import { LOCALE_NAMES, type LocaleName } from '../rules/locales.js';

const en = {
  name: 'English',
  language: 'Language',
  formTitle: 'Check a record',
  formHint: 'Your browser checks each field as you type. Fields marked * are required.',
  send: 'Send to the server',
  add: 'Add',
  remove: 'Remove',
  yes: 'Yes',
  no: 'No',
  answerTitle: "The server's answer",
  nothingSent: 'Nothing has been sent yet.',
  accepted: 'Accepted',
  refused: 'Refused',
  unreachable: 'The server did not answer. Is it still running?',
  uploadTitle: 'Check a whole file',
  uploadHint: 'CSV, TSV, JSON, JSON Lines or YAML',
  checking: 'Checking…',
  total: 'Records',
  valid: 'Valid',
  invalid: 'Invalid',
  omitted: 'Failures not shown',
  line: 'Line',
  field: 'Field',
  message: 'Message',
};

export type Word = keyof typeof en;

/** The page's own words. The translations are model-written. */
export const WORDS: Record<LocaleName, typeof en> = {
  en,
  'zh-CN': {
    name: '简体中文',
    language: '语言',
    formTitle: '检查一条记录',
    formHint: '浏览器会在输入时检查每个字段。带 * 的字段为必填项。',
    send: '发送到服务器',
    add: '添加',
    remove: '删除',
    yes: '是',
    no: '否',
    answerTitle: '服务器的响应',
    nothingSent: '尚未发送任何内容。',
    accepted: '已通过',
    refused: '未通过',
    unreachable: '服务器没有响应。它还在运行吗？',
    uploadTitle: '检查整个文件',
    uploadHint: 'CSV、TSV、JSON、JSON Lines 或 YAML',
    checking: '正在检查…',
    total: '记录',
    valid: '有效',
    invalid: '无效',
    omitted: '未显示的错误',
    line: '行',
    field: '字段',
    message: '消息',
  },
  'zh-TW': {
    name: '繁體中文',
    language: '語言',
    formTitle: '檢查一筆記錄',
    formHint: '瀏覽器會在輸入時檢查每個欄位。標有 * 的欄位為必填。',
    send: '傳送到伺服器',
    add: '新增',
    remove: '移除',
    yes: '是',
    no: '否',
    answerTitle: '伺服器的回應',
    nothingSent: '尚未傳送任何內容。',
    accepted: '已通過',
    refused: '未通過',
    unreachable: '伺服器沒有回應。它還在執行嗎？',
    uploadTitle: '檢查整個檔案',
    uploadHint: 'CSV、TSV、JSON、JSON Lines 或 YAML',
    checking: '正在檢查…',
    total: '記錄',
    valid: '有效',
    invalid: '無效',
    omitted: '未顯示的錯誤',
    line: '行',
    field: '欄位',
    message: '訊息',
  },
  ru: {
    name: 'Русский',
    language: 'Язык',
    formTitle: 'Проверка записи',
    formHint: 'Браузер проверяет каждое поле при вводе. Поля со знаком * обязательны.',
    send: 'Отправить на сервер',
    add: 'Добавить',
    remove: 'Удалить',
    yes: 'Да',
    no: 'Нет',
    answerTitle: 'Ответ сервера',
    nothingSent: 'Пока ничего не отправлено.',
    accepted: 'Принято',
    refused: 'Отклонено',
    unreachable: 'Сервер не ответил. Он ещё работает?',
    uploadTitle: 'Проверка целого файла',
    uploadHint: 'CSV, TSV, JSON, JSON Lines или YAML',
    checking: 'Идёт проверка…',
    total: 'Записей',
    valid: 'Верных',
    invalid: 'С ошибками',
    omitted: 'Не показано ошибок',
    line: 'Строка',
    field: 'Поле',
    message: 'Сообщение',
  },
};

function localeFor(tag: string): LocaleName | undefined {
  const [language, ...details] = tag.toLowerCase().split('-');
  if (language !== 'zh') return LOCALE_NAMES.find((name) => name === language);
  return /^(hant|tw|hk|mo)$/.test(details[0] ?? '') ? 'zh-TW' : 'zh-CN';
}

/** The locale for the first of these language tags that has one. */
export function pickLocale(tags: readonly string[]): LocaleName | undefined {
  return tags.map(localeFor).find(Boolean);
}
