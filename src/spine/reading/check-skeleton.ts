import {
  type Attachment,
  DrawOrderFolderTimeline,
  DrawOrderTimeline,
  MeshAttachment,
  MixFrom,
  Physics,
  PhysicsConstraintData,
  RegionAttachment,
  Skeleton,
  type SkeletonData,
  VertexAttachment,
} from '@esotericsoftware/spine-core';

/** In seconds. The editor steps physics at most 255 times a second. */
const SHORTEST_STEP = 1 / 1000;

/** Finds damage that the runtime reads without complaint, and would stumble over in the middle of a game. */
export function checkSkeleton(data: SkeletonData): void {
  for (const { name, length, setupPose: pose } of data.bones) {
    const numbers = [length, pose.x, pose.y, pose.rotation, pose.scaleX, pose.scaleY, pose.shearX, pose.shearY];
    if (!numbers.every(Number.isFinite)) throw new Error(`the bone "${name}" has a value that is not a number`);
  }
  for (const constraint of data.constraints) {
    if (constraint instanceof PhysicsConstraintData && !(constraint.step >= SHORTEST_STEP)) {
      throw new Error(`the physics constraint "${constraint.name}" has ${1 / constraint.step} steps a second`);
    }
  }
  if (data.defaultSkin && !data.skins.includes(data.defaultSkin)) throw new Error('its count of skins is negative');
  for (const skin of data.skins) for (const { attachment } of skin.getAttachments()) checkAttachment(attachment, data);
  const skeleton = new Skeleton(data);
  // The runtime skips bones and constraints that are in no skin being worn.
  for (const skin of data.skins) {
    if (skin.bones.length + skin.constraints.length === 0) continue;
    skeleton.setSkin(skin);
    skeleton.updateWorldTransform(Physics.reset);
  }
  skeleton.updateWorldTransform(Physics.reset);
  for (const { name, timelines, duration } of data.animations) {
    if (!Number.isFinite(duration)) throw new Error(`the animation "${name}" has a time that is not a number`);
    for (const timeline of timelines) {
      if (!timeline.frames.every(Number.isFinite))
        throw new Error(`the animation "${name}" has a key that is not a number`);
      const isOrder = timeline instanceof DrawOrderTimeline || timeline instanceof DrawOrderFolderTimeline;
      for (const time of isOrder ? Array.from(timeline.frames) : []) {
        timeline.apply(skeleton, -1, time, [], 1, MixFrom.setup, false, false, false);
        const order = new Set(skeleton.drawOrder.pose);
        if (!skeleton.slots.every((slot) => order.has(slot)) || order.size > skeleton.slots.length) {
          throw new Error(`the animation "${name}" has a draw order that leaves out a slot`);
        }
      }
      timeline.apply(skeleton, -1, duration, [], 1, MixFrom.setup, false, false, false);
    }
    skeleton.updateWorldTransform(Physics.reset);
  }
}

function checkAttachment(attachment: Attachment, { bones }: SkeletonData): void {
  const refuse = (part: string) => {
    throw new Error(`the attachment "${attachment.name}" has ${part}`);
  };
  if (attachment instanceof RegionAttachment || attachment instanceof MeshAttachment) {
    const { regions, setupIndex, offsets } = attachment.sequence;
    if (!(regions.length > 0 && Number.isInteger(setupIndex) && setupIndex >= 0)) refuse('no image to show');
    if (offsets?.some((corners) => !corners.every(Number.isFinite))) refuse('no valid size or place');
  }
  if (!(attachment instanceof VertexAttachment)) return;
  const count = attachment.worldVerticesLength / 2;
  if (!Number.isInteger(count) || count < 0) refuse('no whole number of vertices');
  const weights = attachment.bones ?? [];
  let found = 0;
  let at = 0;
  for (; at < weights.length; at += 1 + weights[at], found++) {
    if (
      weights[at] < 0 ||
      !weights.slice(at + 1, at + 1 + weights[at]).every((bone) => Number.isInteger(bone) && bones[bone])
    )
      refuse('an unknown bone');
  }
  if (attachment.bones && (found !== count || at !== weights.length)) refuse('the wrong number of weights');
  if (!Array.from(attachment.vertices).every(Number.isFinite)) refuse('a vertex that is not a number');
  if (!(attachment instanceof MeshAttachment)) return;
  const { triangles } = attachment;
  const isCorner = (index: number) => Number.isInteger(index) && index >= 0 && index < count;
  if (triangles.length % 3 !== 0 || !triangles.every(isCorner)) refuse('a triangle with an unknown corner');
}
