export { camelCase, kebabCase, lowerFirst, snakeCase, upperFirst, upperWords } from './values/case.js';
export { toBigInt, toBool, toFloat, toInt, toStr, toUint } from './values/convert.js';
export { getPath, setPath, splitPath } from './values/path.js';
