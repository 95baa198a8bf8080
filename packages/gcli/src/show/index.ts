export { type BannerOptions, banner, type TitleOptions, title } from './headings.js';
export { type ListOptions, list } from './list.js';
export type { ShowOptions } from './surface.js';
export type { Column } from './table/columns.js';
export { type TableOptions, table } from './table/table.js';
export { type TreeOptions, tree } from './tree.js';
export { type DumpOptions, dump, type JsonOptions, json } from './values.js';
