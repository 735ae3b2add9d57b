import { Images, SpriteFontRenderer } from 'flamelet';
import { decodeText } from '../../../src/assets/decode-text.js';
import { parseBmFont } from '../../../src/text/sprite-fonts/parse-bmfont.js';
import { fontFrom } from '../../../src/text/sprite-fonts/sprite-font.js';

const text = `info face="Two words" size=12 charset="" padding=0,0,0,0
common lineHeight=14 base=11 scaleW=64 scaleH=64 pages=1
page id=0 file="my font #1.png"
chars count=4
char id=65 x=0 y=0 width=9 height=10 xoffset=-1 yoffset=1 xadvance=10 page=0 chnl=15
char id=86 x=10 y=0 width=9 height=10 xoffset=0 yoffset=1 xadvance=9 page=0 chnl=15
char id=32 x=0 y=0 width=0 height=0 xoffset=0 yoffset=0 xadvance=4 page=0 chnl=15
char id=128512 x=20 y=0 width=12 height=12 xoffset=0 yoffset=0 xadvance=12 page=0 chnl=15
kernings count=1
kerning first=65 second=86 amount=-2`;
const xml = `<?xml version="1.0"?>\n<font>\n${text.replace(/=([^"\s]+)/g, '="$1"').replace(/.+/g, '  <$&/>')}\n</font>`;
const page = new Images().add('page', { width: 64, height: 64, data: new Uint8Array(64 * 64 * 4) });

export default {
  seeds: [text, xml, Buffer.from(`\ufeff${text}`, 'utf16le')],
  parse(bytes) {
    const file = parseBmFont('fuzz.fnt', decodeText(bytes));
    const font = fontFrom('fuzz.fnt', file, new Map([...file.pages.keys()].map((id) => [id, page])));
    const { width } = new SpriteFontRenderer({ font }).getLineMetrics(file.chars.map(({ char }) => char).join(' '));
    if (!Number.isFinite(width)) throw new Error(`The text is ${width} wide.`);
  },
};
