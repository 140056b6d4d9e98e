/** Stands in for `node.attributes`: those of `names`, each with the value that `node.getAttribute` gives. */
export function attributesNamed(node: Element, names: string[]): Attr[] {
  const list = names.map((name) => {
    const [real, value] = [node.getAttributeNode(name), node.getAttribute(name)!];
    return real?.value === value ? real : Object.assign(document.createAttribute(name), { value });
  });
  const getNamedItem = (wanted: unknown): Attr | null => list.find(({ name }) => name === wanted) ?? null;
  return new Proxy(Object.assign(list, { getNamedItem, item: (index: number) => list[index] ?? null }), {
    get: (_, key) => Reflect.get(list, key) ?? getNamedItem(key) ?? undefined,
  });
}
