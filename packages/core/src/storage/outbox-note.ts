// An outbox makes a note in `localStorage` for each user whose writes it takes. A logout puts its time there, which
// reaches the outbox even if the page reloads at once, or has none.

export function outboxNotePrefix(database: string = ''): string {
  return `web-volley logout ${JSON.stringify(database)} `;
}

export function outboxNoteKey(database: string | undefined, partitionDigest: string): string {
  return outboxNotePrefix(database) + partitionDigest;
}
