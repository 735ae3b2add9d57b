import { type Channel, ROTATION, type Rule, SCALE_X, SCALE_Y, X, Y } from '../model.js';
import type { Draft, Entry } from './draft.js';
import type { Fields } from './fields.js';

const DISTANCE_MODES = ['closer', 'further', 'exact'] as const;
const LOCAL_SPACE = 0;
const WORLD_SPACE = 1;

/** Reads a constraint into `entry`. A disabled one is left out, since no animation can enable it. */
export function readConstraint(draft: Draft, entry: Entry, type: string, fields: Fields): void {
  const at = draft.storeKeyable(entry, [fields.float('strength', 1)], 'strength');
  const isEnabled = fields.flag('isEnabled', true);
  const targetId = fields.id('target', 'targetId');
  const rule = readRule(type, fields);
  if (isEnabled) entry.constraint = { at, rule, targetId };
}

/** Reads the settings that bend a bone. */
export function readJelly(fields: Fields): Entry['jelly'] {
  return {
    easeIn: fields.float('easeIn'),
    easeOut: fields.float('easeOut'),
    scaleIn: fields.float('scaleIn', 1),
    scaleOut: fields.float('scaleOut', 1),
    inId: fields.id('inTargetId', 'inTarget'),
    outId: fields.id('outTargetId', 'outTarget'),
  };
}

function readRule(type: string, fields: Fields): Rule {
  const isLocal = (label: string) => fields.integer(label, 1, WORLD_SPACE) === LOCAL_SPACE;
  const spaces = () => ({ readsLocal: isLocal('sourceSpaceId'), writesLocal: isLocal('destSpaceId') });
  if (type === 'ikConstraint') {
    return { kind: 'ik', isInverted: fields.flag('isInverted'), boneIds: fields.list('bones', 1, (b) => b.id('bone')) };
  }
  if (type === 'distanceConstraint') {
    const distance = fields.float('distance');
    return { kind: 'distance', distance, mode: DISTANCE_MODES[fields.integer('modeId', 1)] ?? 'exact' };
  }
  if (type === 'transformConstraint') return { kind: 'transform', ...spaces() };
  const [across, down] = type === 'scaleConstraint' ? [SCALE_X, SCALE_Y] : [X, Y];
  const channels =
    type === 'rotationConstraint'
      ? [readChannel(fields, ROTATION, '')]
      : [readChannel(fields, across, 'X'), readChannel(fields, down, 'Y')];
  const addsOwn = fields.flag('offset');
  return { kind: 'channels', channels, addsOwn, ...spaces(), limitsLocal: isLocal('minMaxSpaceId') };
}

function readChannel(fields: Fields, part: number, axis: string): Channel {
  return {
    part,
    factor: fields.flag(`copy${axis}`) ? fields.float(`scale${axis}`, 1) : null,
    min: fields.flag(`enableMin${axis}`) ? fields.float(`min${axis}`) : -Infinity,
    max: fields.flag(`enableMax${axis}`) ? fields.float(`max${axis}`) : Infinity,
  };
}
