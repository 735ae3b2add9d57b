export type { AssetCache, CachedAsset, LoadAllOptions } from './asset-cache.js';
export { AssetError } from './asset-error.js';
export type { ImageSource, RawImage } from './decode-image.js';
export type { LoadOptions } from './fetch-bytes.js';
export type { ResolveOptions } from './find-image.js';
export { Images } from './images.js';
export type { ImageLoadOptions } from './shared-images.js';
