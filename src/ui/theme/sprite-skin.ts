import type { Canvas } from '../../draw/canvas.js';
import { Paint } from '../../draw/paint/paint.js';
import { checkChoice, checkInstance } from '../../math/checks.js';
import { Vector2 } from '../../math/vector2.js';
import { NineTileBox } from '../../scenery/nine-tile-box.js';
import type { Face, Skin } from './skin.js';

/** A picture for each state. Where one is left out, `normal` is lightened, darkened or faded. */
export interface SkinStates {
  normal: NineTileBox;
  hovered?: NineTileBox;
  pressed?: NineTileBox;
  disabled?: NineTileBox;
}

/** @internal Nine-tile sprites, one for each state. */
export class SpriteSkin implements Skin {
  readonly showsDisabled: boolean;
  readonly #states: SkinStates;
  readonly #darker = new Paint({ tint: 0xcccccc });
  readonly #glow = new Paint({ blendMode: 'additive', opacity: 0.16 });
  readonly #position = new Vector2(0.5, 0.5);
  readonly #size = new Vector2(0.5, 0.5);

  constructor(name: string, given: NineTileBox | SkinStates) {
    const hasStates = typeof given === 'object' && given !== null && 'normal' in given;
    this.#states = hasStates ? { ...given } : { normal: given };
    for (const [state, box] of Object.entries(this.#states)) {
      checkChoice(`A state of skins.${name}`, state, ['normal', 'hovered', 'pressed', 'disabled']);
      if (box === undefined && state !== 'normal') continue;
      checkInstance(hasStates ? `skins.${name}.${state}` : `skins.${name}`, box, NineTileBox, 'a NineTileBox');
    }
    this.showsDisabled = this.#states.disabled !== undefined;
  }

  draw(canvas: Canvas, face: Face): void {
    const { normal, hovered, pressed, disabled } = this.#states;
    const position = this.#position;
    const size = this.#size;
    position.x = face.left;
    position.y = face.top;
    size.x = face.width;
    size.y = face.height;
    if (face.isDisabled) (disabled ?? normal).draw(canvas, position, size);
    else if (face.press > 0.5) (pressed ?? normal).draw(canvas, position, size, pressed ? undefined : this.#darker);
    else if (face.hover > 0.5) {
      (hovered ?? normal).draw(canvas, position, size);
      if (!hovered) normal.draw(canvas, position, size, this.#glow);
    } else normal.draw(canvas, position, size);
  }
}
