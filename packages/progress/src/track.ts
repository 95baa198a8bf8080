import type { TrackOptions } from './options.js';
import { Task } from './task/task.js';

// An item counts once the loop's body is done with it. A loop that leaves early reaches only the `finally`, and
// a generator cannot tell whether it broke or threw.
function* trackSync<Item>(items: Iterable<Item>, task: Task): Generator<Item, void> {
  try {
    task.start();
    for (const item of items) {
      yield item;
      task.advance();
    }
    task.end('finished');
  } catch (error) {
    task.fail();
    throw error;
  } finally {
    task.end('stopped');
  }
}

async function* trackAsync<Item>(items: AsyncIterable<Item>, task: Task): AsyncGenerator<Item, void> {
  try {
    task.start();
    for await (const item of items) {
      yield item;
      task.advance();
    }
    task.end('finished');
  } catch (error) {
    task.fail();
    throw error;
  } finally {
    task.end('stopped');
  }
}

/** Gives the same items, and shows a bar while they are taken. */
export function track<Item>(items: AsyncIterable<Item>, options?: TrackOptions): AsyncIterableIterator<Item>;
export function track<Item>(items: Iterable<Item>, options?: TrackOptions): IterableIterator<Item>;
export function track<Item>(
  items: Iterable<Item> | AsyncIterable<Item>,
  options?: TrackOptions,
): IterableIterator<Item> | AsyncIterableIterator<Item>;
export function track<Item>(
  items: Iterable<Item> | AsyncIterable<Item>,
  options: TrackOptions = {},
): IterableIterator<Item> | AsyncIterableIterator<Item> {
  const source: { length?: unknown; size?: unknown } = Object(items);
  // A string's length counts halves of characters, too.
  const size = typeof items === 'string' ? [...(items as string)].length : (source.length ?? source.size);
  const task = new Task('bar', options.total ?? (typeof size === 'number' ? size : undefined), options);
  if (Symbol.asyncIterator in source) return trackAsync(items as AsyncIterable<Item>, task);
  if (Symbol.iterator in source) return trackSync(items as Iterable<Item>, task);
  throw new TypeError('track() takes an iterable or an async iterable.');
}
