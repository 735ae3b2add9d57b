import type { AtlasSlot, Texture } from '../draw/atlas/texture.js';
import type { TextureAtlas } from '../draw/atlas/texture-atlas.js';
import { RetainedBuffer } from '../draw/buffers/retained-buffer.js';
import { WordBuffer } from '../draw/buffers/word-buffer.js';
import type { Canvas } from '../draw/canvas.js';
import { BATCH_ROW } from '../draw/commands/sprite-batch-command.js';
import type { GameImage } from '../draw/images/game-image.js';
import { Paint } from '../draw/paint/paint.js';
import {
  FLAG_TRIMMED,
  imageFeatures,
  MIPMAP_BELOW,
  multiplyColors,
  packColor,
  STYLE_SHIFT,
  USES_MIPMAPS,
} from '../draw/quads/quad-format.js';
import { SPRITE_BATCH } from '../gpu/drawers/sprite-batch-drawer.js';
import type { Color } from '../math/color.js';
import type { Point } from '../math/vector2.js';
import type { Sprite } from './sprite.js';

const WHOLE = [1, 0, 0, 1, 0, 0];

interface ImageUse {
  image: GameImage;
  count: number;
  /** Where the image was when its sprites' words were written. */
  slot: AtlasSlot | undefined;
}

/**
 * What each sprite of a batch looks like, in 8 words: its box about the anchor, as floats, then the last four
 * words of an ordinary quad. It is apart from the poses because it seldom changes.
 */
export class BatchLooks {
  readonly sprites: (Sprite | null)[] = [];
  private readonly buffer = new RetainedBuffer(8 * BATCH_ROW);
  /** The anchor and the size of each index; a NaN size follows the sprite. It never goes to the GPU. */
  private readonly frames = new WordBuffer(4 * BATCH_ROW);
  private readonly useOf = new Map<GameImage, ImageUse>();
  private uses: ImageUse[] = [];
  private atlas: TextureAtlas | undefined;
  /** Runs of indices that share a texture: just one, unless an image is too large for the atlas. */
  private runs: { first: number; texture: Texture }[] | undefined;
  /** The least size per texel, and the least scale, ever seen: they say whether mipmaps may be needed. */
  private leastSize = Infinity;
  private leastScale = Infinity;
  private hasHeldPacked = false;
  private readonly ink = new Paint();

  add(index: number, sprite: Sprite, anchor: Point, size: Point | undefined): void {
    this.buffer.extend(8 * index + 8);
    this.frames.grow(4 * index + 4);
    const { floats } = this.frames;
    floats[4 * index] = anchor.x;
    floats[4 * index + 1] = anchor.y;
    floats[4 * index + 2] = size?.x ?? Number.NaN;
    floats[4 * index + 3] = size?.y ?? Number.NaN;
    this.setSprite(index, sprite);
  }

  setSprite(index: number, sprite: Sprite): void {
    const old = this.sprites[index];
    if (old === sprite) return;
    if (old?.image !== sprite.image) {
      this.count(sprite.image, 1);
      if (old) this.count(old.image, -1);
    }
    this.sprites[index] = sprite;
    this.hasHeldPacked ||= sprite.region.trim !== null;
    this.write(index, sprite);
  }

  setColor(index: number, { r, g, b, a }: Color): void {
    this.buffer.words[8 * index + 6] = packColor(r, g, b, a);
    this.buffer.touch(8 * index);
  }

  noteScale(scale: number): void {
    if (scale !== 0) this.leastScale = Math.min(this.leastScale, Math.abs(scale));
  }

  remove(index: number): void {
    this.count((this.sprites[index] as Sprite).image, -1);
    this.sprites[index] = null;
  }

  clear(): void {
    this.sprites.length = this.buffer.usedWords = 0;
    this.useOf.clear();
    this.uses = [];
    this.runs = undefined;
    this.leastSize = this.leastScale = Infinity;
    this.hasHeldPacked = false;
  }

  draw(canvas: Canvas, poses: WordBuffer, paint: Paint): void {
    const { atlas, view: state } = canvas;
    if (paint.shader && this.hasHeldPacked) {
      this.drawOneByOne(canvas, poses, paint);
      return;
    }
    this.locate(atlas);
    this.runs ??= this.findRuns();
    const { runs } = this;
    const zoom = Math.min(state.a ** 2 + state.b ** 2, state.c ** 2 + state.d ** 2);
    const shrunk = zoom * (this.leastSize * this.leastScale) ** 2 < MIPMAP_BELOW;
    const sampling = (shrunk ? USES_MIPMAPS : 0) | imageFeatures(paint.flags | (this.hasHeldPacked ? FLAG_TRIMMED : 0));
    for (let i = 0; i < runs.length; i++) {
      const command = canvas.addRetained(SPRITE_BATCH, paint);
      command.quads = poses;
      command.looks = this.buffer;
      command.flags = paint.flags;
      command.texture = runs[i].texture;
      command.first = runs[i].first;
      command.count = (i + 1 < runs.length ? runs[i + 1].first : this.sprites.length) - command.first;
      command.features |= sampling;
    }
  }

