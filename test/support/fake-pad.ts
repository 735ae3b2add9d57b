import { onTestFinished, vi } from 'vitest';

/** Plugs in a standard pad, and fakes the timers, until the test ends. Each change lasts for one reading. */
export function plugPad({ axes = [0, 0, 0, 0] } = {}) {
  const buttons = Array.from({ length: 17 }, () => ({ pressed: false, value: 0 }));
  const pad = { connected: true, mapping: 'standard', axes, buttons };
  vi.useFakeTimers();
  vi.stubGlobal('navigator', { getGamepads: () => [pad] });
  onTestFinished(() => void [vi.useRealTimers(), vi.unstubAllGlobals()]);
  return Object.assign(pad, {
    press(index, value = 1) {
      buttons[index] = { pressed: value > 0.5, value };
      vi.advanceTimersByTime(10);
    },
    push(index, value) {
      axes[index] = value;
      vi.advanceTimersByTime(10);
    },
  });
}
