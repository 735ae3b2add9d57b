import readable from 'virtual:playground/files';
import libraryNames from 'virtual:playground/library-names';
import runtime from 'virtual:playground/sandbox-runtime';
import type { Problem } from '../editing/files.js';
import { element } from '../page.js';
import type { Act } from '../player.js';
import type { Program, ToFrame, ToPage } from './messages.js';

const POLICY = [
  "default-src 'none'",
  "script-src blob: 'unsafe-inline' 'unsafe-eval'",
  "style-src 'unsafe-inline'",
  ...['img', 'media', 'font', 'connect'].map((kind) => `${kind}-src blob: data:`),
].join('; ');

/** It waits for the runtime and a port, and starts the one with the other. */
const DOCUMENT = `<!doctype html>
<html lang="en">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="color-scheme" content="dark">
<body>
<script>
  onmessage = ({ source, data, ports }) => {
    if (source !== parent) return;
    onmessage = null;
    const script = document.createElement('script');
    script.src = URL.createObjectURL(new Blob([data], { type: 'text/javascript' }));
    script.onload = () => sandbox.start(ports[0]);
    document.head.append(script);
  };
</script>`;

const MAX_HEIGHT = 4000;

/** What a sandbox can give to a program. */
export const supplies = { libraryNames, readable };

/**
 * One run of edited code, in a frame with no origin and no network. All that it gets is the engine, the code, and
 * the playground's own assets. The frame's `data-state` is "starting", and then "running" or "failed".
 */
export class Sandbox implements Act {
  readonly element = element('div', { className: 'sandbox' });
  private readonly frame = element('iframe', { title: 'Your edited game', allow: 'autoplay *; gamepad *' });
  private readonly port: MessagePort;
  private readonly observer: ResizeObserver;

  constructor(
    program: Program,
    private readonly onProblem: (problem: Problem) => void,
    takesFocus: boolean,
  ) {
    const { frame } = this;
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    port1.onmessage = ({ data }) => this.receive(data);
    frame.setAttribute('sandbox', 'allow-scripts allow-downloads allow-pointer-lock');
    frame.srcdoc = DOCUMENT;
    frame.dataset.state = 'starting';
    frame.onload = () => {
      frame.onload = null;
      if (takesFocus) frame.focus();
      this.send({ type: 'stage', height: ruler.offsetHeight });
      this.send({ type: 'run', program });
      frame.contentWindow?.postMessage(runtime, '*', [port2]);
    };
    // As high as the page's own stage would be, which the frame cannot work out.
    const ruler = element('div', { className: 'ruler' });
    this.observer = new ResizeObserver(() => this.send({ type: 'stage', height: ruler.offsetHeight }));
    this.observer.observe(ruler);
    this.element.append(ruler, frame);
  }

  leave(): void {
    this.port.close();
    this.observer.disconnect();
  }

  private send(message: ToFrame): void {
    this.port.postMessage(message);
  }

  private receive(message: ToPage | null): void {
    const { frame } = this;
    if (message?.type === 'ready' && frame.dataset.state === 'starting') frame.dataset.state = 'running';
    if (message?.type === 'height') frame.style.height = `${Math.min(MAX_HEIGHT, Number(message.height))}px`;
    if (message?.type === 'file') this.handOver(message.id, message.name);
    if (message?.type === 'problem') {
      const { file, line, message: text } = message.problem ?? {};
      frame.dataset.state = 'failed';
      this.onProblem({
        message: String(text).slice(0, 2000),
        file: typeof file === 'string' ? file : undefined,
        line: Number.isInteger(line) ? line : undefined,
      });
    }
  }

  /** The name is only ever looked up in a list, so no spelling of it reaches another file. */
  private async handOver(id: number, name: string): Promise<void> {
    const url = readable.get(name);
    if (!url) return this.send({ type: 'file', id, status: 404, body: null });
    try {
      const response = await fetch(url);
      this.send({ type: 'file', id, status: response.status, body: await response.blob() });
    } catch {
      this.send({ type: 'file', id, status: 503, body: null });
    }
  }
}
