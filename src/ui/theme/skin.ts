import type { Component } from '../../components/component.js';
import { nodeOf } from '../../components/tree/node-access.js';
import type { Canvas } from '../../draw/canvas.js';

/** @internal Where a part of a control is drawn, and in what state. Each part keeps one, so no number is boxed. */
export class Face {
  // These start fractional so that V8 stores them as doubles from the first frame.
  left = 0.5;
  top = 0.5;
  width = 0.5;
  height = 0.5;
  /** From 0 to 1, as it eases. */
  hover = 0;
  /** From 0 to 1, as it eases. */
  press = 0;
  isDisabled = false;

  set(left: number, top: number, width: number, height: number): this {
    this.left = left;
    this.top = top;
    this.width = width;
    this.height = height;
    return this;
  }

  /** Takes the box of `part`, which is `owner` or an upright child of it, in the coordinates of `owner`. */
  cover(part: Component, owner: Component): this {
    const { position, size } = nodeOf(part);
    this.left = this.top = 0;
    this.width = size.x;
    this.height = size.y;
    if (part === owner) return this;
    this.left = position.x;
    this.top = position.y;
    return this;
  }
}

/** @internal Draws one part of a control, from colours or from sprites. */
export interface Skin {
  /** Whether it has a picture for the disabled state. One that has none is drawn faded. */
  readonly showsDisabled: boolean;
  draw(canvas: Canvas, face: Face): void;
}
