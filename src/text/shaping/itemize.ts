import type { Typeface } from '../fonts/typeface.js';
import { graphemeStarts } from './graphemes.js';

/** A stretch of text in one script that one typeface can draw. */
export interface TextItem {
  start: number;
  end: number;
  face: Typeface;
}

/** The scripts that fonts shape by rules of their own, by ISO 15924 code. All others count as one. */
const SCRIPTS =
  'Latn Hani Cyrl Grek Arab Hebr Deva Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh Thai Laoo Tibt Mymr Khmr Hang Syrc Mong Nkoo Thaa';
const NO_SCRIPT = /^[\p{sc=Zyyy}\p{sc=Zinh}]/u;

let patterns: RegExp[] | undefined;

/** Cuts text where the script changes, or the first of `faces` that has the character. The last has them all. */
export function itemize(text: string, faces: readonly Typeface[]): TextItem[] {
  patterns ??= SCRIPTS.split(' ').map((code) => new RegExp(`^\\p{sc=${code}}`, 'u'));
  const items: TextItem[] = [];
  const starts = graphemeStarts(text);
  let script: number | undefined;
  for (let i = 0; i < starts.length - 1; i++) {
    const cluster = text.slice(starts[i], starts[i + 1]);
    let choice = 0;
    while (choice < faces.length - 1 && !faces[choice].covers(cluster)) choice++;
    const face = faces[choice];
    const isSame = patterns[script ?? -1]?.test(cluster) || NO_SCRIPT.test(cluster);
    const own = isSame ? script : patterns.findIndex((pattern) => pattern.test(cluster));
    const last = items[items.length - 1];
    if (last?.face === face && (script ?? own) === own) last.end = starts[i + 1];
    else items.push({ start: starts[i], end: starts[i + 1], face });
    script = own;
  }
  return items;
}
