// The smoke tests in a real Firefox. FIREFOX_PATH names the browser if it is not found.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { smokeTest } from '../smoke/smoke-test.mjs';

const { FIREFOX_PATH, PATH = '' } = process.env;
const executablePath =
  FIREFOX_PATH ??
  [
    ...['firefox-esr', 'firefox'].flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    join(process.env.PROGRAMFILES ?? '', 'Mozilla Firefox/firefox.exe'),
  ].find(existsSync);
if (!executablePath) throw new Error('Firefox was not found. Install it, or set FIREFOX_PATH.');

const browser = await puppeteer.launch({
  browser: 'firefox',
  executablePath,
  headless: false,
  timeout: 120_000,
  extraPrefsFirefox: { 'webgl.force-enabled': true },
});
console.log(await browser.version());
await smokeTest(await browser.newPage(), () => browser.close());
