import { defineNetworkImage } from './element/define.js';

defineNetworkImage();
