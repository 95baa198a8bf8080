import { matchAt } from '../ansi/codes.js';
import { type ColorLevel, type Look, overlay } from '../styles/look.js';
import { createPaint } from '../styles/paint.js';
import { lookOfTag } from './names.js';

// A run of backslashes with the `<` that it escapes, if any, or something shaped like a tag.
const TOKEN = /(\\+)(<?)|<(\/?)([\w=;,# -]{0,200})>/g;

/** Turns tagged text into styled text, piece by piece and in linear time. */
export class Renderer {
  readonly #level: ColorLevel;
  readonly #themes: ReadonlyMap<string, Look>;
  readonly #open: { tag: string; look: Look }[] = [];
  /** How often each tag is open, so that a stray closing tag needs no search. */
  readonly #openCounts = new Map<string, number>();
  #styled = '';
  #pending = '';

  constructor(level: ColorLevel, themes: ReadonlyMap<string, Look>) {
    this.#level = level;
    this.#themes = themes;
  }

  /** Adds text in which nothing is a tag. */
  addText(text: string): void {
    this.#pending += text;
  }

  addTagged(text: string): void {
    let done = 0;
    for (let token = matchAt(TOKEN, text, 0); token; token = matchAt(TOKEN, text, done)) {
      const [whole, backslashes, bracket, slash, tag = ''] = token;
      this.addText(text.slice(done, token.index));
      done = token.index + whole.length;
      if (backslashes && bracket) {
        // Each pair is one backslash. One left over makes the bracket text; otherwise it is read again, as a tag.
        this.addText(backslashes.slice(0, backslashes.length >> 1));
        if (backslashes.length % 2 === 1) this.addText(bracket);
        else done--;
      } else if (backslashes || !(slash ? this.#close(tag) : this.#start(tag))) this.addText(whole);
    }
    this.addText(text.slice(done));
  }

  /** The styled text. Tags that are still open end with it. */
  finish(): string {
    this.#flush();
    return this.#styled;
  }

  get #look(): Look {
    return this.#open.at(-1)?.look ?? [];
  }

  #flush(): void {
    if (this.#pending !== '') this.#styled += createPaint(this.#look, this.#level)(this.#pending);
    this.#pending = '';
  }

  #count(tag: string, change: number): void {
    this.#openCounts.set(tag, (this.#openCounts.get(tag) ?? 0) + change);
  }

  #start(tag: string): boolean {
    const look = this.#themes.get(tag) ?? lookOfTag(tag);
    if (!look) return false;
    this.#flush();
    this.#open.push({ tag, look: overlay(this.#look, look) });
    this.#count(tag, 1);
    return true;
  }

  /** Closes the innermost tag, or the one named together with those inside it. */
  #close(tag: string): boolean {
    if (tag === '' ? this.#open.length === 0 : !this.#openCounts.get(tag)) return false;
    this.#flush();
    for (let closed = this.#open.pop(); closed; closed = this.#open.pop()) {
      this.#count(closed.tag, -1);
      if (tag === '' || tag === closed.tag) break;
    }
    return true;
  }
}
