import { refuse } from '../math/checks.js';

/** The URL of an asset. A bare name takes `prefix`; `/…`, `./…`, `../…` and full URLs are used as they are. */
export function assetUrl(path: string, prefix: string): string {
  if (typeof path !== 'string' || path === '') refuse('An asset’s path', 'a file name or a URL', path);
  return /^(\.{0,2}\/|[a-z][a-z\d+.-]*:)/i.test(path) ? path : prefix + path;
}

/** Returns `prefix` if it is empty or ends in a slash. */
export function checkPrefix(prefix: string): string {
  return prefix === '' || prefix?.endsWith?.('/') ? prefix : refuse('prefix', 'empty or end in "/"', prefix);
}
