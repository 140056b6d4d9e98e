import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { after, before, test } from 'node:test';
import assert from 'node:assert/strict';
import { findBrowser, launchBrowser } from '@web-volley/test-support/browsers';
import { until } from '@web-volley/test-support/routes';
import { startDemo } from '../server.js';

export const NEEDS_CHROMIUM = {
  skip: !findBrowser('chromium') && 'Chromium is not on PATH or in CHROME_PATH',
};

/** The page without its opening fling, which would download two hundred photos. */
const STILL = '?visit=test&files=both';

/** The demo in a tab, driven as a visitor would. */
class DemoPage {
  /** Uncaught errors and violations of the Content-Security-Policy. */
  problems = [];

  constructor(tab) {
    this.tab = tab;
  }

  async open(url) {
    this.tab.on('pageerror', (error) => this.problems.push(error.message));
    await this.tab.exposeFunction('reportViolation', (text) => this.problems.push(text));
    await this.tab.evaluateOnNewDocument(() => {
      addEventListener('securitypolicyviolation', (event) =>
        globalThis.reportViolation(`${event.violatedDirective}: ${event.blockedURI}`),
      );
    });
    await this.tab.goto(url);
    await this.tab.waitForSelector('[name=speed]:checked, #photos input');
  }

  /** The same page in a second tab. */
  async another() {
    const other = new DemoPage(await this.tab.browserContext().newPage());
    other.problems = this.problems;
    await other.open(this.tab.url());
    return other;
  }

  /** Clicks a control, and waits until it has taken effect. */
  async use(selector) {
    await this.tab.click(selector);
    await this.tab.waitForSelector('#controls:not([aria-busy=true])');
  }

  choose(name, value) {
    return this.use(`[name=${name}][value="${value}"]`);
  }

  /** Clicks a scene's button, and waits until its script has run out. */
  async play(scene) {
    await this.tab.click(`[data-scene=${scene}]`);
    await this.tab.waitForSelector('#galleries:not([data-playing])');
  }

  async showExamples() {
    await this.tab.$eval('#examples', (section) => section.scrollIntoView());
    await this.tab.waitForFunction(() => document.querySelectorAll('.listings').length === 5);
  }

  text(selector) {
    return this.tab.$eval(selector, (element) => element.textContent);
  }

  /** Waits until some element that the selector picks has matching text. */
  async sees(selector, pattern) {
    const texts = () => this.tab.$$eval(selector, (all) => all.map(({ textContent }) => textContent));
    await until(async () => (await texts()).some((text) => pattern.test(text))).catch(async (cause) => {
      throw new Error(`No ${selector} matched ${pattern}; found ${JSON.stringify(await texts())}`, { cause });
    });
  }

  /** Waits until a side's photos in view have all loaded (`'full'`), or have settled with failures. */
  async settles(side, state) {
    await this.tab.waitForSelector(`#${side}-figures[data-state=${state}]`);
  }

  async accessibilityViolations(within = 'html') {
    await this.tab.evaluate(
      await readFile(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'),
    );
    // Preloading would fetch the style sheets again, for rules about media that this page does not have.
    const { violations } = await this.tab.evaluate(
      (within) => globalThis.axe.run(within, { preload: false }),
      within,
    );
    return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
  }
}

export async function setConditions(url, changes) {
  return fetch(`${url}control/conditions`, { method: 'POST', body: JSON.stringify(changes) });
}

/**
 * Gives a suite one browser, and returns a `test` that hands over the page, with a server and caches of its own.
 * An uncaught error or a policy violation fails the test.
 */
export function pageTests() {
  let browser;
  before(async () => (browser = await launchBrowser({ networkEnabled: false })));
  after(() => browser?.close());

  const visit = async (options, run) => {
    const { viewport = { width: 1280, height: 720 }, path = STILL, conditions, ...serverOptions } = options;
    const demo = await startDemo({ port: 0, count: 24, ...serverOptions });
    const context = await browser.createBrowserContext();
    try {
      await setConditions(demo.url, { speed: 'unlimited', ...conditions });
      const page = new DemoPage(await context.newPage());
      await page.tab.setViewport(viewport);
      await page.open(demo.url + path);
      await run(page);
      assert.deepEqual(page.problems, []);
    } finally {
      await context.close();
      await demo.close();
    }
  };
  return { visit, pageTest: (name, run, options = {}) => test(name, () => visit(options, run)) };
}
