import { type InputActions, InputBindings } from 'flamelet';

export type Action = 'left' | 'right' | 'drop' | 'jump' | 'pause';
export type Actions = InputActions<Action>;

/** The settings screen changes the first key and the first pad input of each. */
export function createBindings(): InputBindings<Action> {
  return new InputBindings({
    left: ['ArrowLeft', 'KeyA', 'pad:left', 'pad:leftStick.left', 'touch:stick.left'],
    right: ['ArrowRight', 'KeyD', 'pad:right', 'pad:leftStick.right', 'touch:stick.right'],
    drop: ['ArrowDown', 'KeyS', 'pad:down', 'pad:leftStick.down', 'touch:stick.down'],
    jump: ['Space', 'ArrowUp', 'KeyW', 'pad:a', 'touch:jump'],
    pause: ['Escape', 'pad:start', 'touch:pause'],
  });
}
