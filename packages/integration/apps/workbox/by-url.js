import './shell.js';
import './pictures.js';
