import { type Skeleton, Skin } from '@esotericsoftware/spine-core';

/**
 * Dresses a skeleton in skins, later ones over earlier ones. Each slot shows the new version of what it showed, or
 * nothing if there is none; slots that the old skins left empty get what the setup pose has. Colours stay.
 */
export function wearSkins(skeleton: Skeleton, skins: readonly Skin[]): void {
  const worn = [skeleton.skin, skeleton.data.defaultSkin];
  const placeholders = skeleton.slots.map(({ data, pose: { attachment } }) => {
    const { index, attachmentName } = data;
    if (!attachment) return attachmentName && !skeleton.getAttachment(index, attachmentName) ? attachmentName : null;
    const entries = worn.flatMap((skin) => Object.entries(skin?.attachments[index] ?? {}));
    // Undefined for an attachment that game code put there, which stays.
    return entries.find(([, other]) => other === attachment)?.[0];
  });
  const kept = skeleton.slots.map(({ pose }) => pose.attachment);
  const combined = skins.length > 1 ? new Skin(skins.map(({ name }) => name).join('+')) : null;
  for (const skin of skins) combined?.addSkin(skin);
  skeleton.setSkin(combined ?? skins[0] ?? null);
  for (const [index, { pose }] of skeleton.slots.entries()) {
    const name = placeholders[index];
    pose.setAttachment(name === undefined ? kept[index] : name ? (skeleton.getAttachment(index, name) ?? null) : null);
  }
}
