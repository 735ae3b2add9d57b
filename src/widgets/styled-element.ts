/** A new element. Its style goes in through the CSSOM, which a content security policy allows. */
export function styledElement<K extends keyof HTMLElementTagNameMap>(tag: K, css = ''): HTMLElementTagNameMap[K] {
  const element = document.createElement(tag);
  element.style.cssText = css;
  return element;
}
