/** Whether text has a format. It never throws, and takes at most linear time. */
export type Check = (text: string) => boolean;

/** A function of `validator`, which decides what a quick check cannot. */
export type Judge = (text: string, options?: unknown) => boolean;

/** With the `u` flag, this range matches only a surrogate that has no partner. */
export const LONE_SURROGATE = /[\ud800-\udfff]/u;

/** The function that a module of `validator` holds, loaded on first use. */
export function judgeFrom(load: () => unknown): Judge {
  let judge: Judge | undefined;
  return (text, options) => {
    if (!judge) {
      const module = load() as Judge & { default?: Judge };
      judge = module.default ?? module;
    }
    return judge(text, options);
  };
}
