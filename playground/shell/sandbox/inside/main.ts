// What runs in the sandboxed frame, before the edited code does.
import { Game } from 'flamelet';
import { element } from '../../page.js';
import styles from '../../view.css?inline';
import { type ExampleModule, View } from '../../view.js';
import { LOOP_GUARD, type Program, type ToFrame, type ToPage } from '../messages.js';
import { HandedFiles } from './handed-files.js';
import { loopGuard } from './loop-guard.js';
import { memoryStorage } from './memory-storage.js';
import { Modules } from './modules.js';
import { problemOf } from './problem-of.js';

/** The frame's first script calls this, with its end of the channel to the page. */
export function start(port: MessagePort): void {
  const send = (message: ToPage) => port.postMessage(message);
  const files = new HandedFiles(send);
  Object.assign(window, { fetch: files.fetch, [LOOP_GUARD]: loopGuard() });
  for (const name of ['localStorage', 'sessionStorage'])
    Object.defineProperty(window, name, { value: memoryStorage() });
  // So that a trace from deep in the engine still reaches the edited code.
  Object.assign(Error, { stackTraceLimit: 100 });
  leaveFocusAlone();
  document.head.append(element('style', { textContent: styles }));
  const { body, documentElement } = document;
  port.onmessage = ({ data }: MessageEvent<ToFrame>) => {
    if (data.type === 'file') files.receive(data);
    if (data.type === 'stage') documentElement.style.setProperty('--stage-height', `${data.height}px`);
    if (data.type !== 'run') return;
    run(data.program, send);
    new ResizeObserver(() => send({ type: 'height', height: body.offsetHeight + 1 })).observe(body);
  };
}

async function run(program: Program, send: (message: ToPage) => void): Promise<void> {
  const modules = new Modules(program);
  const view = new View();
  const reported = new Set<unknown>();
  const report = (...[error, hints]: [unknown, Parameters<typeof problemOf>[2]?]) => {
    // A failed onLoad reaches onError, and then rejects `ready`.
    if (reported.has(error) || reported.size > 100) return;
    reported.add(error);
    send({ type: 'problem', problem: problemOf(error, modules, hints) });
  };
  addEventListener('error', (event) => report(event.error ?? event.message, { event }));
  addEventListener('unhandledrejection', ({ reason }) => report(reason));
  const { onError } = Game.prototype;
  Game.prototype.onError = function (error, context) {
    report(error, { context });
    onError.call(this, error, context);
  };

  document.body.append(view.element);
  try {
    await view.start(modules.load() as Promise<ExampleModule>);
    send({ type: 'ready' });
  } catch (error) {
    report(error);
    const { stage } = view.page;
    if (!stage.firstChild) stage.append(element('p', { className: 'failure', textContent: String(error) }));
  }
}

/** A menu that focuses its first button would take the keys from the editor, at every run. */
function leaveFocusAlone(): void {
  const { focus } = HTMLElement.prototype;
  HTMLElement.prototype.focus = function (options) {
    if (document.hasFocus()) focus.call(this, options);
  };
}
