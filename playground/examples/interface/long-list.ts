// Long list
// A leaderboard of 100,000 rows, of which about a dozen exist at a time. Fling it, turn the wheel, drag the bar or tap
// a link. The whole screen is laid out by flexbox, and is one draw call.
import { FlameGame, TextPaint } from 'flamelet';
import { FlameMarkdown } from 'flamelet/markdown';
import { Box, Label, ListView, RichLabel } from 'flamelet/ui';

const PLAYERS = 100_000;
const FIRST = ['Ash', 'Bright', 'Cinder', 'Dusk', 'Ember', 'Frost', 'Gloom', 'Iron', 'Moss', 'Storm', 'Thorn'];
const LAST = [
  'fox',
  'moth',
  'warden',
  'wick',
  'crow',
  'lantern',
  'spark',
  'hare',
  'drake',
  'wisp',
  'finch',
  'newt',
  'owl',
];
const MEDALS = ['#ffd25e', '#cfd8e8', '#e0956a'];
const INTRO = `Season standings. Jump to [the top](0), to [**your own place**](41726), or to [the very end](99999).`;

const title = new TextPaint({ fontSize: 26, fontWeight: 700 });
const muted = new TextPaint({ fontSize: 14, color: '#9aa3bd' });
const initial = new TextPaint({ fontSize: 15, fontWeight: 700, color: '#14172a' });
const score = new TextPaint({ fontSize: 16, fontWeight: 700, color: '#ffc15e' });

function rowFor(index: number): Box {
  const name = index === 41_726 ? 'You' : FIRST[(index * 7) % FIRST.length] + LAST[(index * 5) % LAST.length];
  const backgroundColor = MEDALS[index] ?? `hsl(${(index * 47) % 360}, 60%, 72%)`;
  const badge = new Box({
    style: { width: 30, height: 30, flexShrink: 0, borderRadius: 15, backgroundColor },
    children: [new Label({ text: name[0], textRenderer: initial, style: { margin: 'auto' } })],
  });
  return new Box({
    style: {
      alignItems: 'center',
      gap: 12,
      paddingInline: 12,
      borderRadius: 8,
      backgroundColor: name === 'You' ? '#4b3f7a' : '#262b45',
    },
    children: [
      new Label({
        text: (index + 1).toLocaleString('en'),
        textRenderer: muted,
        textAlign: 'right',
        style: { width: 56 },
      }),
      badge,
      new Label({ text: name, maxLines: 1, style: { flex: 1 } }),
      new Label({ text: Math.round(9_000_000 / (index + 9) ** 0.6).toLocaleString('en'), textRenderer: score }),
    ],
  });
}

class Leaderboard extends FlameGame {
  readonly list = new ListView({
    style: { flex: 1, gap: 4, paddingRight: 14 },
    itemCount: PLAYERS,
    itemExtent: 44,
    itemBuilder: rowFor,
  });

  override onLoad(): void {
    const intro = new RichLabel({
      document: FlameMarkdown.toDocument(INTRO),
      onLinkTap: (href) => this.list.scrollToIndex(Number(href), { duration: 0.6 }),
    });
    const panel = new Box({
      style: { width: 460, flexDirection: 'column', gap: 4, padding: '18px 8px 18px 20px' },
      children: [new Label({ text: 'Leaderboard', textRenderer: title }), intro, this.list],
    });
    panel.setStyle({ backgroundColor: '#1b1f35', borderRadius: 16, borderWidth: 1, borderColor: '#343a5c' });
    const screen = new Box({ style: { width: '100%', height: '100%', padding: 20, justifyContent: 'center' } });
    screen.add(panel);
    this.camera.viewport.add(screen);
  }

  override backgroundColor(): string {
    return '#0f1120';
  }
}

export default () => new Leaderboard();
