// Asset viewer
// Drop an .aseprite file, an atlas with its images, an SVG or a picture here. Nothing leaves your browser.
// It reads Aseprite, TexturePacker, libGDX and Starling files. Choose an animation or a frame below to see it large.
import { type Canvas, Game, Paint, Rect, Sprite, type SpriteAnimationTicker, SpriteAtlas, Svg } from 'flamelet';
import type { Page } from '../../shell/page.js';
import { showContents } from './viewer/contents.js';

class Viewer extends Game {
  shown: Sprite | Svg | SpriteAnimationTicker | undefined;
  readonly paint = new Paint();
  private readonly outline = new Paint({ color: '#fff4', style: 'stroke', strokeWidth: 0 });

  override backgroundColor(): string {
    return '#2a3046';
  }

  override update(dt: number): void {
    if (this.shown && 'update' in this.shown) this.shown.update(dt);
  }

  override render(canvas: Canvas): void {
    if (!this.shown) return;
    const picture = 'update' in this.shown ? this.shown.getSprite() : this.shown;
    const { x: width, y: height } = picture.size;
    const zoom = 0.85 * Math.min(this.size.x / width, this.size.y / height);
    canvas.translate((this.size.x - width * zoom) / 2, (this.size.y - height * zoom) / 2);
    canvas.scale(zoom, zoom);
    canvas.drawRect(Rect.fromLTWH(0, 0, width, height), this.outline);
    picture.render(canvas, { overridePaint: this.paint });
  }
}

export default async (page: Page) => {
  const game = new Viewer();
  let close = () => {};
  page.onLeave(() => close());

  const open = (asset: SpriteAtlas | Svg | Sprite) => {
    close();
    const isAtlas = asset instanceof SpriteAtlas;
    const hide = isAtlas ? showContents(page.panel, asset, (shown) => Object.assign(game, { shown })) : undefined;
    if (!isAtlas) game.shown = asset;
    page.note(
      isAtlas
        ? `${asset.names.length} frames on ${asset.images.length} page(s)`
        : `${Math.round(asset.size.x)} × ${Math.round(asset.size.y)} px`,
    );
    close = () => {
      hide?.();
      (asset instanceof Sprite ? asset.image : asset).dispose();
    };
  };

  page.onFiles('Open files', async (files) => {
    const urls = new Map(files.map((file) => [file.name.normalize(), URL.createObjectURL(file)]));
    const isImage = (file: File) => file.type.startsWith('image/') && !/\.ase(prite)?$/i.test(file.name);
    const main = files.find((file) => !isImage(file)) ?? files[0];
    const url = urls.get(main.name.normalize()) as string;
    const resolve = (path: string) => {
      const name = path.normalize().replace(/.*[\\/]/, '');
      const pictures = files.filter(isImage);
      // With one picture, its name does not matter: Kenney's atlases, for one, give a wrong one.
      const isOnlyPicture = pictures.length === 1 && !name.endsWith('.json');
      const found = urls.get(name) ?? (isOnlyPicture ? urls.get(pictures[0].name.normalize()) : undefined);
      if (!found) throw new Error(`${main.name} needs ${name || 'an image'}. Drop them together.`);
      return found;
    };
    try {
      if (main.type === 'image/svg+xml') open(await Svg.load(url));
      else open(isImage(main) ? await game.loadSprite(url) : await SpriteAtlas.load(url, { resolve }));
    } catch (error) {
      throw new Error([...urls].reduce((text, [name, blob]) => text.replaceAll(blob, name), (error as Error).message));
    } finally {
      for (const blob of urls.values()) URL.revokeObjectURL(blob);
    }
  });
  page.toggle('Pixel art', true, (on) => {
    game.paint.filter = on ? 'pixelated' : 'smooth';
  });
  open(await SpriteAtlas.load('assets/images/slime.json'));
  return game;
};
