// What the page and the sandboxed frame say to each other, over a MessageChannel.
import type { Problem } from '../editing/files.js';

/** The global function that every loop of edited code calls. */
export const LOOP_GUARD = '__guardLoop';
/** The one file of the playground's own that examples import. */
export const PAGE_MODULE = 'shell/page.ts';

/** Edited code, ready to run. */
export interface Program {
  /** The module whose default export makes the game. */
  main: string;
  /** JavaScript, by the name that other modules import it as. */
  modules: Map<string, string>;
  /** The imports that the frame has to supply. */
  libraries: Set<string>;
}

export type ToFrame =
  | { type: 'run'; program: Program }
  | { type: 'stage'; height: number }
  | { type: 'file'; id: number; status: number; body: Blob | null };

/** Edited code can forge any of these. */
export type ToPage =
  | { type: 'ready' }
  | { type: 'height'; height: number }
  | { type: 'problem'; problem: Problem }
  | { type: 'file'; id: number; name: string };
