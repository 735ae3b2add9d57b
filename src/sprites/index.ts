export { Sprite, type SpriteOptions, type SpriteRenderOptions } from './sprite.js';
export { SpriteAnimation, type SpriteAnimationFrame } from './sprite-animation.js';
export { type FrameGridOptions, SpriteAnimationData, type SpriteAnimationFrameData } from './sprite-animation-data.js';
export { type Playable, SpriteAnimationTicker } from './sprite-animation-ticker.js';
export { type BatchItem, SpriteBatch } from './sprite-batch.js';
export { type SheetAnimationOptions, SpriteSheet, type SpriteSheetOptions } from './sprite-sheet.js';
