async function send(method, url, body) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebDriver: ${value.error}: ${value.message}`);
  return value;
}

/** A session of the W3C's WebDriver, with the few methods of Puppeteer's page that the smoke tests use. */
export class WebDriverPage {
  #session;

  mouse = {
    move: (x, y) => this.#point({ type: 'pointerMove', x, y }),
    down: () => this.#point({ type: 'pointerDown', button: 0 }),
    up: () => this.#point({ type: 'pointerUp', button: 0 }),
    click: (x, y) => this.mouse.move(x, y).then(this.mouse.down).then(this.mouse.up),
  };

  keyboard = {
    down: (value) => this.#act('key', { type: 'keyDown', value }),
    up: (value) => this.#act('key', { type: 'keyUp', value }),
  };

  /** `url` is the driver's. */
  static async open(url, options) {
    const alwaysMatch = { ...options, timeouts: { script: 120_000, pageLoad: 120_000 } };
    const { sessionId, capabilities } = await send('POST', `${url}/session`, { capabilities: { alwaysMatch } });
    return new WebDriverPage(`${url}/session/${sessionId}`, capabilities.browserVersion);
  }

  constructor(session, version) {
    this.#session = session;
    this.version = version;
  }

  goto(url) {
    return send('POST', `${this.#session}/url`, { url });
  }

  /** The awaited value of an expression, or of a function that is called with `args`. */
  async evaluate(code, ...args) {
    const expression = typeof code === 'function' ? `(${code})(...args)` : code;
    const script = `const [args, done] = arguments;
      (async () => (${expression}))().then(
        (value) => done({ value }),
        (error) => done({ failure: [error, error?.cause, error?.stack].filter(Boolean).join('\\n') }),
      );`;
    const { value, failure } = await send('POST', `${this.#session}/execute/async`, { script, args: [args] });
    if (failure) throw new Error(failure);
    return value;
  }

  close() {
    return send('DELETE', this.#session);
  }

  #point(action) {
    return this.#act('pointer', action);
  }

  #act(type, action) {
    return send('POST', `${this.#session}/actions`, { actions: [{ type, id: type, actions: [action] }] });
  }
}
