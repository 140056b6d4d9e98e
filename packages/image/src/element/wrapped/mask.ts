/** Gives one node properties of its own, and returns the function that takes them away. */
export function mask(node: Element, properties: PropertyDescriptorMap): () => void {
  const names = Object.keys(properties);
  for (const name of names) Object.defineProperty(node, name, { ...properties[name], configurable: true });
  return () => names.forEach((name) => Reflect.deleteProperty(node, name));
}

/** What the browser itself says of an `<img>`. */
export function unmasked<Name extends keyof HTMLImageElement>(
  img: HTMLImageElement,
  name: Name,
): HTMLImageElement[Name] {
  return Reflect.get(HTMLImageElement.prototype, name, img);
}
