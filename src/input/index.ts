export { ButtonComponent, type ButtonComponentOptions } from './button-component.js';
export { Draggable, type DraggableOptions } from './draggable.js';
export { type GamepadButtonName, GamepadComponent, type GamepadComponentOptions } from './gamepad-component.js';
export { HudMarginComponent, type HudMarginComponentOptions } from './hud-margin-component.js';
export { JoystickComponent, type JoystickComponentOptions, type JoystickDirection } from './joystick-component.js';
export type { Margin } from './margin.js';
export { SpriteButtonComponent, type SpriteButtonComponentOptions } from './sprite-button-component.js';
