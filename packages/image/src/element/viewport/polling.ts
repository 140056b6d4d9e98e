const INTERVAL = 250;

const checks = new Set<() => void>();
let timer: ReturnType<typeof setInterval> | undefined;

/** Starts or stops a regular check, for the changes that no observer reports: an ancestor's transform, for one. */
export function poll(check: () => void, wanted: boolean): void {
  checks[wanted ? 'add' : 'delete'](check);
  if (checks.size > 0)
    timer ??= setInterval(() => document.hidden || checks.forEach((each) => each()), INTERVAL);
  else timer = void clearInterval(timer);
}
