import { ButtonComponent, JoystickComponent, SpriteComponent } from 'flamelet';
import type { Art } from './art.js';

/** A stick and a jump for the thumbs, and a pause button for a mouse too, by the names that the bindings use. */
export function createTouchControls(art: Art, hasTouch: boolean) {
  const [background, knob, up, down, pause] = [0, 1, 2, 3, 4].map(
    (i) => new SpriteComponent({ sprite: art.touch.getSprite(0, i) }),
  );
  const stick = new JoystickComponent({ background, knob, knobRadius: 14, margin: { left: 14, bottom: 10 } });
  const jump = new ButtonComponent({ button: up, buttonDown: down, margin: { right: 14, bottom: 10 } });
  stick.isVisible = jump.isVisible = hasTouch;
  // Each picture has a clear border, which a finger can hit too.
  return { stick, jump, pause: new ButtonComponent({ button: pause, margin: { right: -8, top: -8 } }) };
}
