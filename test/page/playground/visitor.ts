// What a visitor does in the editor.
import type { Frame, Page } from 'playwright';
import { screenshotPixels } from '../../support/site.mjs';

export const editorOf = (page: Page) => page.getByRole('textbox', { name: 'Code', exact: true });
export const buttonOf = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

/** A game that fills its canvas with one colour, once. */
export const plainGame = (color: string) =>
  `import { Game } from 'flamelet';\nexport default () => Object.assign(new Game(), { paused: true, backgroundColor: () => '${color}' });`;

/** Pastes over all of the open file. */
export async function replaceCode(page: Page, code: string): Promise<void> {
  await editorOf(page).press('ControlOrMeta+a');
  await editorOf(page).evaluate((editor, code) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', code);
    editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, code);
}

/** The frame that `act` starts, once its game runs or has failed. */
export async function nextFrame(page: Page, act: () => Promise<unknown>): Promise<Frame> {
  await page.evaluate(() => document.querySelector('iframe')?.classList.add('old'));
  await act();
  const frame = await page.waitForSelector('iframe:not(.old, [data-state=starting])');
  return frame.contentFrame();
}

/** Puts code in the open file and runs it from the keyboard. */
export function runCode(page: Page, code: string): Promise<Frame> {
  return nextFrame(page, () => replaceCode(page, code).then(() => page.keyboard.press('ControlOrMeta+Enter')));
}

/** The colour on the screen just inside the stage's corner. */
export async function stageColor(page: Page): Promise<number[]> {
  const { x, y } = await page.locator('#view').boundingBox();
  const clip = { x: x + 12, y: y + 12, width: 1, height: 1 };
  const { data } = await screenshotPixels({ screenshot: () => page.screenshot({ clip }) });
  return [...data.subarray(0, 3)];
}

/** Waits for the first problem, and gives them all. */
export async function problemsOf(page: Page): Promise<string[]> {
  await page.locator('#problems > *').first().waitFor();
  return page.locator('#problems > *').allTextContents();
}
