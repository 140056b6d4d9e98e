import { create } from './dom.js';

/** Enough grammar for these few files, and no more. */
const TOKENS = {
  js: /(?<comment>\/\/.*)|(?<string>'[^']*'|`[^`]*`)|\b(?<keyword>import|from|export|const|let|new|async|await|function|return|if|for|of|try|catch)\b|\b(?<name>[A-Z]\w+|\d+)\b/g,
  html: /(?<string>"[^"]*")|(?<=<\/?)(?<keyword>[\w-]+)|(?<name>[\w-]+)(?==)/g,
};

function highlight(source, language) {
  const parts = [];
  let end = 0;
  for (const { 0: text, index, groups } of source.matchAll(TOKENS[language])) {
    const kind = Object.keys(groups).find((name) => groups[name] !== undefined);
    parts.push(source.slice(end, index), create('span', { class: kind }, text));
    end = index + text.length;
  }
  return [...parts, source.slice(end)];
}

async function listingOf(example, language) {
  const file = `${example}.${language}`;
  const source = await (await fetch(`/examples/${file}`)).text();
  const code = create('code', {}, ...highlight(source.trimEnd(), language));
  const listing = create('details', {}, create('summary', {}, file), create('pre', { tabindex: 0 }, code));
  // Markup starts folded, unless it is the point.
  listing.open = language === 'js' || source.includes('<img');
  return listing;
}

/** Puts an example's two files beside it. */
export async function showListings(article) {
  const listings = await Promise.all(
    ['html', 'js'].map((language) => listingOf(article.dataset.example, language)),
  );
  article.append(create('div', { class: 'listings' }, ...listings));
}
