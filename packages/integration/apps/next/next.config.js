import { join } from 'node:path';

// The copy of web-volley finds its own dependencies at the root of the repository.
export default { turbopack: { root: join(import.meta.dirname, '../../../../..') } };
