import { decodeText } from '../../../src/assets/decode-text.js';
import { parseXml } from '../../../src/assets/parse-xml.js';

const file = `<?xml version="1.0"?>
<!DOCTYPE list [ <!ENTITY big "<b>"> ]>
<!-- a comment -->
<list name='a &amp; b &#233; &#x1F525;'>
  <item id="1" letter="""/>
  <item id="2"><![CDATA[ <not/> ]]><inner/></item>
</list>`;

export default {
  seeds: [file, Buffer.from(`\ufeff${file}`, 'utf16le')],
  parse: (bytes) => parseXml('fuzz.xml', decodeText(bytes)),
};
