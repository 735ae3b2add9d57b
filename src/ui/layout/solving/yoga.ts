import { type Config, ExperimentalFeature, loadYoga, type Node, type Yoga } from 'yoga-layout/load';

let yoga: Yoga | undefined;
let config: Config;
let loading: Promise<void> | undefined;

/** @internal Counts for tests: Yoga's nodes that are not freed, and the layouts that it has run. */
export const layoutCounts = { nodes: 0, runs: 0 };

/** @internal Compiles Yoga once. Returns no promise when that is done, so that later boxes mount without a wait. */
export function prepareYoga(): Promise<void> | undefined {
  if (yoga) return undefined;
  loading ??= loadYoga().then(
    (loaded) => {
      config = loaded.Config.create();
      config.setUseWebDefaults(true);
      config.setPointScaleFactor(0);
      // Without this a child keeps the basis that it had before its parent was resized or turned.
      config.setExperimentalFeatureEnabled(ExperimentalFeature.WebFlexBasis, true);
      yoga = loaded;
    },
    (cause) => {
      loading = undefined;
      const advice = "A content security policy must allow 'wasm-unsafe-eval'.";
      throw new Error(`The layout engine's WebAssembly did not start. ${advice}`, { cause });
    },
  );
  return loading;
}

/** @internal */
export function createNode(): Node {
  layoutCounts.nodes++;
  return (yoga as Yoga).Node.create(config);
}

/** @internal */
export function freeNode(node: Node): void {
  layoutCounts.nodes--;
  // Freeing alone would not tell the parent that it has changed.
  node.getParent()?.removeChild(node);
  node.free();
}
