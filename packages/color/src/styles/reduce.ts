import { END_BACKGROUND, endOf } from '../ansi/pen.js';
import type { ColorLevel, Setting } from './look.js';
import { COLORS, INDEXED, RGB, TO_BACKGROUND } from './palette.js';

type Channels = readonly [red: number, green: number, blue: number];

// The 256 colours are 16 named ones, a cube of 6 steps a channel, and 24 grays.
const CUBE_START = 16;
const GRAY_START = 232;

const cubeStep = (channel: number): number => (channel < 48 ? 0 : Math.max(1, Math.floor((channel - 35) / 40)));
const cubeChannel = (step: number): number => (step === 0 ? 0 : 55 + 40 * step);

function channelsOf(index: number): Channels {
  if (index >= GRAY_START) {
    const gray = 8 + 10 * (index - GRAY_START);
    return [gray, gray, gray];
  }
  const cell = index - CUBE_START;
  return [cubeChannel(Math.floor(cell / 36)), cubeChannel(Math.floor(cell / 6) % 6), cubeChannel(cell % 6)];
}

function nearestOf256([red, green, blue]: Channels): number {
  const distance = (index: number): number => {
    const [r, g, b] = channelsOf(index);
    return Math.hypot(r - red, g - green, b - blue);
  };
  const inCube = CUBE_START + 36 * cubeStep(red) + 6 * cubeStep(green) + cubeStep(blue);
  const gray = GRAY_START + Math.min(23, Math.max(0, Math.round(((red + green + blue) / 3 - 8) / 10)));
  return distance(gray) < distance(inCube) ? gray : inCube;
}

// Goes by hue, because the nearest colour by distance turns every pastel gray.
function nearestOf16(channels: Channels): number {
  const high = Math.max(...channels);
  const low = Math.min(...channels);
  if (high - low < 40) {
    if (high < 160) return high < 56 ? COLORS.black : COLORS.gray;
    return high < 232 ? COLORS.white : COLORS.lightWhite;
  }
  const hue = channels.reduce((bits, channel, place) => bits | (Number(channel > (high + low) / 2) << place), 0);
  return (high > 215 ? COLORS.gray : COLORS.black) + hue;
}

function namedColorAt(index: number): number {
  if (index >= CUBE_START) return nearestOf16(channelsOf(index));
  return index < 8 ? COLORS.black + index : COLORS.gray + index - 8;
}

/** The closest setting that a terminal of this level understands. */
export function reduce(setting: Setting, level: ColorLevel): Setting {
  const [first, mode, red = 0, green = 0, blue = 0] = setting;
  if (mode === undefined || level === 3) return setting;
  if (level === 2) return mode === RGB ? [first, INDEXED, nearestOf256([red, green, blue])] : setting;
  const named = mode === RGB ? nearestOf16([red, green, blue]) : namedColorAt(red);
  return [endOf(first) === END_BACKGROUND ? named + TO_BACKGROUND : named];
}
