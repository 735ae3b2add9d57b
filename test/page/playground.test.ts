// One file, so that its parts share one build and one browser.
import { afterAll, beforeAll, describe } from 'vitest';
import { testEditing } from './playground/editing.js';
import { testExamples } from './playground/examples.js';
import { testGallery } from './playground/gallery.js';
import { testLinks } from './playground/links.js';
import { testSandbox } from './playground/sandbox.js';
import { StaticSite } from './playground/static-site.js';

const site = new StaticSite();
beforeAll(() => site.start(), 300_000);
afterAll(() => site.close());

describe('examples', () => testExamples(site));
describe('gallery', () => testGallery(site));
describe('editing', () => testEditing(site));
describe('sandbox', () => testSandbox(site));
describe('links', () => testLinks(site));
