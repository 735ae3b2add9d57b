import { checkFinite } from './checks.js';

/** A point in a box, as fractions of its size: (0, 0) is the top left, (1, 1) the bottom right. */
export class Anchor {
  static readonly topLeft: Anchor = new Anchor(0, 0);
  static readonly topCenter: Anchor = new Anchor(0.5, 0);
  static readonly topRight: Anchor = new Anchor(1, 0);
  static readonly centerLeft: Anchor = new Anchor(0, 0.5);
  static readonly center: Anchor = new Anchor(0.5, 0.5);
  static readonly centerRight: Anchor = new Anchor(1, 0.5);
  static readonly bottomLeft: Anchor = new Anchor(0, 1);
  static readonly bottomCenter: Anchor = new Anchor(0.5, 1);
  static readonly bottomRight: Anchor = new Anchor(1, 1);

  declare readonly x: number;
  declare readonly y: number;

  constructor(x: number, y: number) {
    this.x = checkFinite('An anchor’s x', x);
    this.y = checkFinite('An anchor’s y', y);
  }
}
