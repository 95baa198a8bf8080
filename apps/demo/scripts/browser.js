import { chromium } from 'playwright-core';

/**
 * Starts an installed Chromium, headless and without its background traffic.
 * @param {string} executablePath
 */
export function launchBrowser(executablePath) {
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ];
  return chromium.launch({ executablePath, args });
}
