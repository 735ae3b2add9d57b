// Test files that run in Node share their processes, since starting one takes longer than most files do.
// This runs before each file: it gets modules of its own, and leaves nothing to the next.
import { afterAll, expect, vi } from 'vitest';

vi.resetModules();

const timers: ReturnType<typeof setTimeout>[] = [];
const starters = { setTimeout, setInterval };
for (const [name, start] of Object.entries(starters)) {
  globalThis[name] = new Proxy(start, {
    apply(_, self, args) {
      timers.push(Reflect.apply(start, self, args));
      return timers.at(-1);
    },
  });
}

/** Node turns its lazy globals from getters into values when they are first read, so only values are compared. */
const valuesOf = (object: object) =>
  new Map(Object.entries(Object.getOwnPropertyDescriptors(object)).map(([name, { value }]) => [name, value]));
const before = [globalThis, Math, Date, console].map((object) => [object, valuesOf(object)] as const);

afterAll(() => {
  vi.useRealTimers().restoreAllMocks().unstubAllGlobals().unstubAllEnvs();
  for (const timer of timers) clearTimeout(timer);
  const changed = before.flatMap(([object, was]) =>
    [...valuesOf(object)]
      .filter(([name, value]) => !was.has(name) || !Object.is(was.get(name) ?? value, value))
      .map(([name]) => name)
      // Playwright adds some of its own as it loads.
      .filter((name) => !name.startsWith('__')),
  );
  Object.assign(globalThis, starters);
  expect(changed, 'Globals that this file left changed. Use vi.stubGlobal or vi.spyOn').toEqual([]);
});
