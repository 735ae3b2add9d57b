import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { go, ready, type StaticSite, type WatchedPage } from './static-site.js';
import { buttonOf, editorOf, nextFrame, plainGame, problemsOf, replaceCode, runCode, stageColor } from './visitor.js';

const ID = 'input/controls';

const FAILING_GAME = `import { Component, Game } from 'flamelet';
interface Dropped {
  withTheTypes: true;
}
class Late extends Component {
  override async onLoad() { await 0; throw new Error('late'); }
}
class Mine extends Game {
  timer = setTimeout(() => { throw '<b>hi</b>'; });
  override onLoad() {
    this.add(new Late());
    this.add(Object.assign(new Component(), { onLoad: () => (this.maxDt = -1) }));
    this.add(Object.assign(new Component(), { onLoad: () => this.images.load('no.png') }));
  }
  override update() { this.no.such(); }
}
export default () => new Mine();`;

/** Code, and a pattern for each problem that it has, in the order of their lines. */
const MISTAKES: [what: string, code: string, problems: RegExp[]][] = [
  ['bad syntax', '\n\nlet = = 1;', [/^controls.ts:3 SyntaxError/]],
  ['an unknown package', `\n\nimport 'left-pad';`, [/^controls.ts:3 Cannot import “left-pad”.*flamelet\/ui/]],
  ['an unknown export', `\nimport { Gaem } from 'flamelet';\nnew Gaem();`, [/^controls.ts:2 SyntaxError.*Gaem/]],
  [
    'each failure of an onLoad, a timer, an argument, an image and an update',
    FAILING_GAME,
    [
      /^controls.ts:6 Error: late/,
      /^controls.ts:9 <b>hi<\/b>$/,
      /^controls.ts:12 RangeError: maxDt/,
      /^controls.ts:13 .*no.png: not found/,
      /^controls.ts:15 TypeError.*in update of Mine/,
    ],
  ],
  ['no game', 'export default 5;', [/must be a function that returns a game/]],
];

const lineOf = (problem: string) => Number(/^controls.ts:(\d+)/.exec(problem)?.[1] ?? 0);

