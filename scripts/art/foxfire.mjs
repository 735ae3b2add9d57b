// Makes the pictures, font, sounds and Tiled maps of Foxfire: node scripts/art/foxfire.mjs
import { saveBackdrop } from './foxfire/backdrops.mjs';
import { saveFont } from './foxfire/font.mjs';
import { saveInterface } from './foxfire/interface.mjs';
import { saveMap } from './foxfire/maps.mjs';
import { PALETTES } from './foxfire/palettes.mjs';
import { Picture } from './foxfire/picture.mjs';
import { LEVELS } from './foxfire/plans.mjs';
import { saveAudio } from './foxfire/sounds.mjs';
import { saveSprites } from './foxfire/sprites.mjs';

saveSprites();
saveInterface();
saveFont();
saveAudio();
const postcards = Object.keys(LEVELS).map((land) => saveBackdrop(land, PALETTES[land]));
Picture.sheet([postcards], 56, 28).save('images/foxfire/postcards.png');
for (const [land, level] of Object.entries(LEVELS)) saveMap(land, PALETTES[land], level);
