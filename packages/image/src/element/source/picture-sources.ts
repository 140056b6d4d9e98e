/** The `<source>`s that an `<img>` chooses from: those before it in its `<picture>`. */
export function sourcesOf(img: HTMLImageElement): HTMLSourceElement[] {
  const parent = img.parentElement;
  const siblings = parent?.localName === 'picture' ? [...parent.children] : [];
  return siblings
    .slice(0, siblings.indexOf(img))
    .filter((node) => node.localName === 'source') as HTMLSourceElement[];
}
