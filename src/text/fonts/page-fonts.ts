/** The web fonts of the page or worker. Undefined in Node. */
export function pageFonts(): FontFaceSet | undefined {
  return globalThis.document?.fonts ?? (globalThis as { fonts?: FontFaceSet }).fonts;
}

/** Notices web fonts arriving and leaving. It polls, because a face that is added already loaded fires no event. */
export class PageFontWatch {
  private faces: FontFace[] = [];
  private wereLoaded: boolean[] = [];

  /** Whether the loaded faces differ from those at the last call. */
  hasChanged(): boolean {
    const fonts = pageFonts();
    if (!fonts) return false;
    let isSame = fonts.size === this.faces.length;
    for (let i = 0; isSame && i < this.faces.length; i++) {
      isSame = fonts.has(this.faces[i]) && (this.faces[i].status === 'loaded') === this.wereLoaded[i];
    }
    return !isSame && this.takeStock(fonts);
  }

  private takeStock(fonts: FontFaceSet): boolean {
    const before = this.faces.filter((_, i) => this.wereLoaded[i]);
    this.faces = [...fonts];
    this.wereLoaded = this.faces.map((face) => face.status === 'loaded');
    const now = this.faces.filter((_, i) => this.wereLoaded[i]);
    return now.length !== before.length || now.some((face, i) => face !== before[i]);
  }
}
