export { BodyComponent, type BodyComponentOptions } from './body-component.js';
export type { BodyContact, ContactCallbacks } from './contact-callbacks.js';
export { Forge2DGame, type Forge2DGameOptions } from './forge2d-game.js';
export { Forge2DWorld, type Forge2DWorldOptions } from './forge2d-world.js';
