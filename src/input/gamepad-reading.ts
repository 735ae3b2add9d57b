import { refuse } from '../math/checks.js';
import type { Vector2 } from '../math/vector2.js';
import { tapes } from './tape.js';

/** In the order of the Gamepad specification's standard layout. */
export const BUTTONS = [
  'a',
  'b',
  'x',
  'y',
  'leftBumper',
  'rightBumper',
  'leftTrigger',
  'rightTrigger',
  'select',
  'start',
  'leftStick',
  'rightStick',
  'up',
  'down',
  'left',
  'right',
  'home',
] as const;
/** Milliseconds between readings outside ticks. Browsers have no button events, so a shorter press can be missed. */
const POLL_INTERVAL = 8;
/** While no pad is connected, only one in this many of those readings is taken. */
const IDLE_POLLS = 32;

/** A button of the standard layout, named as on an Xbox pad: `a` is the bottom one of the four on the right. */
export type GamepadButtonName = (typeof BUTTONS)[number];

/** Returns `deadZone` if it is from 0 to under 1. */
export function checkDeadZone(deadZone = 0.15): number {
  return deadZone >= 0 && deadZone < 1 ? deadZone : refuse('deadZone', 'from 0 to under 1', deadZone);
}

/** For each game, what `pollPad` was given. */
const readers = /* @__PURE__ */ new WeakMap<object, Set<() => void>>();

/** The browser's pads, or undefined where it has no Gamepad API. */
export function browserPads(): readonly (Gamepad | null)[] | undefined {
  try {
    return globalThis.navigator?.getGamepads?.();
  } catch {
    // A frame's permissions policy can forbid gamepads, which is the same as having none.
    return undefined;
  }
}

/** The connected pad at `index`, or with none the first gamepad, as the outermost game `host` sees it. */
export function findPad(host: object | undefined, index: number | undefined): Gamepad | undefined {
  const devices = (host && tapes.get(host)?.pads()) ?? browserPads();
  const pad = index === undefined ? (devices?.find(isGamepad) ?? devices?.find(hasButtons)) : devices?.[index];
  return pad?.connected ? pad : undefined;
}

/** Calls `read` between ticks: often while `isConnected`, and seldom otherwise. Returns the function that stops it. */
export function pollPad(host: object, isConnected: () => boolean, read: () => void): () => void {
  let polls = 0;
  const poll = () => {
    if (!isConnected() && ++polls % IDLE_POLLS !== 0) return;
    const tape = tapes.get(host);
    if (tape) tape.pollPads();
    else read();
  };
  const canPoll = globalThis.navigator && 'getGamepads' in navigator && !tapes.get(host)?.isPlaying;
  const timer = canPoll ? setInterval(poll, POLL_INTERVAL) : undefined;
  readers.set(host, (readers.get(host) ?? new Set()).add(read));
  return () => {
    clearInterval(timer);
    readers.get(host)?.delete(read);
  };
}

/** Has all of a game that polls the pads read them now. */
export function readPadsNow(host: object): void {
  const all = readers.get(host);
  for (const read of [...(all ?? [])]) if (all?.has(read)) read();
}

/** The dead zone is round, and the rest is stretched, so that a stick starts from 0 and keeps its direction. */
export function readStick(pad: Gamepad | undefined, axis: number, deadZone: number, stick: Vector2): void {
  stick.x = pad?.axes[axis] ?? 0;
  stick.y = pad?.axes[axis + 1] ?? 0;
  const { length } = stick;
  if (length > deadZone) stick.scale((Math.min(1, length) - deadZone) / (1 - deadZone) / length);
  else stick.setZero();
}

/** Browsers also list headsets, pedals and some mice, which have no standard layout and lack buttons or a stick. */
function isGamepad(device: Gamepad | null): boolean {
  if (!device?.connected) return false;
  return device.mapping === 'standard' || (device.buttons.length > 0 && device.axes.length >= 2);
}

function hasButtons(device: Gamepad | null): boolean {
  return device?.connected === true && device.buttons.length > 0;
}
