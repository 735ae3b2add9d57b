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

/** A URL that ends in a file's extension has no fragment: its `#`, and any stray `%`, belong to a name. */
export function escapeUrl(url: string): string {
  return /\.\w+$/.test(url) ? url.replace(/#|%(?![\da-f]{2})/gi, encodeURIComponent) : url;
}

/**
 * The URL of a file that the file at `fileUrl` names, such as an atlas's page. `name` is a path as a tool wrote
 * it, with nothing escaped and either kind of slash, or a full URL. A path on the artist's drive (`C:\art\a.png`)
 * means that file beside `fileUrl`. A `data:` or `blob:` file has no folder, so its names are relative to the page.
 */
export function resolveSibling(fileUrl: string, name: string): string {
  if (/^(https?:\/\/|data:|blob:)/i.test(name)) return name;
  const isOnDrive = /^([a-z]:[\\/]|\\\\|file:)/i.test(name);
  // A query after the extension is a cache buster; any other "?" is part of the name.
  const query = /\.\w+(\?[\w=&.-]+)$/.exec(name)?.[1] ?? '';
  const parts = name.slice(0, name.length - query.length).split(/[\\/]/);
  // In Unicode mode, \p{Cs} matches only the lone surrogates that encodeURI throws on.
  const path = encodeURI((isOnDrive ? parts.slice(-1) : parts).join('/').replace(/\p{Cs}/gu, '\ufffd'))
    .replace(/[#?]/g, encodeURIComponent)
    .concat(query);
  const file = /^(data|blob):/i.test(fileUrl) ? '' : escapeUrl(fileUrl).split(/[?#]/, 1)[0].replaceAll('\\', '/');
  if (path[0] === '/') return (/^([a-z][a-z\d+.-]*:)?\/\/[^/]*/i.exec(file)?.[0] ?? '') + path.replace(/^\/+/, '/');
  return (file.slice(0, file.lastIndexOf('/') + 1) || './') + path;
}
