import type { ToFrame, ToPage } from '../messages.js';

type Reply = Extract<ToFrame, { type: 'file' }>;

/** A `fetch` for the frame, which asks the page for each file. */
export class HandedFiles {
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private readonly nativeFetch = fetch.bind(window);
  private requests = 0;

  constructor(private readonly send: (message: ToPage) => void) {}

  readonly fetch = async (input: RequestInfo | URL, options?: RequestInit): Promise<Response> => {
    const url = new URL(input instanceof Request ? input.url : input, document.baseURI);
    if (url.protocol === 'blob:' || url.protocol === 'data:') return this.nativeFetch(input, options);
    const home = new URL('.', document.baseURI);
    if (url.origin !== home.origin) {
      throw new TypeError('edited code has no network, and can read only the playground’s own assets');
    }
    // "/assets/…" is taken as from the playground's root too, wherever that is served.
    const name = url.pathname.slice(url.pathname.startsWith(home.pathname) ? home.pathname.length : 1);
    const id = this.requests++;
    const { status, body } = await new Promise<Reply>((resolve) => {
      this.send({ type: 'file', id, name: decodeURIComponent(name) });
      this.waiting.set(id, resolve);
    });
    options?.signal?.throwIfAborted();
    return new Response(body, { status });
  };

  receive(reply: Reply): void {
    this.waiting.get(reply.id)?.(reply);
    this.waiting.delete(reply.id);
  }
}
