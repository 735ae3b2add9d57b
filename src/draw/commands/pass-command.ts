import type { Texture } from '../atlas/texture.js';
import { PixelArea } from '../filters/pixel-area.js';
import type { Effect } from '../paint/material.js';
import { Clip } from '../state/draw-state.js';
import { Command } from './command.js';

/** The GLSL of a pass, which defines `effect`, and what it reads beside the pictures. */
export type PassShader = Pick<Effect, 'source' | 'uniforms' | 'textures'>;

/**
 * Where each part of `geometry` is, in vectors of four:
 *
 *   PLACE         the quad's corner and size on its surface
 *   INPUT, OTHER  texture coordinates at that corner, and their span · the box that taps stay in · the matrix from the
 *                 component's units to texture coordinates
 *   FRAME         uv at that corner, and the box's size in units · the matrix from the quad's corners to uv · the
 *                 box's size in pixels, and the opacity
 */
export const PASS_LAYOUT = { PLACE: 0, INPUT: 1, OTHER: 4, FRAME: 7, PASS_VECTORS: 10, VALUE_VECTORS: 10 } as const;

/** One upright quad that reads one or two pictures through a shader. */
export class PassCommand extends Command {
  shader: PassShader | null = null;
  input: Texture | null = null;
  other: Texture | null = null;
  /** Whether it blends with its surface, under a clip. Any other pass replaces what is there. */
  isLast = false;
  /** The earliest stage at which it can run: see filters/sheets.ts. */
  stage = 0;
  readonly geometry = new Float32Array(4 * PASS_LAYOUT.PASS_VECTORS);
  readonly values = new Float32Array(4 * PASS_LAYOUT.VALUE_VECTORS);
  /** What it covers of its surface. */
  readonly area = new PixelArea();
  /** The clip of a pass that is not the last. */
  readonly ownClip = new Clip();

  override release(): void {
    this.shader = this.input = this.other = this.ownClip.target = null;
  }
}
