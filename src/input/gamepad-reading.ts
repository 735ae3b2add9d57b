import { refuse } from '../math/checks.js';
import type { Vector2 } from '../math/vector2.js';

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

/** The connected pad at `index`, or with none the first gamepad. */
export function findPad(index: number | undefined): Gamepad | undefined {
  try {
    const devices = globalThis.navigator?.getGamepads?.();
    const pad = index === undefined ? (devices?.find(isGamepad) ?? devices?.find(hasButtons)) : devices?.[index];
    return pad?.connected ? pad : undefined;
  } catch {
    // A frame's permissions policy can forbid gamepads, which is the same as having none.
    return undefined;
  }
}

/** Calls `read` between ticks: often while `isConnected`, and seldom otherwise. Returns the function that stops it. */
export function pollPad(isConnected: () => boolean, read: () => void): () => void {
  let polls = 0;
  const poll = () => (isConnected() || ++polls % IDLE_POLLS === 0) && read();
  const timer = globalThis.navigator && 'getGamepads' in navigator ? setInterval(poll, POLL_INTERVAL) : undefined;
  return () => clearInterval(timer);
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
