// Scripts and symbols in which no character joins its neighbour. They spare loading and running the segmenter.
const NEVER_JOINED =
  /^[ -~\xa0-\u02ff\u0370-\u0482\u2010-\u2027\u2190-\u2bff\u3000-\u3029\u3041-\u3096\u30a0-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff60]*$/;

// Intl.Segmenter's time grows with the square of the length, so it sees only a window at a time.
const WINDOW = 128;

let segmenter: Intl.Segmenter | undefined;

function segmentWindow(text: string, start: number, size: number): Intl.Segments {
  const endsInsidePair = (text.codePointAt(start + size - 1) ?? 0) > 0xffff;
  segmenter ??= new Intl.Segmenter();
  return segmenter.segment(text.slice(start, start + size + Number(endsInsidePair)));
}

/** The character at `start`, which fills a whole window. */
function longCharacter(text: string, start: number): string {
  for (let size = WINDOW * 2; ; size *= 2) {
    const { segment } = segmentWindow(text, start, size).containing(0) as Intl.SegmentData;
    if (segment.length < size) return segment;
  }
}

/** Splits plain text into the characters that a reader sees (grapheme clusters), in linear time. */
export function characters(text: string): string[] {
  if (NEVER_JOINED.test(text)) return text.split('');
  const all: string[] = [];
  for (let start = 0; start < text.length; ) {
    const found = Array.from(segmentWindow(text, start, WINDOW), ({ segment }) => segment);
    // The last character may go on beyond the window.
    if (start + WINDOW < text.length) found.pop();
    if (found.length === 0) found.push(longCharacter(text, start));
    for (const character of found) {
      all.push(character);
      start += character.length;
    }
  }
  return all;
}
