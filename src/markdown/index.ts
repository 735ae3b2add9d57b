export { FlameMarkdown, type MarkdownOptions } from './flame-markdown.js';
