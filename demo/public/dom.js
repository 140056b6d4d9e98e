/** Strings among `children` become text nodes, so a file's name can never be taken for markup. */
export function create(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** Writing the same text again would cost a layout, and make a live region speak again. */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}
