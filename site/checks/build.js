import { CHECKED } from '../folders.js';
import { writeSite } from '../write-site.js';

await writeSite(CHECKED);
