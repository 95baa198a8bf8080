const SECONDS_IN = { minute: 60, hour: 3600, day: 86_400 };
const MOST_DAYS = 99;

/** Such as `7s`, `2m05s` or `1h30m`. */
export function formatDuration(milliseconds: number): string {
  const { minute, hour, day } = SECONDS_IN;
  const seconds = Math.floor(milliseconds / 1000);
  const pair = (large: number, largeUnit: string, small: number, smallUnit: string): string =>
    `${Math.floor(seconds / large)}${largeUnit}${String(Math.floor((seconds % large) / small)).padStart(2, '0')}${smallUnit}`;
  if (seconds < minute) return `${seconds}s`;
  if (seconds < hour) return pair(minute, 'm', 1, 's');
  if (seconds < day) return pair(hour, 'h', minute, 'm');
  return seconds > MOST_DAYS * day ? `>${MOST_DAYS}d` : pair(day, 'd', hour, 'h');
}

function scale(amount: number, base: number, units: readonly string[]): string {
  let scaled = amount;
  let power = 0;
  // The margin keeps 1023.99 from being rounded up to "1024.0".
  for (; scaled >= base - 0.05 && power < units.length - 1; power++) scaled /= base;
  return (power === 0 ? formatCount(Number(scaled.toPrecision(3))) : scaled.toFixed(1)) + units[power];
}

export function formatCount(count: number): string {
  return String(Number(count.toFixed(2)));
}

/** Such as `512 B` or `1.5 MiB`. */
export function formatBytes(bytes: number): string {
  const whole = Math.round(bytes);
  return whole < 1024 ? `${whole} B` : scale(whole, 1024, [' B', ' KiB', ' MiB', ' GiB', ' TiB', ' PiB']);
}

/** Such as `0.25`, `830` or `1.2M`. */
export function formatRoughly(count: number): string {
  return scale(count, 1000, ['', 'k', 'M', 'G']);
}
