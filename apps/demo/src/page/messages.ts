/** One message for one field. */
export interface Message {
  field: string;
  message: string;
}

/** Shows each message at its field, or else at the nearest parent that the form has, if `isDue` says so for that place. */
export function showMessages(
  fields: HTMLElement,
  messages: readonly Message[],
  isDue: (box: HTMLElement) => boolean,
): void {
  const boxes = [...fields.querySelectorAll<HTMLElement>('[data-path]')];
  const boxOf = ({ field }: Message): HTMLElement | undefined =>
    boxes.findLast(({ dataset }) => `${field}.`.startsWith(`${dataset.path}.`));
  const placed = new Map(messages.toReversed().map((entry) => [boxOf(entry), entry.message]));
  for (const box of boxes) {
    const text = (isDue(box) && placed.get(box)) || '';
    const holder = box.querySelector(':scope > .message') as HTMLElement;
    // A screen reader would repeat a message that is written again.
    if (holder.textContent !== text) holder.textContent = text;
    box.querySelector(':scope > input, :scope > select')?.setAttribute('aria-invalid', String(text !== ''));
  }
}
