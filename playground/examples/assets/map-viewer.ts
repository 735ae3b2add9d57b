// Map viewer
// Drop a folder with a Tiled map or an LDtk project in it on the picture. Drag to pan, and scroll to zoom. Nothing is uploaded.
import {
  type ColorLike,
  type DragUpdateEvent,
  FlameGame,
  type PositionComponent,
  Rect,
  type ScrollEvent,
} from 'flamelet';
import { LdtkLevelComponent, LdtkProject, TiledComponent, TiledMap } from 'flamelet/maps';
import { element, type Page } from '../../shell/page.js';
import { DroppedFolder } from './map-viewer/dropped-folder.js';

type Level = PositionComponent & { layers: readonly (PositionComponent & { name: string })[] };

class Viewer extends FlameGame {
  background: ColorLike | null = null;

  show(levels: Level[], { center, width, height }: Rect): void {
    this.world.removeAll();
    this.world.addAll(levels);
    this.camera.viewfinder.position = center;
    this.camera.viewfinder.visibleGameSize = { x: width || 1, y: height || 1 };
  }

  override backgroundColor(): ColorLike {
    return this.background ?? '#2a3046';
  }

  override onDragUpdate({ worldDelta }: DragUpdateEvent): void {
    this.camera.viewfinder.position.sub(worldDelta);
  }

  override onScroll({ scrollDelta }: ScrollEvent): void {
    const { viewfinder } = this.camera;
    viewfinder.zoom = Math.max(0.01, Math.min(32, viewfinder.zoom * 2 ** (-scrollDelta.y / 400)));
  }
}

export default async (page: Page) => {
  const game = new Viewer({ pixelArt: true });
  const switches = page.panel.appendChild(element('p'));
  let shown: { dispose(): void } | undefined;
  page.onLeave(() => shown?.dispose());

  const open = async (url: string, name: string, resolve?: (name: string) => string | undefined) => {
    const loaded = await (name.endsWith('.ldtk') ? LdtkProject : TiledMap).load(url, { resolve });
    const levels: Level[] = [];
    if (loaded instanceof TiledMap) levels.push(new TiledComponent({ map: loaded }));
    else {
      for (const { iid } of loaded.worlds[0]?.levels ?? []) {
        const level = await loaded.level(iid);
        levels.push(new LdtkLevelComponent({ level, position: level.position }));
      }
    }
    shown?.dispose();
    shown = loaded;
    game.background = loaded.backgroundColor;
    game.show(
      levels,
      loaded instanceof TiledMap ? loaded.bounds : Rect.enclosing(levels.flatMap((level) => level.toRect().corners)),
    );
    switches.replaceChildren(...switchesFor(levels));
    page.note(name);
  };

  page.onFolder('Open a folder', async (files) => {
    const folder = new DroppedFolder(files);
    const maps = await folder.findMaps();
    if (maps.length === 0) throw new Error('There is no .tmx, .tmj, .json or .ldtk map among those files.');
    const choose = (path: string) => folder.use(path, (url, resolve) => open(url, path, resolve));
    const choice = element('select', {
      ariaLabel: 'Map',
      onchange: () => choose(choice.value).catch((error) => page.note(error.message)),
    });
    choice.append(...maps.map((path) => new Option(path)));
    page.panel.querySelector('select')?.remove();
    if (maps.length > 1) page.panel.prepend(choice);
    await choose(maps[0]);
  });
  await open('assets/maps/island.tmx', 'island.tmx');
  return game;
};

/** A check box for each name of a layer. */
function switchesFor(levels: Level[]): HTMLElement[] {
  const layers = levels.flatMap((level) => level.layers);
  return [...new Set(layers.map(({ name }) => name))].map((name) => {
    const named = layers.filter((layer) => layer.name === name);
    const box = element('input', { type: 'checkbox', checked: named[0].isVisible });
    box.onchange = () => {
      for (const layer of named) layer.isVisible = box.checked;
    };
    const label = element('label');
    label.append(box, ` ${name} `);
    return label;
  });
}
