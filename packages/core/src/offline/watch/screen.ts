import { callSafely, reportUncaught } from '../../errors.js';
import type { Message } from '../outbox/outbox-events.js';
import { publicPart } from '../outbox/stored-write.js';
import { UnreadWrites, type UnreadWrite } from './unread-writes.js';
import type { WatchOptions } from './watch-options.js';
import type { Version } from './watched-read.js';

/** What the application has been given last. */
interface Shown<T> {
  readonly value: T;
  readonly applied: readonly UnreadWrite[];
}

/** Tells the application what one watch has: the server's value with the outbox's writes applied, and its status. */
export class Screen<T> {
  readonly #options: WatchOptions<T>;
  readonly #signal: AbortSignal;
  readonly #currentUser: () => string;
  /** Present while there is a version, if there is an outbox. */
  #unread: UnreadWrites | undefined;
  #version: Version<T> | undefined;
  /** The version that the writes were last looked up for. */
  #drawn: Version<T> | undefined;
  /** The server's value, while that is news. */
  #parsed: Version<T>['parsed'];
  #shown: Shown<T> | undefined;
  #stale = false;
  #toldStale: boolean | undefined;
  #isDrawing = false;
  #isDue = false;

  constructor(options: WatchOptions<T>, signal: AbortSignal, currentUser: () => string) {
    this.#options = options;
    this.#signal = signal;
    this.#currentUser = currentUser;
  }

  show(version: Version<T>): void {
    if (version.user !== this.#version?.user) this.clear();
    if (!this.#version || version.source !== 'stale') this.#stale = version.source === 'stale';
    this.#version = version;
    const { outbox } = this.#options;
    this.#unread ??= outbox && new UnreadWrites(outbox.parts.writes, version.user);
    this.#parsed = version.parsed ?? this.#parsed;
    this.#update();
  }

  /** The server has not confirmed what is shown. */
  doubt(): void {
    this.#stale = true;
    this.#update();
  }

  hear(message: Message): void {
    this.#unread?.hear(message);
    this.#update();
  }

  fail(error: unknown): void {
    callSafely((each) => (this.#options.onError ? this.#options.onError(each) : reportUncaught(each)), error);
  }

  /** For when the user has gone. */
  clear(): void {
    this.#version = this.#parsed = this.#shown = this.#toldStale = this.#unread = undefined;
  }

  #update(): void {
    if (this.#unread) return void this.#drawInTurn();
    const parsed = this.#parsed;
    this.#parsed = undefined;
    if (this.#version) this.#tell(parsed);
  }

  async #drawInTurn(): Promise<void> {
    this.#isDue = true;
    if (this.#isDrawing) return;
    this.#isDrawing = true;
    while (this.#isDue) {
      this.#isDue = false;
      const [version, unread] = [this.#version, this.#unread];
      if (unread && this.#mayTell(unread))
        await this.#draw(version!, unread).catch((error) => this.fail(error));
    }
    this.#isDrawing = false;
  }

  /** A write that comes after those applied costs one call of `apply`. Any other change starts from the server's value. */
  async #draw(version: Version<T>, unread: UnreadWrites): Promise<void> {
    const [parsed, shown, isNewRead] = [this.#parsed, this.#shown, version !== this.#drawn];
    [this.#parsed, this.#drawn] = [undefined, version];
    // The server's value is worth showing even while IndexedDB fails.
    const applied = await unread
      .after(version, isNewRead)
      .catch((error) => (this.fail(error), shown?.applied ?? []));
    const goesOn =
      !parsed &&
      shown?.applied.every(({ write }, index) => write.revision === applied[index]?.write.revision);
    const rest = goesOn ? applied.slice(shown!.applied.length) : applied;
    // `apply` may have changed the value in place, so it is parsed anew.
    let value = goesOn ? shown!.value : parsed ? parsed.value : await version.parse();
    for (const write of rest) if (this.#mayTell(unread)) value = await this.#apply(value, write);
    this.#shown = this.#mayTell(unread) ? { value, applied } : undefined;
    if (this.#shown)
      this.#tell(goesOn && rest.length === 0 ? undefined : { value }, version === this.#version);
  }

  /** A write that cannot be applied is left out. */
  async #apply(value: T, { write, body }: UnreadWrite): Promise<T> {
    try {
      const next = await this.#options.apply!(
        value,
        publicPart(write),
        new Response(body, { headers: write.headers }),
      );
      if (next === undefined)
        throw new TypeError('apply must return a value, also for a write that changes nothing');
      return next;
    } catch (error) {
      this.fail(error);
      return value;
    }
  }

  #mayTell(unread: UnreadWrites): boolean {
    return !this.#signal.aborted && unread === this.#unread && this.#version!.user === this.#currentUser();
  }

  #tell(news: Version<T>['parsed'], isLatest: boolean = true): void {
    if (news) callSafely((value) => this.#options.onValue(value), news.value);
    if (!isLatest || this.#stale === this.#toldStale || this.#signal.aborted) return;
    this.#toldStale = this.#stale;
    callSafely((status) => this.#options.onStatus?.(status), { stale: this.#stale });
  }
}
