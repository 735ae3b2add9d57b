import { AtlasAttachmentLoader, SkeletonBinary, type SkeletonData, SkeletonJson } from '@esotericsoftware/spine-core';
import { messageOf } from '../../assets/asset-error.js';
import type { SpineAtlas } from '../spine-atlas.js';
import { checkJson } from './check-json.js';
import { checkSkeleton } from './check-skeleton.js';
import { guardingBinary } from './guard-binary.js';
import type { SpineExport } from './open-export.js';

/** Has the runtime read an export. It trusts its input, so it is given nothing that would hang it, then or later. */
export function readSkeleton(exported: SpineExport, atlas: SpineAtlas, scale: number): SkeletonData {
  const loader = new AtlasAttachmentLoader(atlas.textureAtlas);
  try {
    let data: SkeletonData;
    if (exported instanceof Uint8Array) {
      const reader = Object.assign(new SkeletonBinary(loader), { scale });
      data = guardingBinary(exported, () => reader.readSkeletonData(exported));
    } else {
      checkJson(exported);
      data = Object.assign(new SkeletonJson(loader), { scale }).readSkeletonData(exported);
    }
    // The runtime scales all but the exported box.
    data.x *= scale;
    data.y *= scale;
    data.width *= scale;
    data.height *= scale;
    checkSkeleton(data);
    return data;
  } catch (cause) {
    const message = messageOf(cause);
    const missing = /^Region not found in atlas: (.*) \(attachment/s.exec(message)?.[1];
    if (missing !== undefined)
      throw new Error(`it uses the region "${missing}", which is not in ${atlas.url}`, { cause });
    const isCut = cause instanceof RangeError && /DataView|bounds/i.test(message);
    throw new Error(isCut ? 'it is damaged: it ends too soon' : `it is damaged (${message})`, { cause });
  }
}
