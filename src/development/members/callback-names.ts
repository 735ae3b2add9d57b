import { HANDLER_KINDS } from '../../components/input/handler-kinds.js';
import { IS_GAME, IS_WORLD, type TreeNode } from '../../components/tree/tree-node.js';
import { nearMiss } from '../../math/warnings/near-miss.js';

/** What the engine calls on a component that has a member of that name, beside the input handlers. */
const CALLBACKS = `onLoad onMount onRemove onGameResize onParentResize onChildrenChanged update updateTree render
  renderTree renderDebugMode containsLocalPoint backgroundColor onError onStart onFinish onComplete onTick onPressed
  onReleased onCancelled onButtonDown onButtonUp onConnectionChange drawBackground createBody onActionDown
  onActionUp onPush onPop onLayout onScrolled onLinkTap onChange onChangeEnd onSubmit onFocus onBlur`;
/** Those that no base class defines. */
const COLLISIONS = 'onCollisionStart onCollision onCollisionEnd';
const CONTACTS = 'beginContact endContact preSolve postSolve';

/** Each of our callbacks, with its names in PixiJS, Phaser, the DOM, older Flame and other engines, in any case. */
const HABITS: Readonly<Record<string, string>> = {
  onTapDown: 'onPointerDown onMouseDown onTouchStart',
  onTapUp: 'onTap onClick onPointerTap onPointerUp onMouseUp onTouchEnd',
  onTapCancel: 'onPointerCancel onPointerUpOutside onTouchCancel',
  onDoubleTapDown: 'onDoubleTap onDoubleClick onDblClick',
  onSecondaryTapDown: 'onSecondaryTap onRightClick onRightDown onContextMenu',
  onLongTapDown: 'onLongTap',
  onLongPressStart: 'onLongPress',
  onDragStart: 'onPanStart onDragBegin',
  onDragUpdate: 'onDrag onDragMove onPanUpdate onTouchMove',
  onDragEnd: 'onPanEnd onDragStop',
  onScaleUpdate: 'onPinch',
  onHoverEnter: 'onHover onHoverStart onPointerOver onPointerEnter onMouseOver onMouseEnter',
  onHoverExit: 'onHoverLeave onHoverEnd onPointerOut onPointerLeave onMouseOut onMouseLeave',
  onMouseMove: 'onPointerMove',
  onScroll: 'onWheel onMouseWheel',
  onKeyDown: 'onKeyPress onKeyPressed',
  onKeyUp: 'onKeyRelease onKeyReleased',
  onCollisionStart: 'onCollisionEnter onCollisionBegin onCollisionStarted onCollide onOverlap onTriggerEnter',
  onCollision: 'onCollisionStay',
  onCollisionEnd: 'onCollisionExit onCollisionEnded onTriggerExit',
  beginContact: 'onBeginContact onContactBegin',
  endContact: 'onEndContact onContactEnd',
  onLoad: 'onInitialize onCreate',
  onMount: 'onMounted onAdded onAttach addedToScene',
  onRemove: 'onDetach onDestroy onUnmount removedFromScene',
  onGameResize: 'onResize',
  update: 'onUpdate preUpdate onPreUpdate onPostUpdate',
  render: 'onRender onPostDraw',
};
/** A Phaser scene's. On anything but a game or a world, these are ordinary words. */
const SCENE_HABITS = ['preload', 'create'];

/** What each name resembles, if anything. Most are the engine's own methods, which every game has. */
const resemblances = new Map<string, string | undefined>();

/** The callback that a component's function of this name seems meant to be. */
export function meantCallback(node: TreeNode, name: string): string | undefined {
  if (node.flags & (IS_GAME | IS_WORLD) && SCENE_HABITS.includes(name)) return 'onLoad';
  if (!resemblances.has(name)) resemblances.set(name, resembledBy(name));
  const meant = resemblances.get(name);
  if (!meant || words(COLLISIONS).includes(meant)) return meant;
  return (words(CONTACTS).includes(meant) ? 'createBody' : meant) in node.owner ? meant : undefined;
}

function resembledBy(name: string): string | undefined {
  const callbacks = [...Object.keys(HANDLER_KINDS), ...words(`${CALLBACKS} ${COLLISIONS} ${CONTACTS}`)];
  // Private by convention, or a word of its own that is one letter from a callback.
  if (callbacks.includes(name) || /^(_|onDraw[A-Z]|(update|render)[a-zA-Z\d]$)/.test(name)) return undefined;
  const isHabitFor = (callback: string) => words(HABITS[callback]?.toLowerCase() ?? '').includes(name.toLowerCase());
  return callbacks.find(isHabitFor) ?? nearMiss(name, callbacks);
}

function words(text: string): string[] {
  return text.split(/\s+/);
}
