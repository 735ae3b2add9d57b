import type { Images } from '../assets/images.js';
import type { Component } from '../components/component.js';
import type { ComponentTree } from '../components/tree/component-tree.js';
import type { Signal } from '../math/signal.js';

/** What the warnings need of a `Game`, which is in a layer above. */
export interface WatchedGame extends Component {
  readonly paused: boolean;
  readonly images: Images;
  readonly _tree: ComponentTree;
  readonly _beforeUpdate: Signal<number>;
}
