'use client';

import type { ForwardRefExoticComponent, RefAttributes } from 'react';
import { defineNetworkImage } from './element/network-image.js';
import { componentFor, type NetworkImageProps } from './react-component.js';

export type { NetworkImageProps };

/**
 * An `<img>` inside a `<network-image>`, which it registers by itself. The `ref` and every prop that an `<img>` has
 * go to the `<img>`, whose `loading` is `lazy` unless you say otherwise.
 * @example `<NetworkImage src="/barn.jpg" alt="A barn" width={300} height={200} error="/broken.svg" />`
 */
export const NetworkImage: ForwardRefExoticComponent<NetworkImageProps & RefAttributes<HTMLImageElement>> =
  componentFor(defineNetworkImage);
