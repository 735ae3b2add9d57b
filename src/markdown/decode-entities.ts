const NAMES = 'amp lt gt quot apos nbsp shy copy reg trade mdash ndash hellip times deg middot laquo raquo larr rarr';
const CHARACTERS = '&<>"\'\u00a0\u00ad©®™—–…×°·«»←→';

/** Replaces numeric character references and the common named ones. Any other stays as it was typed. */
export function decodeEntities(text: string): string {
  return text.replace(/&(?:#(\d{1,7})|#x([\da-f]{1,6})|([a-z]{2,6}));/gi, (whole, decimal, hex, name) => {
    if (name) return CHARACTERS[NAMES.split(' ').indexOf(name)] ?? whole;
    const code = decimal ? Number(decimal) : Number.parseInt(hex, 16);
    return String.fromCodePoint(code > 0 && code <= 0x10ffff ? code : 0xfffd);
  });
}
