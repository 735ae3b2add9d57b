import {
  type Sprite,
  type SpriteAnimationTicker,
  SpriteAnimationWidget,
  type SpriteAtlas,
  SpriteWidget,
} from 'flamelet';

const MAX_TILES = 200;

/** Lists an atlas's animations, slices and frames as buttons. Returns the function that takes them away. */
export function showContents(
  panel: HTMLElement,
  atlas: SpriteAtlas,
  onChoose: (shown: Sprite | SpriteAnimationTicker) => void,
): () => void {
  const root = panel.appendChild(document.createElement('div'));
  const widgets: (SpriteWidget | SpriteAnimationWidget)[] = [];

  const section = (title: string, names: readonly string[], make: (name: string) => (typeof widgets)[0]) => {
    if (names.length === 0) return;
    const heading = names.length > MAX_TILES ? `${title}: the first ${MAX_TILES} of ${names.length}` : title;
    root.appendChild(document.createElement('h3')).textContent = heading;
    const row = root.appendChild(document.createElement('div'));
    Object.assign(row.style, { display: 'flex', flexWrap: 'wrap', gap: '6px' });
    for (const name of names.slice(0, MAX_TILES)) {
      const widget = make(name);
      const button = row.appendChild(document.createElement('button'));
      Object.assign(button.style, {
        display: 'grid',
        justifyItems: 'center',
        maxWidth: '140px',
        overflowWrap: 'anywhere',
      });
      button.append(widget.element, name);
      button.onclick = () => onChoose('sprite' in widget ? widget.sprite : widget.animation.createTicker());
      widgets.push(widget);
    }
  };

  const isSmall = atlas.sprite(atlas.names[0]).size.x <= 64;
  const look = { size: { x: 64, y: 64 }, filter: isSmall ? 'pixelated' : 'smooth' } as const;
  const animations = atlas.animationNames.length > 0 ? atlas.animationNames : numberedPrefixes(atlas.names);
  section('Animations', animations, (name) => {
    return new SpriteAnimationWidget({ ...look, animation: atlas.animation(name, { loop: true }) });
  });
  section('Frames', atlas.names, (name) => new SpriteWidget({ ...look, sprite: atlas.sprite(name) }));
  section('Slices', atlas.sliceNames, (name) => new SpriteWidget({ ...look, sprite: atlas.slice(name).sprite }));
  root.querySelector('button')?.click();

  return () => {
    for (const widget of widgets) widget.dispose();
    root.remove();
  };
}

/** The starts that several names share before their number: "walk_" for "walk_1.png" and "walk_2.png". */
function numberedPrefixes(names: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const name of names) {
    const prefix = name.replace(/\d+(\.\w+)?$/, '');
    counts.set(prefix, (counts.get(prefix) ?? 0) + 1);
  }
  return [...counts.keys()].filter((prefix) => counts.get(prefix) !== 1);
}
