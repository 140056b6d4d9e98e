export function formatBytes(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 999_500 ? `${Math.round(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

const UNITS = { days: 86_400_000, h: 3_600_000, min: 60_000 };

export function formatDuration(milliseconds: number): string {
  if (milliseconds === Infinity) return 'ever';
  for (const [unit, length] of Object.entries(UNITS))
    if (milliseconds >= 2 * length) return `${Math.round(milliseconds / length)} ${unit}`;
  if (milliseconds < 999.5) return `${Math.round(milliseconds)} ms`;
  return `${Number((milliseconds / 1e3).toFixed(milliseconds < 10_000 ? 1 : 0))} s`;
}

export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}
