import { animation, filledShape, ON, setsBool, switchLayer, writeRiv } from './riv-writer.mjs';

/** A red 20 px square at (20, 20) on a 100 × 50 artboard. Pressing it turns it green and fires "pressed". */
export const BUTTON = [
  ['artboard', { name: 'button', artboardWidth: 100, artboardHeight: 50 }],
  ...filledShape(1, { x: 20, y: 20, width: 20, height: 20, color: 0xffff0000 }),
  ['event', { name: 'pressed', parent: 0 }],
  ...animation('red', {}, [4, 'color', [0xffff0000]]),
  ...animation('green', {}, [4, 'color', [0xff00ff00]]),
  ...animation('slide', {}, [1, 'x', [20, 80]]),
  ...animation('right', { loop: 1 }, [1, 'x', [80, 80]]),
  ['stateMachine', { title: 'main' }],
  ['boolInput', { inputName: 'down' }],
  ['boolInput', { inputName: 'over' }],
  ['numberInput', { inputName: 'level' }],
  ['triggerInput', { inputName: 'go' }],
  ...switchLayer(0, 0, 1),
  ['layer'],
  ['anyState'],
  ['transition', { to: 3 }],
  ['triggerCondition', { input: 3 }],
  ['transition', { to: 4 }],
  ['numberCondition', { input: 2, comparison: 0, threshold: 7 }],
  ['exitState'],
  ['entryState'],
  ['animationState', { animation: 2 }],
  ['animationState', { animation: 3 }],
  ...setsBool(1, ON.down, 0, 1),
  ['fireEvent', { event: 5 }],
  ...setsBool(1, ON.up, 0, 0),
  ...setsBool(1, ON.enter, 1, 1),
  ...setsBool(1, ON.exit, 1, 0),
];

/** A blue 10 × 10 artboard with nothing to play. */
export const PLAIN = [
  ['artboard', { name: 'plain', artboardWidth: 10, artboardHeight: 10 }],
  ...filledShape(1, { x: 5, y: 5, width: 10, height: 10, color: 0xff0000ff }),
];

export const buttonFile = () => writeRiv([...BUTTON, ...PLAIN]);
