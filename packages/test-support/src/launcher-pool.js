/**
 * A launcher for Web Test Runner that runs files side by side, each in a browser of its own. Tabs of one browser
 * would not do: they share cookies and caches, and frames, observers and screenshots need the page in front.
 */
export class LauncherPool {
  #newLauncher;
  #setUp;
  #all = [];
  #idle = [];
  #bySession = new Map();

  /** `newLauncher` is called only when a file finds no idle browser. */
  constructor(name, concurrency, newLauncher) {
    this.name = name;
    this.concurrency = concurrency;
    this.#newLauncher = newLauncher;
  }

  initialize(...setUp) {
    this.#setUp = setUp;
  }

  async startSession(id, url) {
    const launcher = this.#idle.pop() ?? (await this.#add());
    this.#bySession.set(id, launcher);
    await launcher.startSession(id, url);
  }

  async startDebugSession(id, url) {
    const launcher = await this.#add();
    this.#bySession.set(id, launcher);
    await launcher.startDebugSession(id, url);
  }

  async stopSession(id) {
    const launcher = this.#bySession.get(id);
    const result = await launcher.stopSession(id);
    this.#bySession.delete(id);
    this.#idle.push(launcher);
    return result;
  }

  isActive(id) {
    return this.#bySession.get(id)?.isActive(id) ?? false;
  }

  getBrowserUrl(id) {
    return this.#bySession.get(id).getBrowserUrl(id);
  }

  /** Resolves with a PNG, in base64. */
  screenshot(id) {
    const launcher = this.#bySession.get(id);
    return launcher.getPage?.(id).screenshot({ encoding: 'base64' }) ?? launcher.driver.takeScreenshot();
  }

  async stop() {
    await Promise.all(this.#all.map((launcher) => launcher.stop()));
  }

  async #add() {
    const launcher = await this.#newLauncher();
    this.#all.push(launcher);
    await launcher.initialize(...this.#setUp);
    return launcher;
  }
}