export function testEditing(site: StaticSite): void {
  let page: WatchedPage;
  beforeAll(async () => {
    page = await site.open(ID);
  });
  afterAll(() => page.context().close());

  test('typing runs the code in a sandboxed frame, and Reset brings the example back, but not for good', async () => {
    await ready(page, ID);
    await page.evaluate(() => game.pauseEngine());
    await nextFrame(page, () => replaceCode(page, plainGame('#ff0000')));
    await expect.poll(() => stageColor(page)).toEqual([255, 0, 0]);
    expect(await page.locator('iframe').getAttribute('sandbox')).not.toContain('same-origin');
    expect(await page.evaluate(() => [document.body.dataset.ready, widget.canvas.isConnected])).toEqual([
      undefined,
      false,
    ]);

    await buttonOf(page, 'Reset').click();
    await ready(page, ID);
    await page.evaluate(() => game.pauseEngine());
    expect([
      await page.locator('iframe').count(),
      await page.evaluate(() => localStorage.getItem('flamelet-draft:input/controls:examples/input/controls.ts')),
    ]).toEqual([0, null]);
    expect(await editorOf(page).textContent()).toContain('Keys, gamepad and joystick');
    await nextFrame(page, () => buttonOf(page, 'Bring them back').click());
    expect(await editorOf(page).textContent()).toContain('#ff0000');
    expect(page.errors).toEqual([]);
  });

  test.each(MISTAKES)('%s shows at its line', async (_, code, patterns) => {
    await replaceCode(page, code);
    await page.locator('#problems').evaluate((list) => list.replaceChildren());
    await page.keyboard.press('ControlOrMeta+Enter');
    const sorted = async () => (await problemsOf(page)).sort((a, b) => lineOf(a) - lineOf(b));
    await expect.poll(sorted).toEqual(patterns.map((pattern) => expect.stringMatching(pattern)));
    const lines = (await sorted()).map(lineOf).filter(Boolean);
    const marked = await page.locator('.cm-line:has(.cm-lintRange-error)').allTextContents();
    expect(marked).toEqual(lines.map((line) => code.split('\n')[line - 1]));
  });

  test('an endless loop is stopped at its line, and waits to be asked after a reload', async () => {
    // The clock races, so that the guard's seconds pass at once.
    const code = `let time = 0;\nperformance.now = () => (time += 10);\nwhile (true) {}\n${plainGame('#00ff00')}`;
    await runCode(page, code);
    expect(await problemsOf(page)).toEqual([expect.stringMatching(/^controls.ts:3 RangeError: A loop was stopped/)]);
    await page.reload();
    await buttonOf(page, 'Run my edits').waitFor();
    expect([await editorOf(page).innerText(), await page.locator('iframe').count()]).toEqual([code, 0]);

    await runCode(page, plainGame('#00ff00'));
    expect(await page.locator('#problems > *, .cm-lintRange-error').count()).toBe(0);
  });

  test('edits outlast a change of example, and follow another tab', async () => {
    await replaceCode(page, plainGame('#0000ff'));
    await go(page, 'examples');
    expect(await page.locator('#cards a:has(mark) h3').allTextContents()).toEqual(['Keys, gamepad and joystick']);
    await nextFrame(page, () => go(page, ID));
    await expect.poll(() => stageColor(page)).toEqual([0, 0, 255]);

    const other = await page.context().newPage();
    await other.goto(page.url());
    await replaceCode(other, '// newer');
    await other.close();
    await expect.poll(() => editorOf(page).textContent()).toBe('// newer');
  });

  test('a problem in another file leads to its tab and line, and each file keeps its own undo', async () => {
    await go(page, 'assets/viewer');
    await ready(page, 'assets/viewer');
    await page.evaluate(() => game.pauseEngine());
    const tab = (name: string) => page.getByRole('tab', { name, exact: true });
    await tab('contents.ts').click();
    await editorOf(page).press('ControlOrMeta+Home');
    await page.keyboard.type('\nmissing;\n');
    await tab('contents.ts').press('Home');
    await editorOf(page).press('ControlOrMeta+z');
    await page.keyboard.press('ControlOrMeta+Enter');
    expect(await problemsOf(page)).toEqual(['contents.ts:2 ReferenceError: missing is not defined']);
    await page.locator('#problems button').click();
    expect(await page.locator('[role=tab][aria-selected=true], .cm-activeLine').allTextContents()).toEqual([
      'contents.ts',
      'missing;',
    ]);
    for (let i = 0; i < 20 && (await buttonOf(page, 'Reset').isVisible()); i++)
      await page.keyboard.press('ControlOrMeta+z');
    await ready(page, 'assets/viewer');
  });

  test('the divider is dragged over the frame, stays after a reload, and no line wraps', async () => {
    await go(page, ID);
    await runCode(page, `${plainGame('#000')}\n// ${'long '.repeat(60)}`);
    const { x } = await page.locator('#divider').boundingBox();
    const width = async () => Math.round((await page.locator('#source').boundingBox()).width);
    const before = await width();
    await page.mouse.move(x + 4, 250);
    await page.mouse.down();
    // The browser sends the pointer to a frame by the last picture that it drew.
    await stageColor(page);
    await page.mouse.move(x - 196, 250, { steps: 2 });
    await page.mouse.up();
    await page.mouse.move(x, 250);
    expect(await width()).toBe(before + 200);
    await page.reload();
    await editorOf(page).waitFor();
    expect([await width(), await page.locator('#divider').getAttribute('aria-valuenow')]).toEqual([before + 200, '75']);
    const heights = await page.locator('.cm-line').evaluateAll((lines) => lines.map((line) => line.offsetHeight));
    expect(Math.max(...heights) - Math.min(...heights)).toBeLessThanOrEqual(1);
  });

  test('where storage is refused, the visitor is told, and edits last as long as the page', async () => {
    const page = await site.open('');
    onTestFinished(() => page.context().close());
    await page.evaluate(() => Object.defineProperty(window, 'localStorage', { get: () => JSON.parse('') }) && 0);
    await go(page, ID);
    await replaceCode(page, '// mine');
    expect(await page.locator('#notice').textContent()).toContain('would not store');
    await go(page, 'examples');
    await go(page, ID);
    expect(await editorOf(page).textContent()).toBe('// mine');
  });
}
