// For tests in Node: a local server of files that the test makes up, and the ways people save them.
import { createServer } from 'node:http';
import { PNG } from 'pngjs';
import { onTestFinished } from 'vitest';

/** Serves `files`: by path, the content or a `(response) => …`. `requests` lists the paths asked for. */
export async function serveFiles(files) {
  const requests = [];
  const server = createServer((request, response) => {
    const path = decodeURIComponent(request.url.split('?')[0].slice(1));
    requests.push(path);
    const file = Object.hasOwn(files, path) ? files[path] : undefined;
    if (typeof file === 'function') file(response);
    else response.writeHead(file === undefined ? 404 : 200).end(file);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { base: `http://127.0.0.1:${server.address().port}/`, requests };
}

/** A clear PNG file. */
export const png = (width, height) => PNG.sync.write(new PNG({ width, height }));

/** Each turns a text into the bytes of a file. */
export const SAVED_AS = {
  'UTF-8': (text) => Buffer.from(text),
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le'),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'blank lines': (text) => Buffer.from(`\n\n${text.replaceAll('\n', ' \n\n')}\n`),
};
