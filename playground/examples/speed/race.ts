// Race the peers
// The benchmark's scenes, on your own GPU: Flamelet, then each way that PixiJS and Phaser offer, each in a fresh frame.
// Engine time is the main thread's work; frame time runs until the picture is finished.
import { FlameGame, TextComponent } from 'flamelet';
import type { Lane } from '../../race/lane.js';
import scenes from '../../race/scenes.json';
import { element, type Page } from '../../shell/page.js';

async function runLane(page: Page, query: Record<string, string>) {
  const frame = element('iframe', { src: `race/lane.html?${new URLSearchParams(query)}`, title: query.engine });
  Object.assign(frame.style, {
    position: 'absolute',
    inset: '0',
    width: '100%',
    height: '100%',
    border: '0',
    zIndex: '9',
  });
  await new Promise((resolve) => page.stage.appendChild(frame).addEventListener('load', resolve));
  page.onLeave(() => frame.remove());
  try {
    const { stopwatch } = await (frame.contentWindow as unknown as { lane: Lane }).lane.start();
    return await stopwatch.lap(600);
  } finally {
    frame.remove();
  }
}

export default function (page: Page): FlameGame {
  const table = page.panel.appendChild(element('table'));
  const addRow = (tag: 'th' | 'td', ...cells: string[]) =>
    table.insertRow().append(...cells.map((textContent) => element(tag, { textContent })));
  const choice = page.select(
    'Scene',
    scenes.map(({ title }) => title),
    () => {},
  );
  let running = false;

  page.button('Race', async () => {
    if (running) return;
    if (origin === 'null') return page.note('The race opens frames, which edited code may not. Press Reset to race.');
    running = true;
    const { name, ours = name, count, peers, hasText } = scenes[choice.selectedIndex];
    table.replaceChildren();
    addRow('th', '', 'Engine ms', 'Frame ms', 'Draw calls');
    try {
      for (const { engine, scene, way } of [{ engine: 'flamelet', scene: ours, way: 'Flamelet' }, ...peers]) {
        const lap = await runLane(page, { engine, scene, count: `${count}`, hasText: `${hasText}` });
        addRow('td', way, lap.engine.toFixed(3), lap.frame.toFixed(1), `${lap.draws}`);
      }
    } catch (error) {
      page.note(String(error));
    }
    running = false;
  });

  const game = new FlameGame();
  game.camera.viewport.add(new TextComponent({ text: 'Pick a scene and press Race.', position: { x: 16, y: 120 } }));
  game.paused = true;
  return game;
}
