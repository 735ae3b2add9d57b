import { checkNotHtml, type LoadOptions } from './fetch-bytes.js';
import { readFile } from './read-file.js';

/**
 * The text of a file, however it was saved: UTF-8 or UTF-16, with or without a byte-order mark, or else
 * Windows-1252. Every line ends in "\n".
 */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  let text: string;
  // With no mark, UTF-16 shows in the zero half of its first character, which in these formats is ASCII.
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) {
    text = new TextDecoder('utf-16le').decode(bytes);
  } else if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) {
    text = new TextDecoder('utf-16be').decode(bytes);
  } else {
    try {
      text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    } catch {
      const isMarkedUtf8 = first === 0xef && second === 0xbb;
      text = new TextDecoder(isMarkedUtf8 ? 'utf-8' : 'windows-1252').decode(bytes);
    }
  }
  return text.replace(/\r\n?/g, '\n');
}

/** Downloads a text file and decodes it. Every failure but an abort is an `AssetError`. */
export async function fetchText(url: string, options?: LoadOptions): Promise<string> {
  return textOfFile(url, await readFile(url, options));
}

/** Decodes a downloaded text file, and refuses an HTML page that was sent in its place. */
export function textOfFile(url: string, bytes: Uint8Array): string {
  const text = decodeText(bytes);
  checkNotHtml(url, text.trimStart().slice(0, 1024));
  return text;
}
