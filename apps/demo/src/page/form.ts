import type { Field } from '../rules/field.js';
import { element, worded } from './dom.js';

/** `email` and `url` inputs would trim or rewrite what was typed, so formats only choose the keyboard. */
const INPUT_MODES: Record<string, string> = {
  integer: 'numeric',
  number: 'decimal',
  numeric: 'decimal',
  email: 'email',
  uri: 'url',
};

let lastId = 0;

function controlFor({ kind, choices, format, preset = '' }: Field): HTMLElement {
  if (kind === 'file') return element('input', { type: 'file' });
  if (kind !== 'boolean' && !choices) {
    const placeholder = preset || (format === 'date' ? 'yyyy-mm-dd' : '');
    return element('input', { type: 'text', inputmode: INPUT_MODES[format ?? kind] ?? 'text', placeholder });
  }
  // A checkbox cannot tell "no" from "not answered".
  const options = choices?.map((value) => element('option', { value }, value)) ?? [
    worded('option', 'yes', { value: 'true' }),
    worded('option', 'no', { value: 'false' }),
  ];
  for (const option of options) option.defaultSelected = option.value === preset;
  return element('select', {}, element('option', { value: '' }), ...options);
}

function listItems(item: Field, caption: string): HTMLElement[] {
  const items = element('div');
  const add = worded('button', 'add', { type: 'button' });
  const changed = (): boolean => add.dispatchEvent(new Event('input', { bubbles: true }));
  const addItem = (): HTMLElement => {
    const remove = worded('button', 'remove', { type: 'button' });
    const row = element('div', { class: 'item' }, buildField(item, caption), remove);
    remove.addEventListener('click', () => {
      row.remove();
      add.focus();
      changed();
    });
    return items.appendChild(row);
  };
  add.addEventListener('click', () => {
    addItem().querySelector<HTMLElement>('input, select')?.focus();
    changed();
  });
  return [items, add];
}

/** The controls for a field. `nameControls` gives them their names. */
export function buildField(field: Field, parentCaption = ''): HTMLElement {
  const id = `field-${++lastId}`;
  const caption = field.label ?? (field.key === '*' ? parentCaption : field.key);
  const mark = field.required ? [element('span', { class: 'mark', 'aria-hidden': 'true' }, ' *')] : [];
  const message = element('p', { id: `${id}-message`, class: 'message', 'aria-live': 'polite' });
  const children = field.children.filter((child) => child.checked);
  const isList = field.kind === 'list' && !field.splitsText;
  if (isList || children.length > 0) {
    const item = field.item ?? { ...field, key: '*', kind: 'text', required: false, preset: undefined };
    const content = isList
      ? listItems(item, caption)
      : [element('div', { class: 'fields' }, ...children.map((child) => buildField(child)))];
    const legend = element('legend', {}, caption, ...mark);
    return element('fieldset', { 'data-key': field.key, 'aria-describedby': message.id }, legend, ...content, message);
  }
  const control = controlFor(field);
  control.id = id;
  control.setAttribute('aria-describedby', message.id);
  control.setAttribute('aria-required', String(field.required));
  const label = element('label', { for: id }, caption, ...mark);
  return element('div', { class: 'field', 'data-key': field.key }, label, control, message);
}

function pathOf(box: HTMLElement): string {
  const parent = box.parentElement?.closest<HTMLElement>('[data-key]');
  const row = box.parentElement as HTMLElement;
  const key = box.dataset.key === '*' ? [...(row.parentElement?.children ?? [])].indexOf(row) : box.dataset.key;
  return parent ? `${parent.dataset.path}.${key}` : String(key);
}

/** Names each control by its path, such as `items.0.sku`. Items are counted anew, since one may have been removed. */
export function nameControls(fields: HTMLElement): void {
  for (const box of fields.querySelectorAll<HTMLElement>('[data-key]')) {
    box.dataset.path = pathOf(box);
    box.querySelector(':scope > input, :scope > select')?.setAttribute('name', box.dataset.path);
  }
}