  /** A shader sees a trimmed or turned sprite's whole frame, which only the quad stream can describe. */
  private drawOneByOne(canvas: Canvas, { floats: poses }: WordBuffer, paint: Paint): void {
    const { ink, sprites } = this;
    const frames = this.frames.floats;
    ink.shader = paint.shader;
    ink.blendMode = paint.blendMode;
    ink.flags = paint.flags;
    for (let i = 0; i < sprites.length; i++) {
      const sprite = sprites[i];
      if (!sprite) continue;
      const isSized = !Number.isNaN(frames[4 * i + 2]);
      const width = isSized ? frames[4 * i + 2] : sprite.size.x;
      const height = isSized ? frames[4 * i + 3] : sprite.size.y;
      ink.imageColor = multiplyColors(this.buffer.words[8 * i + 6], paint.imageColor);
      canvas.save();
      canvas.translate(poses[4 * i], poses[4 * i + 1]);
      canvas.rotate(poses[4 * i + 2]);
      canvas.scale(poses[4 * i + 3]);
      canvas.drawRegion(sprite.region, -frames[4 * i] * width, -frames[4 * i + 1] * height, width, height, ink);
      canvas.restore();
    }
  }

  /** Writes every sprite again if an image has moved, as after eviction or in another game. */
  private locate(atlas: TextureAtlas): void {
    let moved = atlas !== this.atlas;
    this.atlas = atlas;
    for (let i = 0; i < this.uses.length; i++) {
      const use = this.uses[i];
      const slot = atlas.slotFor(use.image);
      if (slot) slot.lastUsed = atlas.frame;
      moved ||= slot !== use.slot;
      use.slot = slot;
    }
    if (!moved) return;
    this.runs = undefined;
    for (const [index, sprite] of this.sprites.entries()) if (sprite) this.write(index, sprite);
  }

  private count(image: GameImage, change: number): void {
    let use = this.useOf.get(image);
    if (!use || use.count + change === 0) {
      use = { image, count: use?.count ?? 0, slot: this.atlas?.slotFor(image) };
      if (change > 0) this.useOf.set(image, use);
      else this.useOf.delete(image);
      this.uses = [...this.useOf.values()];
    }
    use.count += change;
    if (this.runs?.length !== 1 || this.runs[0].texture !== use.slot?.texture) this.runs = undefined;
  }

  private findRuns(): { first: number; texture: Texture }[] {
    const runs: { first: number; texture: Texture }[] = [];
    for (const [index, sprite] of this.sprites.entries()) {
      const texture = sprite && this.useOf.get(sprite.image)?.slot?.texture;
      if (texture && texture !== runs.at(-1)?.texture) runs.push({ first: runs.length > 0 ? index : 0, texture });
    }
    return runs;
  }

  private write(index: number, { region, size }: Sprite): void {
    const { atlas, buffer } = this;
    if (!atlas) return;
    const { floats, words } = buffer;
    const frame = this.frames.floats;
    const at = 8 * index;
    buffer.touch(at);
    if (region.slot?.owner !== atlas && !region.locate(atlas)) {
      floats.fill(0, at, at + 4);
      return;
    }
    const sized = !Number.isNaN(frame[4 * index + 2]);
    const width = sized ? frame[4 * index + 2] : size.x;
    const height = sized ? frame[4 * index + 3] : size.y;
    const part = region.trim?.matrix ?? WHOLE;
    const x = (part[4] - frame[4 * index]) * width;
    const y = (part[5] - frame[4 * index + 1]) * height;
    // A frame that was packed sideways is stored a quarter turn back; the shader turns it forward again.
    const sideways = part[0] === 0;
    floats[at] = sideways ? y : x;
    floats[at + 1] = sideways ? -x : y;
    floats[at + 2] = sideways ? part[1] * height : part[0] * width;
    floats[at + 3] = sideways ? -part[2] * width : part[3] * height;
    words[at + 4] = region.sourceFrom;
    words[at + 5] = region.sourceTo;
    words[at + 7] = region.meta | (sideways ? 1 << STYLE_SHIFT : 0);
    const perTexel = Math.max(Math.abs(floats[at + 2]) / region.width, Math.abs(floats[at + 3]) / region.height);
    this.leastSize = Math.min(this.leastSize, perTexel);
  }
}
