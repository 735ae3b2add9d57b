import fontUrl from '@fontsource/roboto/files/roboto-latin-400-normal.woff2?url';

export { fontUrl };
export const FONT_FAMILY = 'Race';
export const FONT_SIZE = 12;

/** Gives the page the font that Flamelet loads from `fontUrl`, for engines that rasterise through the browser. */
export async function installFont(): Promise<void> {
  document.fonts.add(await new FontFace(FONT_FAMILY, `url(${fontUrl})`).load());
}
