// The headers of a picture that is 5 wide and 3 high, written from each format's specification.
const hex = (text) => new Uint8Array(text.match(/\w\w/g).map((byte) => Number.parseInt(byte, 16)));
const WEBP = '52494646 00000000 57454250';

/** A JPEG segment that says "turn 90° clockwise". */
export const EXIF_TURNED = 'ffe1 0022 457869660000 4d4d002a 00000008 0001 0112 0003 00000001 00060000 00000000';

export const HEADERS = {
  png: hex('89504e470d0a1a0a 0000000d 49484452 00000005 00000003 0806000000'),
  gif: hex('474946383961 0500 0300 000000'),
  bmp: hex('424d 00000000 00000000 36000000 28000000 05000000 fdffffff'),
  jpeg: hex('ffd8 ffc4 0004 0000 ffc2 000b 08 0003 0005 01'),
  turnedJpeg: hex(`ffd8 ${EXIF_TURNED} ffc0 000b 08 0005 0003 01`),
  lossyWebp: hex(`${WEBP} 56503820 00000000 000000 9d012a 0500 0300`),
  losslessWebp: hex(`${WEBP} 5650384c 00000000 2f 04800000`),
  extendedWebp: hex(`${WEBP} 56503858 0a000000 00000000 040000 020000`),
};

export { hex };
