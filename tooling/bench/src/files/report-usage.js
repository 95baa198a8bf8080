// Loaded before a measured program: at its end, writes what the process used to descriptor 3.
import { writeSync } from 'node:fs';
import { cpuNs } from '../measure/statistics.js';

process.on('exit', () => {
  writeSync(3, JSON.stringify({ seconds: cpuNs() / 1e9, megabytes: process.resourceUsage().maxRSS / 1024 }));
});
