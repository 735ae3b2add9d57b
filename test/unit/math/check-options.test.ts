import { afterEach, beforeEach, expect, type MockInstance, test, vi } from 'vitest';
import { checkOptions } from '../../../src/math/check-options.js';
import { forgetOptions } from '../../../src/math/warnings/stray-options.js';

const TIMING = ['duration', 'curve', 'alternate', 'repeatCount', 'infinite', 'startDelay', 'onMax', 'onMin'];
let warn: MockInstance;
beforeEach(() => {
  forgetOptions();
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
});
afterEach(() => warn.mockRestore());

test.each([
  ['ease', 'Did you mean curve?'],
  ['yoyo', 'Did you mean alternate?'],
  ['repeat', 'Did you mean repeatCount?'],
  ['delay', 'Did you mean startDelay?'],
  ['startdelay', 'Did you mean startDelay?'],
  ['repeat_count', 'Did you mean repeatCount?'],
  ['duraiton', 'Did you mean duration?'],
  ['infinit', 'Did you mean infinite?'],
  ['curves', 'Did you mean curve?'],
  ['onComplete', 'goes after the timing'],
])('the option %s is reported once, with its cure', (name, cure) => {
  for (let i = 0; i < 3; i++) checkOptions('EffectController', { duration: 1, [name]: 1 }, TIMING);
  expect(warn.mock.calls).toEqual([[expect.stringContaining(`EffectController ignores the option ${name}.`)]]);
  expect(warn.mock.calls[0][0]).toContain(cure);
});

test('known options, a subclass’s own, and no options at all pass', () => {
  checkOptions('EffectController', { duration: 1, onMax() {}, onMin() {}, amplitude: 2, toString: 1 }, TIMING);
  checkOptions('Effect', { delay: 1, ease: 2, onComplete() {} }, ['target', 'onComplete']);
  for (const nothing of [undefined, null, 3, 'ease']) checkOptions('EffectController', nothing, TIMING);
  expect(warn).not.toHaveBeenCalled();
});
