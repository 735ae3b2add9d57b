import { Lexer, type Token } from 'marked';

/** The deepest that quotations, lists and emphasis may nest, together. Each level takes up to two nodes. */
const MAX_LEVELS = 40;

/** marked's tokens for a text. Throws if it is nested too deeply, before the parser can run out of stack. */
export function tokenize(markdown: string): Token[] {
  const lexer = new Lexer({ gfm: true });
  let depth = 0;
  const limited =
    <A extends unknown[], R>(parse: (...args: A) => R) =>
    (...args: A): R => {
      if (++depth > MAX_LEVELS) throw new RangeError(`Markdown can be nested ${MAX_LEVELS} deep at most.`);
      const tokens = parse.apply(lexer, args);
      depth--;
      return tokens;
    };
  lexer.blockTokens = limited(lexer.blockTokens);
  lexer.inlineTokens = limited(lexer.inlineTokens);
  return lexer.lex(markdown);
}
