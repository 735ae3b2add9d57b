// A quest page from Markdown
// Headers, lists, custom styles and a sprite in a sentence, wrapped to the window and drawn in one call.
import italicUrl from '@fontsource/inter/files/inter-latin-400-italic.woff2?url';
import regularUrl from '@fontsource/inter/files/inter-latin-400-normal.woff2?url';
import boldUrl from '@fontsource/inter/files/inter-latin-700-normal.woff2?url';
import { Anchor, DocumentStyle, FlameGame, Font, TextElementComponent, type Vector2 } from 'flamelet';
import { FlameMarkdown } from 'flamelet/markdown';

const QUEST = `
# The Miller’s Crates

Last night the river took **twelve crates** ![crate](crate) from the mill, and left them *somewhere downstream*.
The miller blames ~~the weather~~ the otters.

> “Bring them back dry, and mind the one that ticks.”

## To do

1. Follow the river to [Otter Ford](#place).
2. Find the crates:
   - nine on the bank,
   - three **under water**.
3. Type \`/whistle\` to call the cart.

---

**Reward:** 250 gold and the [Ember Lantern](#rare).
`;

class Quest extends FlameGame {
  private layOut?: (size: Vector2) => void;

  override backgroundColor(): string {
    return '#241d1a';
  }

  override async onLoad(): Promise<void> {
    const font = await Promise.all([regularUrl, boldUrl, italicUrl].map((url) => Font.load(url)));
    const document = FlameMarkdown.toDocument(QUEST, { sprites: { crate: await this.loadSprite('crate.png') } });
    const style = new DocumentStyle({
      padding: 26,
      background: { color: '#f5e9cf', borderColor: '#a5763a', borderWidth: 4, borderRadius: 14 },
      text: { font, color: '#3b2c1c', lineHeight: 1.4 },
      header1: { textAlign: 'center', text: { color: '#8a2d14', fontScale: 1.7 } },
      header2: { margin: { top: 14 }, text: { color: '#8a2d14', fontScale: 1.2 } },
      blockquote: { text: { fontStyle: 'italic' }, background: { color: '#e8d7b1', borderRadius: 8 } },
      codeText: { background: '#e8d7b1', fontScale: 0.9 },
      customStyles: {
        place: { color: '#1d6386', decoration: 'underline' },
        rare: { color: '#a33b00', fontWeight: 'bold', glow: { color: '#ffc233', radius: 7 } },
      },
    });
    const page = new TextElementComponent({ element: document.format(style, { width: 480 }), anchor: Anchor.center });
    this.world.add(page);
    this.layOut = ({ x, y }) => {
      page.element = document.format(style, { width: Math.max(280, Math.min(480, x - 20)) });
      this.camera.viewfinder.zoom = Math.max(0.3, Math.min(1, (y - 20) / page.height));
    };
    this.layOut(this.size);
  }

  override onGameResize(size: Vector2): void {
    this.layOut?.(size);
  }
}

export default () => new Quest();
