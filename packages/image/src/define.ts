import { defineNetworkImage } from './element/network-image.js';

defineNetworkImage();
